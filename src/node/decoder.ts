import { isAscii, isUtf8, transcode } from 'node:buffer';
import { TartibError } from '../common/error.js';
import { lineTooLong, MAX_CHARACTERS } from '../read/limits.js';
import { cleanText, countLineEnds } from '../read/text.js';
import { refuseOtherKinds, utf16Order } from './signature.js';

const LF = 0x0a;
const CR = 0x0d;
/** A line of more bytes is over the limit in any encoding. */
const MOST_LINE_BYTES = 3 * MAX_CHARACTERS;

/** Arabic in UTF-8, read as Windows-1256: every other letter is ط or ظ. */
const UTF8_AS_1256 = /(?:[طظ][\u0080-\uffff]){4}/;
/** Windows-1256 has French letters where ISO-8859-6 has common Arabic ones. */
const ISO_AS_1256 = /[àâçèéêë][\u0621-\u064a]|[\u0621-\u064a][àâçèéêë]/;
/** Windows-1256 has Arabic letters where Windows-1252 has accented ones. */
const LATIN_AS_1256 = /[a-z][\u0621-\u0652](?![\u0621-\u0652])/i;
const ARABIC_WORD = /[\u0621-\u0652]{2}/;

// Each chunk passes through a short-lived native buffer. Once glibc has freed one large block, it keeps
// freed memory for reuse rather than fetching new pages every time, which halves the cost of decoding.
Buffer.allocUnsafeSlow(8 * 1024 * 1024);

/**
 * The one place where bytes become text. It takes UTF-8, UTF-16 and Windows-1256, and gives whole lines
 * that end in LF, without byte-order marks.
 */
export class Decoder {
  readonly #file: string;
  #isStarted = false;
  #utf16?: InstanceType<typeof TextDecoder>;
  /** Unknown until a line has more than ASCII. */
  #encoding?: 'utf-8' | 'windows-1256';
  #hasArabic = false;
  /** Starts with the unfinished line. It is used again and again, since new buffers are costly. */
  #buffer = Buffer.alloc(0);
  #unfinished = 0;
  #counted = 0;
  readonly #linesRead?: () => number;

  /** A reader that counts lines anyway can spare the decoder that, with `linesRead`. */
  constructor(file: string, linesRead?: () => number) {
    this.#file = file;
    this.#linesRead = linesRead;
  }

  get #line(): number {
    return 1 + (this.#linesRead?.() ?? this.#counted);
  }

  /** The lines that `chunk` completes. The first chunk must hold the file's signature. */
  decode(chunk: Buffer, isLast: boolean): string {
    if (!this.#isStarted) this.#start(chunk);
    const bytes = this.#append(this.#utf16 ? this.#fromUtf16(chunk, isLast) : chunk);
    const end = isLast ? bytes.length : afterLastLineEnd(bytes, this.#unfinished);
    const text = cleanText(this.#toText(bytes.subarray(0, end)));
    const given = this.#line;
    if (!this.#linesRead) this.#counted += countLineEnds(text);
    this.#unfinished = bytes.length - end;
    if (this.#unfinished > MOST_LINE_BYTES)
      throw lineTooLong({ file: this.#file, line: given + countLineEnds(text) });
    if (end > 0) bytes.copyWithin(0, end);
    return text;
  }

  #start(chunk: Buffer): void {
    this.#isStarted = true;
    refuseOtherKinds(chunk, this.#file);
    const order = utf16Order(chunk);
    if (order) this.#utf16 = new TextDecoder(order, { fatal: true });
  }

  #fromUtf16(chunk: Buffer, isLast: boolean): Buffer {
    try {
      return Buffer.from(this.#utf16!.decode(chunk, { stream: !isLast }));
    } catch {
      throw new TartibError('this file starts as UTF-16, but is damaged or cut off', { file: this.#file });
    }
  }

  #append(chunk: Buffer): Buffer {
    const length = this.#unfinished + chunk.length;
    if (length > this.#buffer.length)
      this.#buffer = Buffer.concat([this.#buffer], length + this.#buffer.length);
    chunk.copy(this.#buffer, this.#unfinished);
    return this.#buffer.subarray(0, length);
  }

  #toText(bytes: Buffer): string {
    const zero = bytes.indexOf(0);
    if (zero >= 0) throw this.#fault('this is binary data, not text', bytes.toString('latin1', 0, zero));
    if (isAscii(bytes)) return bytes.toString('latin1');
    if (this.#encoding !== 'windows-1256' && isUtf8(bytes)) {
      this.#encoding = 'utf-8';
      // By way of UTF-16, this takes half the time of `toString()`.
      return transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
    }
    if (this.#encoding !== 'windows-1256') this.#refuseDamagedUtf8(bytes);
    this.#encoding = 'windows-1256';
    return this.#fromWindows1256(bytes);
  }

  #refuseDamagedUtf8(bytes: Buffer): void {
    const text = bytes.toString();
    const firstFault = text.indexOf('\ufffd');
    const sample = text.slice(0, firstFault + 1000);
    const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
    const isMostlyUtf8 = count(/[\u0080-\ufffc]/g) > count(/\ufffd/g);
    const followsUtf8Line = /[\u0080-\ufffc]/.test(text.slice(0, text.lastIndexOf('\n', firstFault) + 1));
    if (this.#encoding === 'utf-8' || isMostlyUtf8 || followsUtf8Line) {
      const reason = 'this line is not valid UTF-8; the file is damaged or cut off, or mixes encodings';
      throw this.#fault(reason, text.slice(0, firstFault));
    }
  }

  #fromWindows1256(bytes: Buffer): string {
    const text = new TextDecoder('windows-1256').decode(bytes);
    const refuse = (pattern: RegExp, reason: string): void => {
      const at = text.search(pattern);
      if (at >= 0) throw this.#fault(reason, text.slice(0, at));
    };
    const neither = 'this is neither UTF-8 nor Arabic in Windows-1256; convert it, as with iconv -t UTF-8 -f';
    refuse(UTF8_AS_1256, 'this line is UTF-8, but the file starts in another encoding');
    if (!this.#hasArabic) {
      refuse(ISO_AS_1256, `${neither} ISO-8859-6 or WINDOWS-1252`);
      this.#hasArabic = ARABIC_WORD.test(text);
    }
    if (!this.#hasArabic) refuse(LATIN_AS_1256, `${neither} WINDOWS-1252`);
    return text;
  }

  #fault(reason: string, textBefore: string): TartibError {
    return new TartibError(reason, {
      file: this.#file,
      line: this.#line + countLineEnds(cleanText(textBefore)),
    });
  }
}

/** A CR at the very end may be half of a CRLF, so it waits for the next chunk. */
function afterLastLineEnd(bytes: Buffer, searched: number): number {
  let end = bytes.length;
  while (end > bytes.length - 2 && bytes[end - 1] === CR) end--;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) if (--end < searched - 2) return 0;
  return end;
}
