import { suggestion } from './suggest.js';

/** UD's features, with the values that its guidelines and the Arabic treebanks give them. */
const UD_FEATURES: Readonly<Record<string, string>> = {
  Aspect: 'Hab Imp Iter Perf Prog Prosp',
  Case: 'Nom Acc Gen Dat Voc Loc Ins Abl Abs Erg Abe Add Ade All Ben Cau Cmp Cns Com Del Dis Ela Equ Ess Ill Ine Lat Par Per Sbe Sbl Spl Sub Sup Tem Ter Tra',
  Definite: 'Def Ind Cons Com Spec Red',
  Degree: 'Pos Cmp Sup Abs Aug Dim Equ',
  Gender: 'Masc Fem Neut Com',
  Mood: 'Ind Sub Jus Imp Cnd Adm Des Int Irr Nec Opt Pot Prp Qot',
  Number: 'Sing Dual Plur Coll Count Grpa Grpl Inv Pauc Ptan Tri',
  Person: '1 2 3 0 4',
  Polarity: 'Pos Neg',
  PronType: 'Prs Dem Rel Int Art Emp Exc Ind Neg Rcp Tot',
  Tense: 'Past Pres Fut Imp Pqp',
  VerbForm: 'Fin Inf Part Ger Conv Gdv Sup Vnoun',
  Voice: 'Act Pass Mid Antip Bfoc Cau Dir Inv Lfoc Rcp',
};
const NAMES = Object.keys(UD_FEATURES);

interface FeatureAdvice {
  readonly reason: string;
  /** A treebank may have features and values of its own, so some slips can only be suspected. */
  readonly isSure: boolean;
}

export function featureAdvice(name: string, value: string): FeatureAdvice | undefined {
  const lower = name.toLowerCase();
  const proper = NAMES.find((one) => one.toLowerCase() === lower);
  if (proper === undefined) {
    // CATiB's own features, such as `cas` and `gen`, are in lower case.
    const near = /^[A-Z][A-Za-z]+$/.test(name) ? nearest(name, NAMES) : undefined;
    return near
      ? { reason: `UD has no feature "${name}"; did you mean "${near}"?`, isSure: false }
      : undefined;
  }
  const values = UD_FEATURES[proper].split(' ');
  const several = value.split(/[|,]/);
  if (proper === name && value.split(',').every((one) => values.includes(one))) return undefined;
  const isSure = proper !== name || /^[a-z]/.test(value);
  const meant = several.map((one) => nearest(one, values));
  if (meant.includes(undefined)) {
    return {
      reason: `UD has no "${name}: ${value}"; its values of ${proper} are ${values.join(', ')}`,
      isSure,
    };
  }
  const right = meant.length > 1 ? `[${meant.join(', ')}]` : meant[0];
  return { reason: `features are spelt as in UD; write "${proper}: ${right}"`, isSure };
}

/** UD's names are mostly the start of the full word. */
function nearest(text: string, known: readonly string[]): string | undefined {
  const lower = text.toLowerCase();
  const start = known.find((one) => lower.startsWith(one.toLowerCase()));
  return start ?? /^did you mean "(.*)"/.exec(suggestion(text, known))?.[1];
}
