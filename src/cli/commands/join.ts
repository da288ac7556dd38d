import { joinClitics } from '../../moses/join.js';
import type { Io } from '../command.js';
import { inputLines } from '../inputs.js';
import { withOutput } from '../output.js';

export function run(
  io: Io,
  input: string | undefined,
  { output }: { readonly output?: string },
): Promise<void> {
  return withOutput(io, { output, inputs: [input] }, async (write) => {
    for await (const line of inputLines(io, input)) await write(`${joinClitics(line)}\n`);
  });
}
