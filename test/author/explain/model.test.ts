import { expect, it } from 'vitest';
import { project, scratch, tartib } from '../../support/command.js';
import { GRAMMARS, TREES } from '../support.js';

it('explain refuses weights that do not fit the grammar, as reorder does', async () => {
  const flags = [
    '--grammar',
    scratch(GRAMMARS)('old.yaml'),
    '--model',
    project('grammars/ar-en-subject.weights.json'),
  ];
  const refusal = await tartib(['explain', ...flags], TREES);
  expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining('fit no rule') });
  expect(refusal).toEqual(await tartib(['reorder', ...flags], TREES));
});
