import { cutShort, damaged, fileError, quote } from "../file-error.js";
import { decodeText } from "../text/decode.js";
import { parseNumber } from "../text/parse-number.js";
import { readScalars, scalars, viewOf, type Scalar } from "./scalars.js";
import { lineAt } from "./search.js";

const [LF, CR, SPACE, HASH, MINUS, DOT, ZERO, BACKSLASH] = [10, 13, 32, 35, 45, 46, 48, 92];

/** The powers of ten that are exact in double precision. */
const powersOfTen = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * Walks through a file of words and numbers, in which the numbers may be binary. Each method takes
 * `what` it is to read, for the message when something else is there.
 */
export class Scanner {
  position = 0;
  /** Whether `value` and `values` read binary numbers. */
  binary = false;
  littleEndian = true;
  /** Whether `#` starts a comment and a backslash continues a line. */
  comments = false;
  /** Where the latest item starts. */
  start = 0;
  private readonly view: DataView;

  constructor(
    readonly file: string,
    readonly bytes: Uint8Array,
    /** The line of the file on which `bytes` start. */
    private readonly firstLine: () => number = () => 1,
  ) {
    this.view = viewOf(bytes);
  }

  /** Throws for the latest item, or the one at `at`. */
  readonly fail: (reason: string, at?: number) => never = (reason, at = this.start) => {
    const place = this.binary
      ? `byte ${at}`
      : `line ${this.firstLine() + lineAt(this.bytes, at) - 1}`;
    throw fileError(this.file, place, reason);
  };

  /** Throws because `found` is not `what` belongs here. */
  unexpected(what: string, found: string): never {
    if (!found) this.fail(`the data end where ${what} should be; ${cutShort}`);
    this.fail(`found ${quote(found)} where ${what} should be; ${damaged}`);
  }

  /** Skips blanks, and tells whether the line has no more items. */
  atLineEnd(): boolean {
    const { bytes } = this;
    for (; this.position < bytes.length; this.position++) {
      const byte = bytes[this.position];
      if (byte === LF || byte === CR || (this.comments && byte === HASH)) return true;
      if (this.comments && byte === BACKSLASH && bytes[this.position + 1] <= CR) {
        this.skipLine();
        this.position--;
      } else if (byte > SPACE) return false;
    }
    return true;
  }

  /** Skips blanks, line ends and comments, and tells whether the file has no more items. */
  atEnd(): boolean {
    while (this.atLineEnd()) {
      if (this.position >= this.bytes.length) return true;
      this.skipLine();
    }
    return false;
  }

  /** Moves to the start of the next line. */
  skipLine(): void {
    const { bytes } = this;
    let at = this.position;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    if (bytes[at] === CR && bytes[at + 1] === LF) at++;
    this.position = Math.min(at + 1, bytes.length);
  }

  /** The rest of the line, trimmed. */
  line(): string {
    this.start = this.position;
    this.skipLine();
    return decodeText(this.bytes.subarray(this.start, this.position)).trim();
  }

  /** The next word as it is written; empty at the end of the file. */
  word(): string {
    this.atEnd();
    const { bytes } = this;
    this.start = this.position;
    let [word, highest] = ["", 0];
    for (; bytes[this.position] > SPACE; this.position++) {
      if (this.comments && bytes[this.position] === HASH) break;
      if (word.length < 1024) word += String.fromCharCode(bytes[this.position]);
      highest |= bytes[this.position];
    }
    return highest < 128 ? word : decodeText(bytes.subarray(this.start, this.position));
  }

  /** The next word in lower case. */
  keyword(): string {
    return this.word().toLowerCase();
  }

  /** Passes `keyword`, in any letter case, if it comes next. */
  accept(keyword: string): boolean {
    const { position, start } = this;
    if (this.keyword() === keyword.toLowerCase()) return true;
    [this.position, this.start] = [position, start];
    return false;
  }

  /** Passes `keyword`, which must come next. */
  expect(keyword: string): void {
    const word = this.word();
    if (word !== keyword && word.toLowerCase() !== keyword.toLowerCase()) {
      this.unexpected(`"${keyword}"`, word);
    }
  }

  /** A number written as text. */
  number(what: string): number {
    this.atEnd();
    const { bytes } = this;
    let at = (this.start = this.position);
    const negative = bytes[at] === MINUS;
    if (negative) at++;
    const first = at;
    let [digits, dot] = [0, -1];
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = 10 * digits + digit;
      else if (bytes[at] === DOT && dot < 0) dot = at;
      else break;
    }
    // A quotient of two exact doubles is rounded correctly, so most numbers need no string.
    const decimals = dot < 0 ? 0 : at - dot - 1;
    const plain = bytes[at] <= SPACE && at - first > (dot < 0 ? 0 : 1);
    if (plain && digits < 2 ** 53 && decimals < powersOfTen.length) {
      this.position = at;
      return (negative ? -digits : digits) / powersOfTen[decimals];
    }
    const word = this.word();
    return parseNumber(word) ?? this.unexpected(what, word);
  }

  /** A whole number written as text. */
  integer(what: string): number {
    const value = this.number(what);
    return Number.isInteger(value) ? value : this.unexpected(what, String(value));
  }

  /** A number, as text or in binary. */
  value(type: Scalar, what: string): number {
    if (!this.binary) return type.whole ? this.integer(what) : this.number(what);
    this.start = this.position;
    if ((this.position += type.size) > this.bytes.length) this.unexpected(what, "");
    return type.read(this.view, this.start, this.littleEndian);
  }

  /** A finite coordinate, as text or in binary. */
  coordinate(type: Scalar = scalars.float64): number {
    const value = this.value(type, "a coordinate");
    return Number.isFinite(value) ? value : this.unexpected("a coordinate", String(value));
  }

  /** Returns a declared count once the rest of the file is seen to have room for it. */
  checkCount(count: number, what: string, bytesEach: number = 1): number {
    if (count < 0 || !Number.isInteger(count)) this.unexpected(`the number of ${what}`, `${count}`);
    const left = this.bytes.length - this.position;
    if (count * bytesEach > left) {
      this.fail(`${count} ${what} are declared, but only ${left} bytes follow; ${cutShort}`);
    }
    return count;
  }

  /** A count written as text, of things that each take at least a byte. */
  count(what: string): number {
    return this.checkCount(this.number(`the number of ${what}`), what);
  }

  /** The next `count` numbers, as text or in binary. */
  values(type: Scalar, count: number, what: string): Float64Array {
    this.checkCount(count, what, this.binary ? type.size : 1);
    if (this.binary) {
      this.start = this.position;
      this.position += count * type.size;
      return readScalars(this.bytes.subarray(this.start, this.position), type, this.littleEndian);
    }
    const values = new Float64Array(count);
    const one = `one of the ${count} ${what}`;
    for (let k = 0; k < count; k++) values[k] = this.value(type, one);
    return values;
  }
}
