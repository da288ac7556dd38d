import type { ErrorObject } from 'ajv';
import { TartibError, type WarningHandler } from '../common/error.js';
import { keyAdvice, languageAdvice, shapeOf, valueAdvice } from './advice.js';
import type { Locator } from './check.js';
import { GRAMMAR_VERSION, type Extension } from './grammar.js';
import { checkPitfalls } from './pitfalls.js';
import { VALIDATORS } from './validators.generated.js';

const TYPES: Readonly<Record<string, { name: string; remedy: string }>> = {
  array: { name: 'a list', remedy: 'put brackets round it, as in [a, b]' },
  object: { name: 'a set of keys', remedy: 'write { key: value }' },
  string: { name: 'text', remedy: 'put quotes round it' },
  boolean: { name: 'true or false', remedy: 'write one of the two' },
  number: { name: 'a number', remedy: 'write it like 0.8' },
  integer: { name: 'a whole number', remedy: 'write it like 3' },
};
const COMPARISONS: Readonly<Record<string, string>> = {
  '<': 'below',
  '>': 'above',
  '>=': 'at least',
  '<=': 'at most',
};

/** What rules and examples have in a program, and not in a file. */
const KEYS_OF_THE_LIBRARY = ['match', 'origin', 'inherited', 'provisos', 'unamended', 'added'];

/** Checks a grammar file's data against the published JSON Schema. */
export function validateGrammarFile(data: unknown, locate: Locator, warn: WarningHandler): void {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new TartibError(`this is no grammar; one starts with "version: ${GRAMMAR_VERSION}"`, locate());
  }
  if ('format' in data && data.format === 'tartib-model') {
    throw new TartibError('this is a learned model, not a grammar; give it with --model', locate());
  }
  if ('version' in data && typeof data.version === 'number' && data.version > GRAMMAR_VERSION) {
    const reason = `this grammar has format version ${data.version}, and needs a newer tartib`;
    throw new TartibError(reason, locate('version'));
  }
  validate(data, 'file', locate, warn);
}

export function validateCondition(data: unknown, locate: Locator, warn: WarningHandler): void {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    const reason = 'a condition is a set of keys; write "role: subject", or "{ tag: noun, length: 1 }"';
    throw new TartibError(reason, locate());
  }
  validate(data, 'condition', locate, warn);
}

/** Programs have always been free to leave out `why` or to add keys, so only a wrong value stops them. */
export function validateExtension(extension: Extension, warn: WarningHandler): void {
  const rules = extension.rules?.map((rule) => ({
    ...rule,
    why: '',
    ...('match' in rule && { parts: { any: {} }, order: ['any'] }),
  }));
  const data = { version: GRAMMAR_VERSION, ...extension, rules };
  for (const error of errorsIn(data, 'file')) {
    const { keyword, instancePath, params } = error;
    if (KEYS_OF_THE_LIBRARY.includes(params.additionalProperty)) continue;
    const isWrong =
      ['type', 'enum', 'required'].includes(keyword) || /^\/(amend|eagerness|lists)/.test(instancePath);
    if (!isWrong && keyword !== 'additionalProperties') continue;
    const { reason } = explain(error, () => ({}));
    const fault = new TartibError(
      `extendGrammar: ${instancePath.slice(1).replaceAll('/', ' > ')}: ${reason}`,
    );
    if (isWrong) throw fault;
    warn(fault);
  }
  const [name] = Object.entries(extension.lists ?? {}).find(([, words]) => !Array.isArray(words)) ?? [];
  if (name !== undefined)
    throw new TartibError(`extendGrammar: the list "${name}" must be an array of words`);
}

function validate(data: unknown, kind: 'file' | 'condition', locate: Locator, warn: WarningHandler): void {
  const errors = errorsIn(data, kind);
  if (errors.length === 0) return checkPitfalls(data, kind, locate, warn);
  // A misspelt key also shows up as a missing one, and is the more useful of the two to report.
  throw explain(errors.find(({ keyword }) => keyword === 'additionalProperties') ?? errors[0], locate);
}

const errorsIn = (data: unknown, kind: 'file' | 'condition'): ErrorObject[] =>
  VALIDATORS[kind](data) ? [] : (VALIDATORS[kind].errors as ErrorObject[]);

function explain(error: ErrorObject, locate: Locator): TartibError {
  const { instancePath, params, propertyName } = error;
  const path = instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const culprit = (params.additionalProperty as string | undefined) ?? propertyName;
  return new TartibError(
    reasonFor(error, path),
    locate(...path, ...(culprit === undefined ? [] : [culprit])),
  );
}

function reasonFor({ keyword, params, parentSchema, data }: ErrorObject, path: readonly string[]): string {
  const key = path.findLast((step) => !/^\d+$/.test(step)) ?? 'the grammar';
  const about = (parentSchema?.description as string | undefined) ?? '';
  if (data === null) return `"${key}" has no value; give it one, or drop the key`;
  switch (keyword) {
    case 'additionalProperties': {
      const name = params.additionalProperty as string;
      const value = (data as Record<string, unknown>)[name];
      return `unknown key "${name}"; ${keyAdvice(name, value, Object.keys(parentSchema?.properties ?? {}), path)}`;
    }
    case 'enum':
      return `unknown ${key === 'agrees' || key === 'in' ? 'category' : key} ${excerpt(data)}; ${valueAdvice(key, String(data), params.allowedValues)}`;
    case 'required': {
      const name = params.missingProperty as string;
      if (
        Object.keys(data as object)
          .sort()
          .join() === 'name,probability'
      ) {
        return 'a rule here replaces the whole inherited one; to re-weight it, use "eagerness", or to fix its odds, use "probabilities"';
      }
      if (key === 'rules' && !('order' in (data as object)) && !('probability' in (data as object))) {
        return `"${name}" is missing; add it, or to narrow an inherited rule, use "amend"`;
      }
      return `"${name}" is missing; add it. ${parentSchema?.properties[name].description}`;
    }
    case 'const':
      return `write "${key}: ${params.allowedValue}", with no quotes round the number`;
    case 'type': {
      const [type] = [params.type as string].flat();
      const isItem = key !== path.at(-1);
      if (path[0] === 'lists' && path.length === 2 && typeof data === 'string' && /\.\w+$/.test(data)) {
        return `to read the list from a file, write "${key}: { file: ${data} }"`;
      }
      const subject = isItem ? `each item of "${key}"` : `"${key}"`;
      return `${subject} must be ${TYPES[type].name}, not ${excerpt(data)}; ${shapeOf(key, path) ?? TYPES[type].remedy}`;
    }
    case 'pattern':
      if (key === 'language') return languageAdvice(String(data));
      return key === 'order'
        ? 'write a word to insert right after its plus, as in +the'
        : `${excerpt(data)} is no name; start with a Latin letter, and go on with letters, digits and hyphens`;
    case 'minItems':
    case 'minProperties':
      return `"${key}" is empty; fill it in`;
    case 'maxItems':
    case 'maxProperties':
      return `"${key}" holds at most ${params.limit}; split it up`;
    default:
      return `"${key}" must be ${COMPARISONS[params.comparison]} ${params.limit}. ${about}`.trim();
  }
}

function excerpt(data: unknown): string {
  if (typeof data !== 'object') return JSON.stringify(data);
  return Array.isArray(data) ? 'a list' : 'a set of keys';
}
