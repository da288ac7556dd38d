import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

const INTERVAL_MS = 100;

/** Changes whenever the file is written, replaced, removed or made. */
function stateOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

/**
 * Waits for one of a few files to change. It asks by path, as `fs.watch` loses a file that an editor saves by
 * renaming, cannot wait for one that is missing, and hears nothing on many network drives.
 */
export class FileWatcher {
  readonly #states = new Map<string, string>();

  get paths(): string[] {
    return [...this.#states.keys()];
  }

  /** Add a file before reading it, so that a save in between is not missed. */
  add(path: string): void {
    if (!this.#states.has(path)) this.#states.set(path, stateOf(path));
  }

  /** The file that changed, once its saving has come to rest; or nothing, once `isOver`. */
  async nextChange(isOver: () => boolean): Promise<string | undefined> {
    let changed: string | undefined;
    while (!isOver()) {
      await setTimeout(INTERVAL_MS);
      const moving = this.paths.filter((path) => stateOf(path) !== this.#states.get(path));
      if (changed !== undefined && moving.length === 0) return changed;
      changed ??= moving[0];
      for (const path of moving) this.#states.set(path, stateOf(path));
    }
    return undefined;
  }
}
