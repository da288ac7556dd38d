import { describe, expect, it } from 'vitest';
import { tartib } from '../support/command.js';
import { LARGEST } from './support.js';

describe.each(Object.entries(LARGEST))('on a sentence as %s as the limits allow', (_, input) => {
  it.each([
    [['view'], '</html>'],
    [['explain'], 'best:'],
    [['find', '--where', 'role: root'], '1\t'],
    [['diff', '--versus-mode', 'base'], 'of 1 sentence changed'],
  ])('%j works', async (args, expected) => {
    const { status, stdout } = await tartib(args, input);
    expect([status, stdout.includes(expected)]).toEqual([0, true]);
  });
});
