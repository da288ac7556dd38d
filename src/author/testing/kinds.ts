import type { Language, Role, Tag } from '../../scheme/vocabulary.js';
import type { Slot } from './skeletons.js';

/** A kind of word, as each scheme writes it. */
export interface Kind {
  readonly ud: readonly [label: string, tag: string];
  readonly catib: readonly [label: string, tag: string];
  /** No phrase label means a bare tag. */
  readonly penn: readonly [phrase: string, tag: string];
  readonly forms: Readonly<Record<'ar' | 'en', readonly string[]>>;
  /** The features that a rule has asked for. */
  readonly feats?: string;
}

/** Other languages borrow the words and the word order of English. */
export const styleOf = (language: Language): 'ar' | 'en' => (language === 'ar' ? 'ar' : 'en');

type Forms = Kind['forms'];
const forms = (ar: string, en: string): Forms => ({ ar: ar.split(' '), en: en.split(' ') });
const pair = (text: string): [string, string] => text.split('/') as [string, string];
const kind = (ud: string, catib: string, penn: string, forms: Forms): Kind => ({
  ud: pair(ud),
  catib: pair(catib),
  penn: pair(penn),
  forms,
});

const VERBS = forms('وصل قال زار كان', 'arrived said visited was');
const NOUNS = forms('الوزير وفد مدينة الشركة', 'minister delegation city company');
const CONJUNCTIONS = forms('و', 'and');

const ROOT = kind('root/VERB', '---/VRB', 'S/VBD', VERBS);
const NOUN_ROOT = kind('root/NOUN', '---/NOM', 'NP/NN', NOUNS);
const CONJUNCTION_ROOT = kind('root/CCONJ', '---/PRT', 'S/CC', CONJUNCTIONS);
const MAIN_CLAUSE = kind('parataxis/VERB', 'OBJ/VRB', 'S/VBD', VERBS);
const NEXT_CLAUSE = kind('conj/VERB', 'MOD/VRB', 'S/VBD', VERBS);
const SUBJECT = kind('nsubj/NOUN', 'SBJ/NOM', 'NP-SBJ/NN', NOUNS);
const OBJECT = kind('obj/NOUN', 'OBJ/NOM', 'NP-OBJ/NN', NOUNS);
const CLITIC = kind('obj/PRON', 'OBJ/NOM', 'NP-OBJ/PRP', forms('+ه', 'him'));
const OBLIQUE = kind('obl/NOUN', 'MOD/NOM', 'PP/NN', NOUNS);
const COMPLEMENT = kind('ccomp/VERB', 'OBJ/VRB', 'SBAR/VBD', VERBS);
const ADVERB = kind('advmod/ADV', 'MOD/NOM', 'ADVP/RB', forms('أيضا', 'also'));
const NEGATION = kind('advmod/PART', 'MOD/PRT', 'PRT/RP', forms('لم', 'not'));
const PARTICLE = kind('aux/AUX', 'MOD/PRT', 'PRT/RP', forms('قد سوف', 'has will'));
const CONJUNCTION = kind('cc/CCONJ', 'MOD/PRT', '/CC', CONJUNCTIONS);
const SUBORDINATOR = kind('mark/SCONJ', 'MOD/PRT', '/IN', forms('أن', 'that'));
const ADJECTIVE = kind('amod/ADJ', 'MOD/NOM', '/JJ', forms('الجديد كبير', 'new large'));
const GENITIVE = kind('nmod/NOUN', 'IDF/NOM', 'NP/NN', NOUNS);
const COMPOUND = kind('compound/NOUN', 'MOD/NOM', '/NN', NOUNS);
const POSSESSIVE = kind('nmod:poss/PRON', 'IDF/NOM', '/PRP$', forms('+ها', 'its'));
const NAME = kind('flat/PROPN', '---/PROP', '/NNP', forms('القاهرة سمير', 'Cairo Samir'));
const NUMBER = kind('nummod/NUM', 'MOD/NOM', '/CD', forms('3 الثلاثة', '3 three'));
const RELATIVE = kind('acl/VERB', 'MOD/VRB', 'SBAR/VBD', VERBS);
const PREPOSITION = kind('case/ADP', 'MOD/PRT', '/IN', forms('في من', 'in of'));
const DETERMINER = kind('det/DET', 'MOD/NOM', '/DT', forms('هذا', 'the this'));
const PUNCTUATION = kind('punct/PUNCT', 'MOD/PNX', '/.', forms('، " ( )', ', " ( )'));

const UNKNOWN = kind('dep/SYM', 'MOD/NOM', '/SYM', forms('%', '%'));

