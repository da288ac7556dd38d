import { TartibError, type Origin } from '../error.js';
import type { Language } from '../scheme/vocabulary.js';
import type { Locator } from './check.js';
import { applyExtension, type Extension } from './extend.js';
import type { Grammar } from './grammar.js';
import { SHIPPED_GRAMMARS, shippedGrammar } from './shipped.js';
import { suggestion } from './suggest.js';
import { validateGrammarFile } from './validate.js';
import { checkWeights, type Weights } from './weights.js';
import { readYaml } from './yaml.js';

export interface GrammarSource {
  /** The name to give in messages. */
  readonly file?: string;
  /** Serves the files that `extends` and `weights` name, relative to the file `from`. */
  readonly read?: (path: string, from?: string) => { readonly file: string; readonly text: string };
}

interface GrammarFile extends Omit<Extension, 'weights'> {
  readonly extends?: string;
  readonly language?: Language;
  readonly weights?: string;
}

const MAX_EXTENSION_DEPTH = 20;

/** Reads a grammar from YAML. This runs no code from the file. */
export function parseGrammar(text: string, source: GrammarSource = {}): Grammar {
  return parseAtDepth(text, source, 0);
}

function parseAtDepth(text: string, source: GrammarSource, depth: number): Grammar {
  const { data, locate } = readYaml(text, source.file);
  validateGrammarFile(data, locate);
  const own = data as GrammarFile;
  const base = baseOf(own, source, locate, depth);
  if (own.language && own.language !== base.language) {
    throw new TartibError(
      `"${own.extends}" is for the language "${base.language}"; drop this key`,
      locate('language'),
    );
  }
  const rules = own.rules?.map((rule, index, all) => {
    if (all.findIndex(({ name }) => name === rule.name) < index) {
      throw new TartibError(
        `there is already a rule "${rule.name}"; rename one`,
        locate('rules', index, 'name'),
      );
    }
    const examples = rule.examples?.map((example, at) => ({
      ...example,
      origin: locate('rules', index, 'examples', at),
    }));
    return { ...rule, examples, origin: locate('rules', index) };
  });
  const name = own.name ?? source.file?.replace(/^.*[/\\]|\.\w+$/g, '') ?? 'grammar';
  const weights = own.weights === undefined ? undefined : readWeights(own.weights, source, locate('weights'));
  return applyExtension(base, { ...own, name, rules, weights }, locate);
}

function baseOf(own: GrammarFile, source: GrammarSource, locate: Locator, depth: number): Grammar {
  if (own.extends === undefined) {
    if (!own.language) throw new TartibError('add "language: ar" or "language: en", or "extends"', locate());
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
  return parseAtDepth(text, { file, read: source.read }, depth + 1);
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
