const MOST_BYTES_PER_UNIT = 3;
const ZERO = 0x30;
const encoder = new TextEncoder();

/** Collects UTF-8. Building a long line as a string and encoding it afterwards takes over twice as long. */
export class ByteWriter {
  #buffer: Uint8Array;
  #length = 0;

  constructor(size = 1024) {
    this.#buffer = new Uint8Array(size);
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  text(text: string): void {
    const buffer = this.#withRoom(MOST_BYTES_PER_UNIT * text.length);
    let length = this.#length;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (unit < 0x80) {
        buffer[length++] = unit;
      } else if (unit < 0x800) {
        buffer[length++] = 0xc0 | (unit >> 6);
        buffer[length++] = 0x80 | (unit & 0x3f);
      } else {
        length += encoder.encodeInto(text.slice(at), buffer.subarray(length)).written;
        break;
      }
    }
    this.#length = length;
  }

  /** A whole number, with zeros in front to make up `width`. */
  digits(value: number, width = 1): void {
    let count = 1;
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) count++;
    count = Math.max(count, width);
    const buffer = this.#withRoom(count);
    for (let at = this.#length + count - 1, rest = value; at >= this.#length; at--, rest = (rest / 10) | 0) {
      buffer[at] = ZERO + (rest % 10);
    }
    this.#length += count;
  }

  toString(): string {
    return new TextDecoder().decode(this.bytes);
  }

  #withRoom(more: number): Uint8Array {
    if (this.#length + more > this.#buffer.length) {
      const written = this.bytes;
      (this.#buffer = new Uint8Array(2 * (this.#length + more))).set(written);
    }
    return this.#buffer;
  }
}
