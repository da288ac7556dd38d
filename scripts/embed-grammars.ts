// Embeds grammars/ in the source as JSON, so that the library needs no files and starts without a YAML parser.
import { readdirSync, readFileSync, renameSync, writeFileSync, existsSync } from 'node:fs';
import { parse } from 'yaml';

const root = new URL('../', import.meta.url);
const target = new URL('src/embedded.generated.ts', root);
const read = (path: string): string => readFileSync(new URL(path, root), 'utf8');
const yamlIn = (folder: string): string[] =>
  readdirSync(new URL(folder, root))
    .filter((name) => name.endsWith('.yaml'))
    .sort();
const literal = (data: unknown): string => JSON.stringify(JSON.stringify(data));

function write(grammars: Record<string, unknown>): void {
  // The first scheme wins a tie in detection, and UD is the most common.
  const schemes = yamlIn('grammars/schemes/')
    .reverse()
    .map((name) => parse(read(`grammars/schemes/${name}`)));
  const entries = Object.entries(grammars).map(([name, grammar]) => `  '${name}': ${literal(grammar)},\n`);
  const draft = new URL(`${target.href}.${process.pid}.generated.ts`);
  writeFileSync(
    draft,
    `// Written by scripts/embed-grammars.ts.
export const EMBEDDED_JSON_SCHEMA: string = ${literal(JSON.parse(read('grammars/grammar.schema.json')))};
export const EMBEDDED_SCHEMES: string = ${literal(schemes)};
export const EMBEDDED_GRAMMARS: Record<string, string> = {\n${entries.join('')}};\n`,
  );
  renameSync(draft, target);
}

// The parser itself imports the embedded schema, so that has to be current before the parser loads.
const schema = literal(JSON.parse(read('grammars/grammar.schema.json')));
if (!existsSync(target) || !readFileSync(target, 'utf8').includes(schema)) write({});
const { parseGrammar } = await import('../src/grammar/parse.js');

const beside = (name: string): { file: string; text: string } => {
  const file = `grammars/${name}`;
  return { file, text: read(file) };
};
const grammars = yamlIn('grammars/')
  .map(beside)
  .map(({ file, text }) => parseGrammar(text, { file, read: beside }));
write(Object.fromEntries(grammars.map((grammar) => [grammar.name, grammar])));
