// Stands in for re2js in the bundled command, so that only a grammar with `matches` pays for loading it.
import { createRequire } from 'node:module';
import type * as Library from 're2js';

export const RE2JS = {
  compile: (pattern: string): Library.RE2JS =>
    (createRequire(import.meta.url)('re2js') as typeof Library).RE2JS.compile(pattern),
};
