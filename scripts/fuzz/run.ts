import { TartibError, type WarningHandler } from '../../src/common/error.js';
import { seededRandom } from '../../src/common/random.js';
import { mutate, pick } from './mutate.js';

export interface Target {
  readonly name: string;
  /** Its part of all inputs. Slow readers get less. */
  readonly share: number;
  /** Sound files to start from, and pieces of the format to put in. */
  readonly seeds: readonly string[];
  readonly pieces: readonly string[];
  /** Reads and uses the input. Throws if the result is unsound, and gives what it has lost, if anything. */
  readonly attempt: (input: string, seed: string, onWarning: WarningHandler) => string | undefined;
}

interface Findings {
  read: number;
  warned: number;
  refused: number;
  readonly faults: { readonly input: string; readonly problem: string }[];
}

export function fuzz({ seeds, pieces, attempt }: Target, count: number, randomSeed: number): Findings {
  const random = seededRandom(randomSeed);
  const findings: Findings = { read: 0, warned: 0, refused: 0, faults: [] };
  for (let done = 0; done < count; done++) {
    const seed = pick(seeds, random);
    const input = mutate(seed, pieces, random);
    let warnings = 0;
    try {
      const lost = attempt(input, seed, () => warnings++);
      if (warnings > 0) findings.warned++;
      else if (lost === undefined) findings.read++;
      else findings.faults.push({ input, problem: `lost in silence: ${lost}` });
    } catch (error) {
      if (error instanceof TartibError) findings.refused++;
      else
        findings.faults.push({
          input,
          problem: String((error as Error).stack)
            .split('\n', 3)
            .join('\n'),
        });
    }
  }
  return findings;
}
