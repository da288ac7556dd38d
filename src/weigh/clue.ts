import { valueOf, type Value } from './value.js';

/** Takes what the clues find: to sum their weights, to show them, or to collect them for fitting. */
export interface Findings {
  /** Whether anything that this clue finds could count. */
  wants(clue: string): boolean;
  add(clue: Value, first: Value, second?: Value, third?: Value): void;
}

/** What clues can look at, such as `verb` or `next`, each with the names of its facts. */
export type Sources = Readonly<Record<string, readonly string[]>>;

/** For each clue's name, the one to three facts that it puts together, as in `verb.lemma next.token`. */
export type ClueTable = Readonly<Record<string, string>>;

/** Each fact is two numbers: its source, and its place there. The source is -1 for a fact that is left out. */
interface Clue {
  readonly name: Value;
  readonly firstSource: number;
  readonly first: number;
  readonly secondSource: number;
  readonly second: number;
  readonly thirdSource: number;
  readonly third: number;
}

/** Those of a table's clues that `findings` has a use for. */
export class Clues {
  readonly #clues: readonly Clue[];

  constructor(
    table: ClueTable,
    sources: Sources,
    private readonly findings: Findings,
    prefix = '',
  ) {
    const locate = (path: string): [number, number] => {
      const [source, fact] = path.split('.');
      const place = sources[source].indexOf(fact);
      if (place < 0) throw new Error(`no clue can ask for ${path}`);
      return [Object.keys(sources).indexOf(source), place];
    };
    this.#clues = Object.entries(table)
      .filter(([name]) => findings.wants(prefix + name))
      .map(([name, paths]) => {
        const [[firstSource, first], [secondSource, second] = [-1, 0], [thirdSource, third] = [-1, 0]] = paths
          .split(' ')
          .map(locate);
        return { name: valueOf(prefix + name), firstSource, first, secondSource, second, thirdSource, third };
      });
  }

  /** `facts` has the facts of each source, in the order in which the constructor got the sources. */
  find(facts: readonly (readonly Value[])[]): void {
    const { findings } = this;
    const clues = this.#clues;
    for (let index = 0; index < clues.length; index++) {
      const clue = clues[index];
      findings.add(
        clue.name,
        facts[clue.firstSource][clue.first],
        clue.secondSource < 0 ? undefined : facts[clue.secondSource][clue.second],
        clue.thirdSource < 0 ? undefined : facts[clue.thirdSource][clue.third],
      );
    }
  }
}
