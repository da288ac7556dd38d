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
