/** A place in a user's file. Lines count from 1. */
export interface Origin {
  readonly file?: string;
  readonly line?: number;
}

/** A fault in a user's input. It is thrown, or handed to `onWarning` when the work can go on. */
export class TartibError extends Error {
  override readonly name = 'TartibError';
  /** The message without its place. */
  readonly reason: string;
  readonly file?: string;
  readonly line?: number;

  constructor(reason: string, { file, line }: Origin = {}) {
    const place = file === undefined ? line && `line ${line}` : line ? `${file}:${line}` : file;
    super(place ? `${place}: ${reason}` : reason);
    this.reason = reason;
    this.file = file;
    this.line = line;
  }
}

export type WarningHandler = (warning: TartibError) => void;
