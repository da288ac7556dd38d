import { TartibError } from '../common/error.js';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'this is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'no space left on the disk',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  Z_BUF_ERROR: 'the gzip data is cut off (unexpected end of file)',
  Z_DATA_ERROR: 'the gzip data is damaged',
  ERR_BUFFER_TOO_LARGE: 'the file is too large to read whole',
  ERR_FS_FILE_TOO_LARGE: 'the file is too large to read whole',
};

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException)?.code;

/** Puts a failure of the file system or of gzip in plain words. A closed pipe, which is no fault, passes. */
export function fileError(error: unknown, action: 'read' | 'write', file: string): unknown {
  const code = errorCode(error);
  if (code === undefined || code === 'EPIPE') return error;
  return new TartibError(`cannot ${action}: ${REASONS[code] ?? (error as Error).message}`, { file });
}
