import { checkFunction, checkOptions, checkString } from '../common/arguments.js';
import { TartibError, type Origin, type WarningHandler } from '../common/error.js';
import type { Condition, WordLists } from '../scheme/condition.js';
import type { Language } from '../scheme/vocabulary.js';
import { checkCondition, type Locator } from './check.js';
import { applyExtension, warnOnConsole } from './extend.js';
import type { Example, Extension, Grammar } from './grammar.js';
import { SHIPPED_GRAMMARS, shippedGrammar } from './shipped.js';
import { suggestion } from './suggest.js';
import { validateCondition, validateGrammarFile } from './validate.js';
import { checkWeights, type Weights } from './weights.js';
import { readYaml } from './yaml.js';

export interface GrammarSource {
  /** The name to give in messages. */
  readonly file?: string;
  /** Serves the files that `extends`, `weights` and `lists` name, relative to the file `from`. */
  readonly read?: (path: string, from?: string) => { readonly file: string; readonly text: string };
  /** Hears of learned weights that are dropped, and of likely slips. By default they go to the console. */
  readonly onWarning?: WarningHandler;
}

interface GrammarFile extends Omit<Extension, 'weights' | 'lists'> {
  readonly lists?: Readonly<Record<string, readonly string[] | { readonly file: string }>>;
  readonly extends?: string;
  readonly language?: Language;
  readonly weights?: string;
}

const MAX_EXTENSION_DEPTH = 20;

/** Reads a grammar from YAML. This runs no code from the file. */
export function parseGrammar(text: string, source: GrammarSource = {}): Grammar {
  checkString(text, 'parseGrammar: text', 'the text of a grammar file');
  checkOptions(source, 'parseGrammar', ['file', 'read', 'onWarning']);
  if (source.file !== undefined) checkString(source.file, 'parseGrammar: file');
  if (source.read !== undefined) checkFunction(source.read, 'parseGrammar: read');
  return parseAtDepth(text, source, 0);
}

interface ConditionSource extends Pick<GrammarSource, 'file' | 'onWarning'> {
  /** Has the lists that the condition may name. */
  readonly grammar?: { readonly lists: WordLists };
}

/** Reads one condition from YAML, with or without its outer braces, and checks it as a grammar's would be. */
export function parseCondition(text: string, source: ConditionSource = {}): Condition {
  checkString(text, 'parseCondition: text', 'a condition written in YAML');
  const { grammar, file, onWarning } = source;
  // On one line, people leave out the braces round several keys too.
  const isBare = /^\s*\w+:\s.*,\s*\w+:\s.*$/.test(text);
  const { data, locate } = readYaml(isBare ? `{ ${text} }` : text, file);
  return checkedCondition(data, grammar?.lists ?? {}, text.trim().includes('\n') ? locate : file, onWarning);
}

/** Checks a condition that a program gives. `place` is its name in messages. */
export function checkedCondition(
  data: unknown,
  lists: WordLists,
  place?: string | Locator,
  warn: WarningHandler = warnOnConsole,
): Condition {
  const locate = typeof place === 'function' ? place : () => ({ file: place });
  validateCondition(data, locate, warn);
  checkCondition(data as Condition, lists, locate);
  return data as Condition;
}

function parseAtDepth(text: string, source: GrammarSource, depth: number): Grammar {
  const { data, locate } = readYaml(text, source.file);
  const warn = source.onWarning ?? warnOnConsole;
  validateGrammarFile(data, locate, warn);
  const own = data as GrammarFile;
  const base = baseOf(own, source, locate, depth);
  if (own.language && own.language !== base.language) {
    throw new TartibError(
      `"${own.extends}" is for the language "${base.language}"; drop this key`,
      locate('language'),
    );
  }
  const located = (
    examples: readonly Example[] | undefined,
    ...path: (string | number)[]
  ): Example[] | undefined =>
    examples?.map((example, at) => ({ ...example, origin: locate(...path, 'examples', at) }));
  const rules = own.rules?.map((rule, index, all) => {
    if (all.findIndex(({ name }) => name === rule.name) < index) {
      throw new TartibError(
        `there is already a rule "${rule.name}"; rename one`,
        locate('rules', index, 'name'),
      );
    }
    return { ...rule, examples: located(rule.examples, 'rules', index), origin: locate('rules', index) };
  });
  const amend = mapValues(own.amend, (amendment, name) => ({
    ...amendment,
    examples: located(amendment.examples, 'amend', name),
  }));
  const lists = mapValues(own.lists, (list, name) =>
    'file' in list ? entriesIn(readBeside(list.file, source, locate('lists', name)).text) : list,
  );
  const name = own.name ?? source.file?.replace(/^.*[/\\]|\.\w+$/g, '') ?? 'grammar';
  const weights = own.weights === undefined ? undefined : readWeights(own.weights, source, locate('weights'));
  return applyExtension(base, { ...own, name, rules, amend, lists, weights }, locate, warn);
}

const mapValues = <T, U>(
  table: Readonly<Record<string, T>> = {},
  map: (value: T, key: string) => U,
): Record<string, U> =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, map(value, key)]));

/** A list's file has an entry on each line. Comments start with `#`, which may also end a clitic. */
const entriesIn = (text: string): string[] =>
  text
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^\s*#.*|\s#(\s.*)?$/, '').trim())
    .filter(Boolean);

function baseOf(own: GrammarFile, source: GrammarSource, locate: Locator, depth: number): Grammar {
  if (own.extends === undefined) {
    if (!own.language) throw new TartibError('add "language: ar" or another code, or "extends"', locate());
    return { name: '', language: own.language, lists: {}, keepWhole: [], rules: [] };
  }
  const origin = locate('extends');
  if (SHIPPED_GRAMMARS.includes(own.extends)) return shippedGrammar(own.extends);
  if (!/[./\\]/.test(own.extends)) {
    throw new TartibError(
      `unknown grammar "${own.extends}"; ${suggestion(own.extends, SHIPPED_GRAMMARS)}`,
      origin,
    );
  }
  if (depth === MAX_EXTENSION_DEPTH) {
    throw new TartibError(
      `grammars extend each other in a circle, or over ${MAX_EXTENSION_DEPTH} deep`,
      origin,
    );
  }
  const { file, text } = readBeside(own.extends, source, origin);
  return parseAtDepth(text, { ...source, file }, depth + 1);
}

function readWeights(path: string, source: GrammarSource, origin: Origin): Weights {
  const { file, text } = readBeside(path, source, origin);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new TartibError(`these weights are not valid JSON: ${(error as Error).message}`, { file });
  }
  return checkWeights(data, { file });
}

function readBeside(
  path: string,
  { file, read }: GrammarSource,
  origin: Origin,
): { file: string; text: string } {
  if (!read) throw new TartibError(`cannot read "${path}" here; use loadGrammar from tartib/node`, origin);
  try {
    return read(path, file);
  } catch (error) {
    throw error instanceof TartibError ? new TartibError(error.message, origin) : error;
  }
}
