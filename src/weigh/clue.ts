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

/** Those of a table's clues that `findings` has a use for. */
export class Clues {
  /** Each clue is its name, and then a source and a place there for each fact. */
  readonly #clues: Record<'single' | 'double' | 'triple', Int32Array>;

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
    const clues = Object.entries(table)
      .filter(([name]) => findings.wants(prefix + name))
      .map(([name, paths]) => [valueOf(prefix + name), ...paths.split(' ').flatMap(locate)]);
    const having = (facts: number): Int32Array =>
      Int32Array.from(clues.filter(({ length }) => length === 1 + 2 * facts).flat());
    this.#clues = { single: having(1), double: having(2), triple: having(3) };
  }

  /** `facts` has the facts of each source, in the order in which the constructor got the sources. */
  find(facts: readonly (readonly Value[])[]): void {
    const { findings } = this;
    const { single, double, triple } = this.#clues;
    for (let at = 0; at < single.length; at += 3)
      findings.add(single[at], facts[single[at + 1]][single[at + 2]]);
    for (let at = 0; at < double.length; at += 5)
      findings.add(double[at], facts[double[at + 1]][double[at + 2]], facts[double[at + 3]][double[at + 4]]);
    for (let at = 0; at < triple.length; at += 7) {
      const first = facts[triple[at + 1]][triple[at + 2]];
      const second = facts[triple[at + 3]][triple[at + 4]];
      findings.add(triple[at], first, second, facts[triple[at + 5]][triple[at + 6]]);
    }
  }
}
