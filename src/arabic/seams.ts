/** A word in segments, in Arabic script and without `+` marks. Any of the three may be empty. */
interface Segments {
  readonly prefixes: readonly string[];
  readonly stem: string;
  readonly suffixes: readonly string[];
}

const MARKS = '[\u064b-\u0652\u0670]*';

/** A pattern in which `~` stands for any diacritics. */
const pattern = (source: string): RegExp => new RegExp(source.replaceAll('~', MARKS));
const oneOf = (words: string): string => `(?:${words.replaceAll(' ', '|')})`;
const bare = (text: string): string => text.replace(/[\u064b-\u0652\u0670\u0640]/g, '');

const PRONOUN = pattern(`^${oneOf('ي ني نا ك كما كم كن ه ها هما هم هن')}`);

/** Stems whose ال is not the article: verbal nouns, and common words that normalising robs of a Hamza. */
const NO_ARTICLE = pattern(
  `^الت${oneOf('زام قاء قاط هاب هام حاق حام فاف فات ماس باس ئام صاق واء')}(?:ات)?$|` +
    `^ال${oneOf('ف اف غاء قاء حاق زام عاب وان ية يات مانيا بانيا بوم')}$`,
);

/** Pairs that are written as one word with a letter less. */
const FUSED = new Map([
  ['من ما', 'مما'],
  ['من من', 'ممن'],
  ['من نا', 'منا'],
  ['من ني', 'مني'],
  ['عن ما', 'عما'],
  ['عن من', 'عمن'],
  ['عن نا', 'عنا'],
  ['عن ني', 'عني'],
  ['أن لا', 'ألا'],
  ['إن لا', 'إلا'],
  ['ان لا', 'الا'],
]);

/** After these, ى becomes ي. Elsewhere it becomes ا. */
const PREPOSITION_IN_YA = pattern(`^${oneOf('على إلى الى لدى حوالى فى')}$`);
/** Verbs and adverbs, whose final Hamza follows a Fatha and so needs no seat. */
const SEATLESS = pattern(`^${oneOf('جاء شاء ساء أساء أضاء وراء إزاء ازاء أثناء اثناء')}$`);
const PREPOSITION = pattern(`^[وف]?${oneOf('ب ل ك من في عن على إلى الى')}$`);
/** كتبتم, but not nouns and imperfect verbs whose root ends in تم. */
const SECOND_PERSON_PLURAL = /^(?![يمن]|[اأت]ختتم|خواتم).{3,}تم$/;

const TA_MARBUTA = pattern('ة(?=~$)');
const ALIF_MAQSURA = pattern('ى~$');
const HAMZA_AND_ALIF = pattern('أ~ا$');
const SILENT_ALIF = pattern('(?<=و~)ا~$');
const FINAL_HAMZA = pattern('(?<=ا~)ء(~)$');
const ARTICLE = pattern('^[اٱ]~(?:ل~)?(?=ل)');

/** The seat follows the case. Where no vowel shows the case, the genitive is by far the likeliest. */
function seatOfHamza(vowel: string, stem: string, before: string): string {
  if (vowel.includes('\u064f')) return 'ؤ';
  if (vowel.includes('\u064e')) return 'ء';
  return vowel === '' && SEATLESS.test(stem) && !PREPOSITION.test(before) ? 'ء' : 'ئ';
}

function withPronoun(host: string, pronoun: string, before: string): string {
  const stem = bare(host);
  const isMy = bare(pronoun) === 'ي';
  const word = host
    .replace(ALIF_MAQSURA, PREPOSITION_IN_YA.test(stem) ? 'ي' : 'ا')
    .replace(HAMZA_AND_ALIF, 'آ')
    .replace(FINAL_HAMZA, (_, vowel: string) => (isMy ? 'ئ' : seatOfHamza(vowel, stem, before)) + vowel);
  // Two Yas are written as one, unless the first is a root's consonant: علي, but رأيي.
  if (isMy && /[^أع]ي$/.test(bare(word))) return word;
  if (isMy) return word.replace(/أ$/, 'ئ') + pronoun;
  if (stem.endsWith('وا')) return word.replace(SILENT_ALIF, '') + pronoun;
  return SECOND_PERSON_PLURAL.test(stem) ? `${word.replace(/\u0652$/, '\u064f')}و${pronoun}` : word + pronoun;
}

function withSuffix(host: string, suffix: string, before: string): string {
  const fused = FUSED.get(`${bare(host)} ${bare(suffix)}`);
  if (fused) return fused === 'ألا' && /^[وف]?ل$/.test(before) ? 'ئلا' : fused;
  if (suffix === 'ات') return host.replace(TA_MARBUTA, '') + suffix;
  const open = host.replace(TA_MARBUTA, 'ت');
  return PRONOUN.test(bare(suffix)) ? withPronoun(open, suffix, before) : open + suffix;
}

/** After ل the article loses its Alif, and before another ل its Lam too: للولد, للجنة. */
function withPrefix(prefix: string, rest: string, hasArticle: boolean): string {
  const fused = FUSED.get(`${bare(prefix)} ${bare(rest)}`);
  if (fused) return fused;
  return prefix + (hasArticle && /^أ?[وف]?ل$/.test(bare(prefix)) ? rest.replace(ARTICLE, '') : rest);
}

/** Spells segments as one word. The word before it may tell its case. */
export function joinSegments({ prefixes, stem, suffixes }: Segments, previousWord = ''): string {
  const before = bare(prefixes.join('')).replace(/^[وف]$/, '') || bare(previousWord);
  const host = suffixes.reduce((word, suffix) => withSuffix(word, suffix, before), stem);
  // A noun cannot have both the article and a pronoun.
  const stemHasArticle =
    !NO_ARTICLE.test(bare(stem)) && !suffixes.some((suffix) => PRONOUN.test(bare(suffix)));
  return prefixes.reduceRight(
    (rest, prefix, index) => withPrefix(prefix, rest, index < prefixes.length - 1 || stemHasArticle),
    host,
  );
}