export const KIND_OF_ROLE: Readonly<Record<Role, Kind>> = {
  other: kind('dep/NOUN', 'MOD/NOM', 'X/NN', NOUNS),
  root: ROOT,
  subject: SUBJECT,
  object: OBJECT,
  predicate: kind('xcomp/NOUN', 'PRD/NOM', 'NP-PRD/NN', NOUNS),
  clause: COMPLEMENT,
  'adverbial-clause': kind('advcl/VERB', 'MOD/VRB', 'SBAR-ADV/VBD', VERBS),
  relative: RELATIVE,
  parataxis: kind('parataxis/VERB', 'MOD/VRB', 'S/VBD', VERBS),
  pp: OBLIQUE,
  adverbial: kind('obl/NOUN', 'TMZ/NOM', 'NP-TMP/NN', NOUNS),
  adverb: ADVERB,
  auxiliary: kind('aux/AUX', 'aux/VRB', '/MD', forms('كان', 'would')),
  copula: kind('cop/AUX', 'aux/VRB', '/VBD', forms('كان', 'was')),
  particle: PARTICLE,
  negation: NEGATION,
  adjective: ADJECTIVE,
  genitive: GENITIVE,
  possessive: POSSESSIVE,
  compound: COMPOUND,
  determiner: kind('det/DET', 'MOD/NOM', '/DT', forms('كل', 'the')),
  demonstrative: kind('det/DET', 'MOD/NOM', '/DT', forms('هذا', 'this')),
  number: NUMBER,
  name: NAME,
  apposition: kind('appos/NOUN', 'MOD/NOM', 'NP/NN', NOUNS),
  preposition: PREPOSITION,
  subordinator: SUBORDINATOR,
  conjunction: CONJUNCTION,
  conjunct: NEXT_CLAUSE,
  fixed: kind('fixed/ADP', 'MOD/PRT', '/IN', PREPOSITION.forms),
  punctuation: PUNCTUATION,
};

export const KIND_OF_TAG: Readonly<Record<Tag, Kind>> = {
  other: UNKNOWN,
  verb: COMPLEMENT,
  auxiliary: KIND_OF_ROLE.auxiliary,
  noun: OBLIQUE,
  name: kind('obl/PROPN', 'MOD/PROP', 'NP/NNP', NAME.forms),
  pronoun: CLITIC,
  adjective: ADJECTIVE,
  adverb: ADVERB,
  number: NUMBER,
  determiner: DETERMINER,
  preposition: PREPOSITION,
  conjunction: CONJUNCTION,
  subordinator: SUBORDINATOR,
  particle: NEGATION,
  punctuation: PUNCTUATION,
};

// A kind that is listed more than once is that much more frequent.
const ROOTS = [ROOT, ROOT, ROOT, ROOT, CONJUNCTION_ROOT, NOUN_ROOT];
const OPENING = [NEGATION, PARTICLE, CONJUNCTION, SUBJECT, SUBORDINATOR, OBLIQUE, PUNCTUATION];
const FOLLOWING = [OBJECT, CLITIC, OBLIQUE, NEXT_CLAUSE, NEXT_CLAUSE, COMPLEMENT, ADVERB, PUNCTUATION];
const SPECIFYING = [PREPOSITION, DETERMINER, ADJECTIVE, NUMBER, PUNCTUATION];
const MODIFYING = [GENITIVE, GENITIVE, NAME, NUMBER, RELATIVE, PUNCTUATION];
const BEFORE_VERB = { ar: OPENING, en: [SUBJECT, SUBJECT, SUBJECT, ADVERB, ...OPENING] };
const AFTER_VERB = { ar: [SUBJECT, SUBJECT, SUBJECT, SUBJECT, ...FOLLOWING], en: FOLLOWING };
const BEFORE_NOUN = {
  ar: [PREPOSITION, ...SPECIFYING],
  en: [ADJECTIVE, COMPOUND, POSSESSIVE, ...SPECIFYING],
};
const AFTER_NOUN = { ar: [ADJECTIVE, ADJECTIVE, POSSESSIVE, ...MODIFYING], en: MODIFYING };

export const isVerb = ({ ud }: Kind): boolean => ud[1] === 'VERB';

/** Gives each word without a `given` one a kind that can stand on its side of its head. */
export function chooseKinds(slots: readonly Slot[], language: Language, given: readonly Kind[] = []): Kind[] {
  const kinds = [...given];
  const kindOf = (word: number): Kind => {
    const { head, kind } = slots[word];
    const fitting =
      head < 0 ? ROOTS : dependentsOf(kinds[head] ?? kindOf(head), word < head, styleOf(language));
    return (kinds[word] = fitting[kind % fitting.length]);
  };
  return slots.map((_, word) => kinds[word] ?? kindOf(word));
}

function dependentsOf(head: Kind, before: boolean, language: 'ar' | 'en'): readonly Kind[] {
  if (head === CONJUNCTION_ROOT) return before ? [PUNCTUATION] : [MAIN_CLAUSE];
  if (isVerb(head)) return before ? BEFORE_VERB[language] : AFTER_VERB[language];
  return before ? BEFORE_NOUN[language] : AFTER_NOUN[language];
}
