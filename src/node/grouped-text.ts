import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileError } from './system-error.js';

/** In characters, over all groups. */
const MOST_HELD = 2_000_000;

interface Group {
  readonly stored: { readonly position: number; readonly length: number }[];
  held: string[];
}

/** Text that comes in any order and is read back group by group. Much of it goes to a temporary file. */
export class GroupedText {
  readonly #groups = new Map<string, Group>();
  readonly #path = join(tmpdir(), `tartib-${randomUUID()}`);
  #descriptor?: number;
  #heldLength = 0;
  #storedBytes = 0;

  constructor(readonly mostHeld = MOST_HELD) {}

  add(name: string, text: string): void {
    if (!this.#groups.has(name)) this.#groups.set(name, { stored: [], held: [] });
    this.#groups.get(name)!.held.push(text);
    if ((this.#heldLength += text.length) <= this.mostHeld) return;
    try {
      this.#store();
    } catch (error) {
      throw fileError(error, 'write', this.#path);
    }
  }

  *read(name: string): Generator<string> {
    const { stored = [], held = [] } = this.#groups.get(name) ?? {};
    for (const { position, length } of stored) {
      const bytes = Buffer.alloc(length);
      readSync(this.#descriptor!, bytes, 0, length, position);
      yield bytes.toString();
    }
    yield held.join('');
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  #store(): void {
    if (this.#descriptor === undefined) {
      this.#descriptor = openSync(this.#path, 'wx+', 0o600);
      // Without a name, it is gone however the program ends.
      rmSync(this.#path);
    }
    for (const group of this.#groups.values()) {
      if (group.held.length === 0) continue;
      const bytes = Buffer.from(group.held.join(''));
      writeFileSync(this.#descriptor, bytes);
      group.stored.push({ position: this.#storedBytes, length: bytes.length });
      group.held = [];
      this.#storedBytes += bytes.length;
    }
    this.#heldLength = 0;
  }
}
