import { expect, test, vi } from 'vitest';
import {
  checkArray,
  checkNumber,
  checkOptions,
  checkSentence,
  checkString,
} from '../../src/common/arguments.js';
import { TartibError } from '../../src/common/error.js';

test.each([
  [() => checkString(3, 'f: text'), 'f: text must be a string, not the number 3'],
  [() => checkString(Buffer.from('a'), 'text'), 'not an object of the class Buffer'],
  [() => checkNumber(NaN, 'n', { least: 1, whole: true }), 'a whole number, 1 or more, not the number NaN'],
  [() => checkArray('0-1', 'links', 'an array of links'), 'an array of links, not the string "0-1"'],
  [() => checkArray([null], 'all', 'an array', checkSentence), 'all[0] must be a sentence'],
  [() => checkOptions(Promise.resolve({}), 'f', []), 'is an await missing?'],
  [() => checkOptions(null, 'f', []), 'f: options must be an object, not null'],
])('a wrong argument is told what was expected and what came (%#)', (call, message) => {
  expect(call).toThrow(TartibError);
  expect(call).toThrow(message);
});

test('an unknown option draws one warning, which names the nearest', () => {
  const onWarning = vi.fn();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (let round = 0; round < 2; round++) {
    checkOptions({ strcit: true, onWarning }, 'f', ['strict', 'onWarning']);
    checkOptions({ colour: 1, mode: 'opt' }, 'g', ['mode', 'maxJump']);
  }
  expect(onWarning.mock.calls.map(([{ message }]) => message)).toEqual([
    'f: the unknown option "strcit" is ignored; did you mean "strict"?',
  ]);
  expect(warn.mock.calls).toEqual([
    ['tartib: warning: g: the unknown option "colour" is ignored; the options are mode, maxJump'],
  ]);
  warn.mockRestore();
});
