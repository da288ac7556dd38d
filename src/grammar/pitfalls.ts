// Mistakes that the JSON Schema lets through, and that would make a rule silently match nothing.
import { hasArabicLetter } from '../arabic/spelling.js';
import { TartibError, type WarningHandler } from '../common/error.js';
import { ROLES } from '../scheme/vocabulary.js';
import { languageMeant } from './advice.js';
import type { Locator } from './check.js';
import { featureAdvice } from './features.js';

type Path = readonly string[];

/** What is only suspected draws a warning, as the grammar may be right. */
interface Pitfall {
  readonly reason: string;
  readonly isSure: boolean;
}

const sure = (reason: string): Pitfall => ({ reason, isSure: true });
const suspected = (reason: string): Pitfall => ({ reason, isSure: false });

const WORD_KEYS = ['word', 'lemma', 'form', 'prefix', 'suffix'];
/** Roles that are no treebank's label. */
const ROLES_ALONE: readonly string[] = ROLES.filter(
  (role) => !['root', 'parataxis', 'pp', 'compound', 'name', 'fixed'].includes(role),
);

/** `data` has passed the schema of a file, or of a condition. */
export function checkPitfalls(
  data: unknown,
  kind: 'file' | 'condition',
  locate: Locator,
  warn: WarningHandler,
): void {
  const visit = (value: unknown, path: Path): void => {
    const keys = path.filter((step) => !/^\d+$/.test(step));
    const found =
      keys.at(-1) === '__proto__'
        ? sure('this name is reserved; choose another')
        : (kind === 'file' ? inFile : inCondition)(value, keys);
    if (found?.isSure) throw new TartibError(found.reason, locate(...path));
    if (found) warn(new TartibError(found.reason, locate(...path)));
    if (typeof value !== 'object' || value === null) return;
    for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key]);
  };
  visit(data, []);
}

function inFile(value: unknown, keys: Path): Pitfall | undefined {
  if (keys[0] === 'language') {
    const meant = languageMeant(String(value));
    return meant && meant !== value
      ? suspected(`only "${meant}" gets that language's spelling and schemes; write "language: ${meant}"`)
      : undefined;
  }
  if (keys[0] === 'lists')
    return typeof value === 'string' && keys.length < 3 ? inWord('list', value) : undefined;
  if (keys[0] !== 'rules' && keys[0] !== 'amend') return undefined;
  // Below a part's own name, or below "node", keys are those of conditions.
  const [key, ...below] = keys.slice(keys[0] === 'rules' ? 1 : 2);
  if (key === 'node') return inCondition(value, below);
  return key === 'parts' ? inCondition(value, below.slice(1)) : undefined;
}

function inCondition(value: unknown, keys: Path): Pitfall | undefined {
  if (keys.length === 0 || Array.isArray(value)) return undefined;
  const [key, above] = keys.slice(-2).reverse();
  const text = String(value);
  if (above === 'features') return featureAdvice(key, text);
  if (WORD_KEYS.includes(key)) return inWord(key, text);
  if (key === 'matches' && /^\/.+\/[a-z]?$/.test(text)) {
    return sure(`a pattern takes no slashes; write '${text.replace(/^\/|\/[a-z]?$/g, '')}'`);
  }
  if (key === 'label' && ROLES_ALONE.includes(text)) {
    return suspected(`"${text}" is a role, and no treebank's label; write "role: ${text}"`);
  }
  if (key === 'unless' && Object.keys(value as object).length === 0) {
    return sure('an empty exception always holds; fill it in or drop it');
  }
  return undefined;
}

function inWord(key: string, word: string): Pitfall | undefined {
  if (/^[“‘«].+[”’»]$/.test(word))
    return sure(`YAML knows only straight quotes; write '${word.slice(1, -1)}'`);
  const several = word
    .split('،')
    .map((one) => one.trim())
    .filter(Boolean);
  if (several.length > 1)
    return sure(`"${word}" is not one word; write [${several.join(', ')}], with Latin commas`);
  if (/\S\s+\S/.test(word) && key !== 'word' && key !== 'list') {
    const either = word.trim().split(/\s+/).join(', ');
    return sure(
      `"${key}" takes single words; write [${either}] for any of them, or "word: ${word}" for all in a row`,
    );
  }
  if (!hasArabicLetter(word) || !/[*^$|[]/.test(word)) return undefined;
  const pattern = /^[^*^$[]+$/.test(word)
    ? `^(${word})$`
    : /[$^[]|\.\*/.test(word)
      ? word
      : `^${word.replaceAll('*', '.*')}$`;
  return suspected(`"${word}" is taken letter for letter; for a pattern, write "matches: '${pattern}'"`);
}
