import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { EMBEDDED_JSON_SCHEMA } from '../embedded.generated.js';
import { TartibError } from '../error.js';
import { keyAdvice, shapeOf, valueAdvice } from './advice.js';
import type { Locator } from './check.js';
import { GRAMMAR_VERSION } from './grammar.js';
import { checkPitfalls } from './pitfalls.js';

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

let validate: ValidateFunction | undefined;

/** Checks a grammar file's data against the published JSON Schema. */
export function validateGrammarFile(data: unknown, locate: Locator): void {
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
  validate ??= new Ajv({ allErrors: true, verbose: true, strict: false, validateSchema: false }).compile(
    JSON.parse(EMBEDDED_JSON_SCHEMA) as object,
  );
  if (validate(data)) return checkPitfalls(data, locate);
  // A misspelt key also shows up as a missing one, and is the more useful of the two to report.
  const errors = validate.errors ?? [];
  throw explain(errors.find(({ keyword }) => keyword === 'additionalProperties') ?? errors[0], locate);
}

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
      return `unknown key "${name}"; ${keyAdvice(name, value, Object.keys(parentSchema?.properties ?? {}))}`;
    }
    case 'enum':
      return `unknown ${key} ${excerpt(data)}; ${valueAdvice(key, String(data), params.allowedValues)}`;
    case 'required': {
      const name = params.missingProperty as string;
      if (
        Object.keys(data as object)
          .sort()
          .join() === 'name,probability'
      ) {
        return 'a rule here replaces the whole inherited one; to re-weight it, use "probabilities"';
      }
      return `"${name}" is missing; add it. ${parentSchema?.properties[name].description}`;
    }
    case 'const':
      return `write "${key}: ${params.allowedValue}", with no quotes round the number`;
    case 'type': {
      const [type] = [params.type as string].flat();
      const isItem = key !== path.at(-1);
      const subject = isItem ? `each item of "${key}"` : `"${key}"`;
      return `${subject} must be ${TYPES[type].name}, not ${excerpt(data)}; ${shapeOf(key) ?? TYPES[type].remedy}`;
    }
    case 'pattern':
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
