import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { checkOptions } from '../common/arguments.js';
import type { WarningHandler } from '../common/error.js';
import type { Grammar } from '../grammar/grammar.js';
import { SHIPPED_GRAMMARS, shippedGrammar } from '../grammar/shipped.js';
import type { Model } from '../models/model.js';
import { pathOf } from './path.js';
import { readText } from './text.js';

type Read = (path: string) => string;

/** Whether `loadGrammar` takes this for the name of a shipped grammar, rightly spelt or not. */
export const isGrammarName = (nameOrPath: string): boolean =>
  SHIPPED_GRAMMARS.includes(nameOrPath) || (/^[\w-]*$/.test(nameOrPath) && !existsSync(nameOrPath));

/** A shipped grammar, or a grammar file with the files that it names. */
export async function loadGrammar(
  nameOrPath: string | URL,
  options: { readonly onWarning?: WarningHandler } = {},
): Promise<Grammar> {
  checkOptions(options, 'loadGrammar', ['onWarning']);
  const path = pathOf(
    nameOrPath,
    'loadGrammar: nameOrPath',
    "a shipped grammar's name, a path or a file URL",
  );
  return readGrammar(path, readText, options.onWarning);
}

/** A file that `tartib learn` wrote. */
export const loadModel = async (path: string | URL): Promise<Model> =>
  readModel(pathOf(path, 'loadModel: path'), readText);

export async function readGrammar(
  nameOrPath: string,
  read: Read,
  onWarning?: WarningHandler,
): Promise<Grammar> {
  if (isGrammarName(nameOrPath)) return shippedGrammar(nameOrPath);
  const text = read(nameOrPath);
  const { parseGrammar } = await import('../grammar/parse.js');
  return parseGrammar(text, {
    file: nameOrPath,
    onWarning,
    read(path, from = nameOrPath) {
      const file = isAbsolute(path) ? path : join(dirname(from), path);
      return { file, text: read(file) };
    },
  });
}

export async function readModel(path: string, read: Read): Promise<Model> {
  const text = read(path);
  const { parseModel } = await import('../models/file.js');
  return parseModel(text, { file: path });
}
