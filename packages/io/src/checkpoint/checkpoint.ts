// The layout is in docs/checkpoints.md.
import { InputError, type State } from "@np/core";

/** Named numbers and arrays, with a description of the run that they belong to. */
export interface Checkpoint {
  /** Anything that JSON can hold. */
  readonly about: unknown;
  readonly state: State;
}

const MAGIC = "NPDECKPT";
const VERSION = 1;
/** Where the version, the header's length, its checksum and the header itself begin. */
const [AT_VERSION, AT_LENGTH, AT_CHECKSUM, AT_HEADER] = [8, 12, 16, 80];
/** Arrays are summed in pieces, since one call takes less than 2 GB. */
const PIECE = 2 ** 28;

const ARRAYS = {
  number: Float64Array,
  float64: Float64Array,
  int32: Int32Array,
  uint8: Uint8Array,
};

interface Entry {
  readonly name: string;
  readonly type: keyof typeof ARRAYS;
  readonly bytes: number;
  readonly checksum: string;
}

/** SHA-256 in hexadecimal; beyond 256 MB, that of the pieces' sums in a row. */
export async function checksum(bytes: Uint8Array): Promise<string> {
  if (bytes.length > PIECE) {
    let sums = "";
    for (let at = 0; at < bytes.length; at += PIECE)
      sums += await checksum(bytes.subarray(at, at + PIECE));
    return checksum(new TextEncoder().encode(sums));
  }
  // A view of shared memory is not accepted, so it is copied.
  const own =
    bytes.buffer instanceof ArrayBuffer ? (bytes as Uint8Array<ArrayBuffer>) : bytes.slice();
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", own));
  return Array.from(sum, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function typeOf(value: State[string]): Entry["type"] {
  if (typeof value === "number") return "number";
  return value instanceof Float64Array
    ? "float64"
    : value instanceof Int32Array
      ? "int32"
      : "uint8";
}

/** A checkpoint file, as pieces to be written in a row. They share the state's memory. */
export async function writeCheckpoint({ about, state }: Checkpoint): Promise<Uint8Array[]> {
  const [entries, pieces]: [Entry[], Uint8Array[]] = [[], []];
  for (const [name, value] of Object.entries(state)) {
    const array = typeof value === "number" ? Float64Array.of(value) : value;
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    entries.push({
      name,
      type: typeOf(value),
      bytes: bytes.length,
      checksum: await checksum(bytes),
    });
    pieces.push(bytes);
  }
  const encoder = new TextEncoder();
  const header = encoder.encode(JSON.stringify({ about, entries }));
  const start = new Uint8Array(AT_HEADER);
  start.set(encoder.encode(MAGIC));
  new DataView(start.buffer).setUint32(AT_VERSION, VERSION, true);
  new DataView(start.buffer).setUint32(AT_LENGTH, header.length, true);
  start.set(encoder.encode(await checksum(header)), AT_CHECKSUM);
  return [start, header, ...pieces];
}

/** Reads a checkpoint file, and refuses one that is damaged or from a later release. `name` is for messages. */
export async function readCheckpoint(name: string, bytes: Uint8Array): Promise<Checkpoint> {
  const text = (from: number, to: number): string =>
    new TextDecoder().decode(bytes.subarray(from, to));
  const damaged = (how: string): InputError =>
    new InputError(`${name} is damaged: ${how}; put a copy back, or start the run afresh`);
  if (text(0, AT_VERSION) !== MAGIC) throw damaged("it does not begin as a checkpoint does");
  if (bytes.length < AT_HEADER) throw damaged("it is cut short");
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const version = view.getUint32(AT_VERSION, true);
  if (version !== VERSION)
    throw new InputError(
      `${name} has format version ${version}, and this release reads ${VERSION}; update npde`,
    );

  let at = AT_HEADER;
  const take = async (
    length: number,
    sum: string,
    what: string,
  ): Promise<Uint8Array<ArrayBuffer>> => {
    if (at + length > bytes.length) throw damaged("it is cut short");
    const piece = new Uint8Array(bytes.subarray(at, (at += length)));
    if ((await checksum(piece)) !== sum) throw damaged(`${what} fails its checksum`);
    return piece;
  };
  const header = await take(
    view.getUint32(AT_LENGTH, true),
    text(AT_CHECKSUM, AT_HEADER),
    "its header",
  );
  const { about, entries } = JSON.parse(new TextDecoder().decode(header)) as {
    about: unknown;
    entries: Entry[];
  };
  const state: [string, State[string]][] = [];
  for (const entry of entries) {
    const { buffer } = await take(entry.bytes, entry.checksum, `"${entry.name}"`);
    const array = new ARRAYS[entry.type](buffer);
    state.push([entry.name, entry.type === "number" ? array[0] : array]);
  }
  if (at < bytes.length) throw damaged("it goes on after its end");
  return { about, state: Object.fromEntries(state) };
}
