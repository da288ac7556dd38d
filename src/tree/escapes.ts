// How treebanks and Moses write the characters that mean something to them.

const BRACKETS: Readonly<Record<string, string>> = {
  '-LRB-': '(',
  '-RRB-': ')',
  '-LSB-': '[',
  '-RSB-': ']',
  '-LCB-': '{',
  '-RCB-': '}',
};

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '|': '&#124;',
  '<': '&lt;',
  '>': '&gt;',
  "'": '&apos;',
  '"': '&quot;',
  '[': '&#91;',
  ']': '&#93;',
};
const CHARACTERS = new Map(Object.entries(ESCAPES).map(([character, escape]) => [escape, character]));

/** As Moses's tokenizer writes it. */
export const escapeMoses = (text: string): string => text.replace(/[&|<>'"[\]]/g, (found) => ESCAPES[found]);

export const escapeBars = (text: string): string => text.replaceAll('|', ESCAPES['|']);

export const unescapeMoses = (text: string): string =>
  text.replace(/&#?\w+;/g, (found) => CHARACTERS.get(found) ?? found);

export const unescapeBrackets = (form: string): string =>
  form.replace(/-[LR][RSC]B-/g, (name) => BRACKETS[name]);

/** A word as it was before a treebank, XML or Moses's tokenizer escaped it. */
export const unescapeWord = (form: string): string =>
  form.replace(
    /-[LR][RSC]B-|&#?\w+;/gi,
    (name) => BRACKETS[name.toUpperCase()] ?? CHARACTERS.get(name) ?? name,
  );

/** OntoNotes writes an Arabic word as `form#lemma#unvocalised#vocalised`. Gives the first two. */
export const ontoNotesFields = (text: string): string[] | undefined =>
  /^([^#]+)#([^#]*)#[^#]*#[^#]*$/.exec(text)?.slice(1);
