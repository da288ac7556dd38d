import { fileURLToPath } from 'node:url';
import { wrongArgument } from '../common/arguments.js';

/** The path that a caller of the library means by a string or a file URL. */
export function pathOf(file: unknown, name: string, expected = 'a path or a file URL'): string {
  const isUrl = file instanceof URL || (typeof file === 'string' && file.startsWith('file://'));
  if (typeof file === 'string' && !isUrl) return file;
  try {
    if (isUrl) return fileURLToPath(file);
  } catch {
    // Another protocol, or another host.
  }
  throw wrongArgument(name, expected, isUrl ? String(file) : file);
}
