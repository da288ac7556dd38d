import { TartibError } from '../common/error.js';

/** How many bytes it takes to know a file by its start. */
export const SIGNATURE_LENGTH = 4;

const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^504b0304/, 'a zip archive or an Office document; unpack it, or save it as text'],
  [/^d0cf11e0/, 'an Office document; save it as text'],
  [/^25504446/, 'a PDF document'],
  [/^425a683[1-9]/, 'bzip2 data; pipe it in through bzcat'],
  [/^fd377a58/, 'xz data; pipe it in through xzcat'],
  [/^28b52ffd/, 'Zstandard data; pipe it in through zstdcat'],
  [/^(fffe0000|0000feff)/, 'UTF-32; convert it with iconv -f UTF-32 -t UTF-8'],
];

export const isGzip = (start: Uint8Array): boolean => start[0] === 0x1f && start[1] === 0x8b;

/** Throws if the file is of a well-known kind that we do not read. */
export function refuseOtherKinds(start: Buffer, file: string): void {
  const hex = start.toString('hex', 0, SIGNATURE_LENGTH);
  const kind = SIGNATURES.find(([pattern]) => pattern.test(hex))?.[1];
  if (kind) throw new TartibError(`this looks like ${kind}`, { file });
}

/** UTF-16 shows in its byte-order mark or, without one, in the high bytes of Latin and Arabic letters. */
export function utf16Order(start: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const hex = start.toString('hex', 0, SIGNATURE_LENGTH);
  if (/^(fffe|((?!00)..0[06]){2})/.test(hex)) return 'utf-16le';
  return /^(feff|(0[06](?!00)..){2})/.test(hex) ? 'utf-16be' : undefined;
}
