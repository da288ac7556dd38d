import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { testGrammar } from '../../src/author/examples/report.js';
import { SHIPPED_GRAMMARS } from '../../src/grammar/shipped.js';
import { loadGrammar } from '../../src/node/load.js';
import { CONDITION_KEYS } from '../../src/scheme/condition.js';
import { ROLES, TAGS } from '../../src/scheme/vocabulary.js';
import { project } from '../support/command.js';
import { itSlowly } from '../support/shared.js';
import { bestOrder } from './support.js';

const read = (path) => readFileSync(project(path), 'utf8');
const schema = JSON.parse(read('grammars/grammar.schema.json'));
const { rule, example, part, condition, role, tag } = schema.definitions;

describe('the JSON Schema', () => {
  it('has the roles, tags and condition keys of the source', () => {
    expect(role.enum).toEqual(ROLES);
    expect(tag.enum).toEqual(TAGS);
    expect(Object.keys(condition.properties).sort()).toEqual(CONDITION_KEYS.toSorted());
    expect(Object.keys(part.properties)).toEqual(expect.arrayContaining(CONDITION_KEYS));
  });

  itSlowly.each(SHIPPED_GRAMMARS)('is a valid schema that accepts %s', (name) => {
    const validate = new Ajv({ strict: false }).compile(schema);
    expect(validate(parse(read(`grammars/${name}.yaml`)))).toBe(true);
  });

  it('has no key, role or tag that the reference leaves out', () => {
    const keys = [schema, rule, example, part].flatMap(({ properties }) => Object.keys(properties));
    const reference = read('docs/rule-reference.md');
    expect([...keys, ...ROLES, ...TAGS].filter((name) => !reference.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('a version 1 grammar with every key', async () => {
  const grammar = await loadGrammar(project('test/fixtures/v1/grammar/every-key.yaml'));

  it('passes its examples', () => expect(testGrammar(grammar).text).toContain('v1: 2 examples passed'));

  it.each([
    [
      'force',
      '(S (NP (DT the) (NNS dogs)) (VP (MD will) (VP (VB chase) (NP (DT a) (JJ dark) (JJ red) (NN ball)))))',
      'will chase the dogs ball red dark one',
    ],
    ['force', 'go/VERB [punct --/PUNCT] [advmod now/ADV] [punct ./PUNCT]', 'go -- now .'],
    ['fuzzy', 'go/VERB [punct --/PUNCT] [advmod now/ADV] [punct ./PUNCT]', 'go now -- .'],
    ['fuzzy', '[amod red/ADJ] ball/NOUN', 'ball red'],
  ] as const)('gives a fixed order in %s mode for %s', (mode, tree, order) => {
    expect(bestOrder(grammar, tree, mode)).toBe(order);
  });
});
