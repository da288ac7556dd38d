import { checkOptions, checkString } from '../common/arguments.js';
import { TartibError, type Origin } from '../common/error.js';
import type { Edge, Lattice } from '../lattice/lattice.js';
import { lineTooLong, MAX_CHARACTERS } from './limits.js';
import { quote } from './text.js';

export interface WordLattice {
  readonly lattice: Lattice;
  /** What the edges index: each distinct token, in order of first use. Moses's `&amp;` and kin stay. */
  readonly words: readonly string[];
}

const NUMBER = /[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?/iy;

/** Reads one line of Moses's lattice format. Of several scores on an edge, the first is its probability. */
export function parsePlf(line: string, origin: Origin = {}): WordLattice {
  checkString(line, 'parsePlf: line', 'one line of PLF as a string');
  checkOptions(origin, 'parsePlf', ['file', 'line']);
  if (line.length > MAX_CHARACTERS) throw lineTooLong(origin);
  const scanner = new Scanner(line, origin);
  const indices = new Map<string, number>();
  const edges: Edge[] = [];
  let node = 0;

  const readEdge = (): void => {
    scanner.expect('(');
    const token = scanner.word();
    scanner.expect(',');
    const numbers: number[] = [];
    scanner.untilClosed(() => numbers.push(scanner.number()));
    const probability = numbers[0];
    const jump = numbers[numbers.length - 1];
    const edge = `the edge ${quote(token)}`;
    if (numbers.length < 2) throw scanner.fault(`${edge} needs a probability and a jump`);
    if (!(probability >= 0 && probability < Infinity))
      throw scanner.fault(`${edge} has the probability ${probability}`);
    if (!(Number.isInteger(jump) && jump >= 1))
      throw scanner.fault(`${edge} has a jump of ${jump}, not a whole number from 1`);
    if (!indices.has(token)) indices.set(token, indices.size);
    edges.push({ from: node, to: node + jump, word: indices.get(token)!, probability });
  };

  scanner.expect('(');
  scanner.untilClosed(() => {
    scanner.expect('(');
    scanner.untilClosed(readEdge);
    node++;
  });
  scanner.expectEnd();

  const words = [...indices.keys()];
  const stray = edges.find(({ to }) => to > node);
  if (stray)
    throw new TartibError(`the edge ${quote(words[stray.word])} jumps past the end of the lattice`, origin);
  return { lattice: { goal: node, edges }, words };
}

class Scanner {
  #at = 0;

  constructor(
    readonly text: string,
    readonly origin: Origin,
  ) {}

  expect(character: string): void {
    if (!this.#take(character)) throw this.#expected(`"${character}"`);
  }

  expectEnd(): void {
    if (this.#next() !== undefined) throw this.#expected('the end of the line');
  }

  /** Reads the items of a tuple, which may end in a comma, and its closing bracket. */
  untilClosed(readItem: () => void): void {
    while (!this.#take(')')) {
      readItem();
      if (!this.#take(',')) return this.expect(')');
    }
  }

  word(): string {
    if (!this.#take("'")) throw this.#expected('a word in single quotes');
    const start = this.#at;
    while (this.text[this.#at] !== "'") {
      if (this.#at >= this.text.length) throw this.#expected("the word's closing quote");
      this.#at += this.text[this.#at] === '\\' ? 2 : 1;
    }
    return this.text.slice(start, this.#at++).replace(/\\(.)/gs, '$1');
  }

  number(): number {
    this.#next();
    NUMBER.lastIndex = this.#at;
    const match = NUMBER.exec(this.text);
    if (!match) throw this.#expected('a number');
    this.#at = NUMBER.lastIndex;
    return Number(match[0]);
  }

  fault(reason: string): TartibError {
    return new TartibError(
      `${reason} (PLF, column ${Math.min(this.#at, this.text.length) + 1})`,
      this.origin,
    );
  }

  #expected(what: string): TartibError {
    const rest = this.text.slice(this.#at);
    return this.fault(`expected ${what}, but ${rest === '' ? 'the line ends' : `found ${quote(rest)}`}`);
  }

  /** The next character that is not white space. */
  #next(): string | undefined {
    while (this.text[this.#at]?.trim() === '') this.#at++;
    return this.text[this.#at];
  }

  #take(character: string): boolean {
    if (this.#next() !== character) return false;
    this.#at++;
    return true;
  }
}
