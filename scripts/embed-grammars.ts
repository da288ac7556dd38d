// Embeds grammars/ in the source as JSON, so that the library needs no files and starts without a YAML parser.
// The JSON Schema is compiled here too: at run time that takes `eval`, which many pages forbid.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import { parse } from 'yaml';

const root = new URL('../', import.meta.url);
const read = (path: string): string => readFileSync(new URL(path, root), 'utf8');
const yamlIn = (folder: string): string[] =>
  readdirSync(new URL(folder, root))
    .filter((name) => name.endsWith('.yaml'))
    .sort();
const literal = (data: unknown): string => JSON.stringify(JSON.stringify(data));

function write(path: string, code: string): void {
  const draft = new URL(`${path}.${process.pid}.generated.ts`, root);
  writeFileSync(draft, `// Written by scripts/embed-grammars.ts.\n${code}`);
  renameSync(draft, new URL(path, root));
}

function writeValidators(): void {
  const schema = JSON.parse(read('grammars/grammar.schema.json')) as object;
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    inlineRefs: false,
    code: { source: true, esm: true },
  }).addSchema(schema, 'grammar');
  const code = standalone.default(ajv, { file: 'grammar', condition: 'grammar#/definitions/condition' });
  if (code.includes('require(')) throw new Error('the schema has a keyword that needs ajv at run time');
  write(
    'src/grammar/validators.generated.ts',
    `// @ts-nocheck
${code.replaceAll('export const', 'const')}
export const VALIDATORS: Record<'file' | 'condition', ((data: unknown) => boolean) & { errors: unknown }> = { file, condition };\n`,
  );
}

function writeSchemes(): void {
  // The first scheme wins a tie in detection, and UD is the most common.
  const schemes = yamlIn('grammars/schemes/')
    .reverse()
    .map((name) => parse(read(`grammars/schemes/${name}`)));
  write('src/scheme/schemes.generated.ts', `export const EMBEDDED_SCHEMES: string = ${literal(schemes)};\n`);
}

const GRAMMARS_MODULE = 'src/grammar/grammars.generated.ts';

function writeGrammars(grammars: Record<string, unknown>): void {
  const entries = Object.entries(grammars).map(([name, grammar]) => `  '${name}': ${literal(grammar)},\n`);
  write(
    GRAMMARS_MODULE,
    `export const EMBEDDED_GRAMMARS: Record<string, string> = {\n${entries.join('')}};\n`,
  );
}

// The parser imports all three modules, so they have to be there before it loads.
writeValidators();
writeSchemes();
if (!existsSync(new URL(GRAMMARS_MODULE, root))) writeGrammars({});
const { parseGrammar } = await import('../src/grammar/parse.js');

const beside = (name: string): { file: string; text: string } => {
  const file = `grammars/${name}`;
  return { file, text: read(file) };
};
const grammars = yamlIn('grammars/')
  .map(beside)
  .map(({ file, text }) => parseGrammar(text, { file, read: beside }));
writeGrammars(Object.fromEntries(grammars.map((grammar) => [grammar.name, grammar])));
