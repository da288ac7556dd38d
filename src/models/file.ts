// A model as JSON text, and back.
import { checkOptions, checkString, isRecord, wrongArgument } from '../common/arguments.js';
import { TartibError, type Origin } from '../common/error.js';
import { checkWeights } from '../grammar/weights.js';
import { readDistortionModel } from './distortion/model.js';
import { Fields, type Locator } from './fields.js';
import { MODEL_FORMAT, MODEL_VERSION } from './header.js';
import type { LearnedModel, Model } from './model.js';
import { readPosModel } from './pos/model.js';
import { readRipperModel } from './ripper/model.js';

const MODEL_KINDS = ['weights', 'pos', 'ripper', 'distortion'] as const;

export function parseModel(text: string, options: { file?: string } = {}): Model {
  checkString(text, 'parseModel: text', 'the JSON text of a model');
  checkOptions(options, 'parseModel', ['file']);
  const { file } = options;
  const data = parseJson(text.replace(/^\ufeff/, ''), file);
  if (!isRecord(data) || data.format !== MODEL_FORMAT) {
    const reason = `not a tartib model: it lacks "format": "${MODEL_FORMAT}". Models come from "tartib learn"`;
    throw new TartibError(reason, { file });
  }
  // Weights have versions of their own.
  if (data.kind === 'weights') return checkWeights(data, { file });
  const fields = new Fields(data, locator(text, file));
  const version = fields.count('version', 1);
  if (version > MODEL_VERSION) {
    const reason = `this model has format version ${version}, and this tartib reads only up to ${MODEL_VERSION}; upgrade tartib`;
    throw new TartibError(reason, fields.locate('version'));
  }
  switch (fields.oneOf('kind', MODEL_KINDS) as LearnedModel['kind']) {
    case 'pos':
      return readPosModel(fields);
    case 'ripper':
      return readRipperModel(fields);
    case 'distortion':
      return readDistortionModel(fields);
  }
}

function parseJson(text: string, file?: string): unknown {
  if (!text.trimStart().startsWith('{')) {
    const found = text.trim() === '' ? 'the file is empty' : 'the file is not a JSON object';
    throw new TartibError(`not a tartib model: ${found}. Models come from "tartib learn"`, { file });
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    const cause = message.replace(/( in JSON)? at position.*/s, '').replace(/\s+/g, ' ');
    throw new TartibError(`the model is cut off or is not valid JSON (${cause})`, { file, line });
  }
}

/** Gives a line only while the file keeps the layout of `serializeModel`. */
function locator(text: string, file?: string): Locator {
  return (field, entry): Origin => {
    const lines = text.split('\n').map((line) => line.trim());
    const first = lines.findIndex((line) => line.startsWith(`"${field}"`));
    if (first < 0) return { file };
    if (entry === undefined) return { file, line: first + 1 };
    const oneALine = lines.slice(first + 1, first + entry + 2).every((line) => /^\{.*\},?$/.test(line));
    return { file, line: oneALine && lines[first].endsWith('[') ? first + entry + 2 : undefined };
  };
}

/** JSON with one rule or entry a line, so that `grep` and `diff` work on it. */
export function serializeModel(model: Model): string {
  if (!isRecord(model) || model.format !== MODEL_FORMAT || !MODEL_KINDS.includes(model.kind)) {
    throw wrongArgument('serializeModel: model', 'a model from a learner, parseModel or loadModel', model);
  }
  return `${layOut(model, '')}\n`;
}

function layOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  const block = (open: string, lines: string[], close: string): string =>
    `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  if (Array.isArray(value) && value.some(isRecord)) return block('[', value.map(onOneLine), ']');
  if (isRecord(value) && Object.keys(value).length > 0) {
    const lines = members(value, (member) => layOut(member, inner));
    return block('{', lines, '}');
  }
  return onOneLine(value);
}

function onOneLine(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(onOneLine).join(', ')}]`;
  return isRecord(value) ? `{${members(value, onOneLine).join(', ')}}` : JSON.stringify(value);
}

function members(object: Record<string, unknown>, print: (value: unknown) => string): string[] {
  return Object.keys(object)
    .filter((key) => object[key] !== undefined)
    .map((key) => `${JSON.stringify(key)}: ${print(object[key])}`);
}
