const BRACKETS: Readonly<Record<string, string>> = {
  '-LRB-': '(',
  '-RRB-': ')',
  '-LSB-': '[',
  '-RSB-': ']',
  '-LCB-': '{',
  '-RCB-': '}',
};

const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&apos;': "'",
  '&quot;': '"',
  '&#124;': '|',
  '&#91;': '[',
  '&#93;': ']',
};

export const unescapeBrackets = (form: string): string =>
  form.replace(/-[LR][RSC]B-/g, (name) => BRACKETS[name]);

/** A word as it was before a treebank, XML or Moses's tokenizer escaped it. */
export const unescapeWord = (form: string): string =>
  form.replace(/-[LR][RSC]B-|&#?\w+;/gi, (name) => BRACKETS[name.toUpperCase()] ?? ENTITIES[name] ?? name);

/** OntoNotes writes an Arabic word as `form#lemma#unvocalised#vocalised`. Gives the first two. */
export const ontoNotesFields = (text: string): string[] | undefined =>
  /^([^#]+)#([^#]*)#[^#]*#[^#]*$/.exec(text)?.slice(1);
