// Parsers for the values of flags.
import { InvalidArgumentError } from 'commander';

export const wholeNumber =
  (least: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };

export const realNumber =
  (least: number) =>
  (text: string): number => {
    if (text.trim() !== '' && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a number, ${least} or more.`);
  };

/** For a flag that may be given several times. */
export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
