import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { EMBEDDED_JSON_SCHEMA } from '../embedded.generated.js';
import { TartibError } from '../error.js';
import type { Locator } from './check.js';
import { GRAMMAR_VERSION } from './grammar.js';
import { suggestion, unknownName } from './suggest.js';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: 'a list, as in [a, b]',
  object: 'a set of keys, as in { key: value }',
  string: 'text (put quotes round it)',
  boolean: 'true or false',
  number: 'a number',
  integer: 'a whole number',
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
  if (validate(data)) return;
  // A misspelt key also shows up as a missing one, and is the more useful of the two to report.
  const errors = validate.errors ?? [];
  throw explain(errors.find(({ keyword }) => keyword === 'additionalProperties') ?? errors[0], locate);
}

function explain(
  { keyword, params, instancePath, parentSchema, data, message }: ErrorObject,
  locate: Locator,
): TartibError {
  const path = instancePath.split('/').slice(1);
  const key = path.findLast((step) => !/^\d+$/.test(step)) ?? 'the grammar';
  const fault = (reason: string): TartibError => new TartibError(reason, locate(...path));
  switch (keyword) {
    case 'additionalProperties': {
      const name = params.additionalProperty as string;
      return unknownName('key', name, Object.keys(parentSchema?.properties ?? {}), locate(...path, name));
    }
    case 'enum':
      return fault(`unknown ${key} "${String(data)}"; ${suggestion(String(data), params.allowedValues)}`);
    case 'required': {
      const about = parentSchema?.properties[params.missingProperty].description as string;
      return fault(`"${params.missingProperty}" is missing; add it. ${about}`);
    }
    case 'const':
      return fault(`write "${key}: ${params.allowedValue}"`);
    case 'type':
      return fault(`"${key}" must be ${TYPE_NAMES[[params.type].flat()[0]]}, not ${JSON.stringify(data)}`);
    default:
      return fault(`"${key}" ${message}. ${parentSchema?.description ?? ''}`.trim());
  }
}
