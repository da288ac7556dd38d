import { TartibError, type WarningHandler } from '../common/error.js';
import { IniFile, type IniLine } from './ini-file.js';
import { RECOMMENDED } from './recommended.js';

const LATTICE_INPUT = '2';
const DEFAULT_FEATURE_NAME = 'InputFeature0';
/** An edge of our lattices has one score. */
const SCORE_COUNTS = { 'num-features': 1, 'num-input-features': 1, 'real-word-count': 0 };
/** The values of `search-algorithm` that are phrase-based: the normal search, and cube pruning. */
const PHRASE_BASED = ['0', '1'];
/** Moses's default `max-phrase-length`, and the default of `reorder --max-jump`. */
const USUAL_LONGEST_JUMP = 20;
const FACTORS = ['form', 'lemma', 'pos', 'index'];

interface LatticeSettings {
  readonly distortionLimit?: number;
  /** Default: the weight that the file has for the lattice, as after tuning, or else the recommended one. */
  readonly weight?: number;
  /** What messages call the configuration. */
  readonly file?: string;
  /** Hears of settings that the lattices must be written to suit. */
  readonly onWarning?: WarningHandler;
}

function requirePhraseBasedMoses(ini: IniFile, file: string | undefined): void {
  const [first] = ini.lines;
  if (first && !first.isHeader) {
    const reason =
      'this is no Moses configuration: it does not start with a section, such as [input-factors]';
    throw new TartibError(reason, { file, line: first.line });
  }
  const old = ini.lines.find(({ section }) => section === 'ttable-file');
  if (old) {
    throw new TartibError(
      "this is the format of Moses 1; convert it with Moses's scripts/training/convert-moses-ini-to-v2.perl",
      { file, line: old.line },
    );
  }
  if (ini.values('feature').length === 0) {
    throw new TartibError('this is no Moses configuration: it lists nothing under [feature]', { file });
  }
  const search = ini.values('search-algorithm').find(({ text }) => !PHRASE_BASED.includes(text));
  if (search) {
    throw new TartibError(
      `these lattices are for phrase-based Moses, whose search-algorithm is 0 or 1, not ${search.text}`,
      { file, line: search.line },
    );
  }
}

/** Gives the feature's name. Moses allows one such feature, so one that is there already is put right. */
function declareInputFeature(ini: IniFile): string {
  const counts = Object.entries(SCORE_COUNTS);
  const feature = ini.values('feature').find(({ text }) => /^InputFeature(\s|$)/.test(text));
  if (!feature) {
    const settings = counts.map((setting) => setting.join('=')).join(' ');
    ini.add('feature', `InputFeature name=${DEFAULT_FEATURE_NAME} ${settings}`);
    return DEFAULT_FEATURE_NAME;
  }
  let { text } = feature;
  for (const [key, count] of counts) {
    const setting = new RegExp(`(?<=\\s${key}=)\\S*`);
    text = setting.test(text) ? text.replace(setting, String(count)) : `${text} ${key}=${count}`;
  }
  ini.replace(feature, text);
  return /\sname=(\S+)/.exec(text)?.[1] ?? DEFAULT_FEATURE_NAME;
}

function weighInputFeature(ini: IniFile, name: string, weight: number | undefined): void {
  const fields = ({ text }: IniLine): string[] => text.split(/\s+/);
  const line = `${name}= ${weight ?? RECOMMENDED.weight}`;
  const weights = ini.values('weight').filter((value) => fields(value)[0] === `${name}=`);
  if (weights.length === 0) ini.add('weight', line);
  for (const old of weights) if (weight !== undefined || fields(old).length !== 2) ini.replace(old, line);
}

/** The settings that call for a flag of `tartib reorder`. */
function flagsNeeded(ini: IniFile, file: string | undefined): TartibError[] {
  const needs: TartibError[] = [];
  const [length] = ini.values('max-phrase-length');
  if (length && Number(length.text) < USUAL_LONGEST_JUMP) {
    const reason =
      `max-phrase-length is ${length.text}, and Moses stops at a longer jump; ` +
      `write the lattices with "tartib reorder --max-jump ${length.text}"`;
    needs.push(new TartibError(reason, { file, line: length.line }));
  }
  const factors = ini.values('input-factors');
  if (factors.length > 1) {
    const reason =
      `each word needs ${factors.length} input factors; name them in the order of the training text, ` +
      `as in "tartib reorder --factors ${FACTORS.slice(0, factors.length).join(',')}"`;
    needs.push(new TartibError(reason, { file, line: factors[0].line }));
  }
  return needs;
}

/** A `moses.ini` with the input type, feature, weight and distortion limit for our lattices, and no other change. */
export function readyForLattices(text: string, settings: LatticeSettings = {}): string {
  const { distortionLimit = RECOMMENDED.distortionLimit, weight, file, onWarning } = settings;
  const ini = new IniFile(text);
  requirePhraseBasedMoses(ini, file);
  for (const need of flagsNeeded(ini, file)) onWarning?.(need);
  weighInputFeature(ini, declareInputFeature(ini), weight);
  ini.set('distortion-limit', String(distortionLimit));
  ini.set('inputtype', LATTICE_INPUT);
  return ini.toString();
}
