import { formatBytes, requirePositive } from "@np/core/options";
import { unzlibSync } from "fflate";
import { damaged, type Fail } from "../file-error.js";
import { viewOf } from "./scalars.js";

/** The option of every reader that decompresses. */
export interface InflateOptions {
  /** Most bytes that the compressed data of one file may expand to. @defaultValue 2e9 */
  readonly inflateLimit?: number;
}

/** No deflate stream expands by more. */
const greatestRatio = 1032;

/** The checksum that ends a zlib stream, which fflate does not verify. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let k = 0; k < bytes.length;) {
    for (const end = Math.min(k + 2048, bytes.length); k < end; k++) high += low += bytes[k];
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

/** Decompresses the parts of one file, within the limit. */
export class Inflater {
  private readonly limit: number;
  private used = 0;

  constructor({ inflateLimit = 2e9 }: InflateOptions) {
    this.limit = requirePositive(inflateLimit, ["inflateLimit"]);
  }

  /** Counts bytes that the file expands to against the limit. */
  reserve(size: number, fail: Fail): void {
    if ((this.used += size) <= this.limit) return;
    fail(
      `the data expand to at least ${formatBytes(this.used)}, beyond the limit of ` +
        `${formatBytes(this.limit)}; use a coarser file or raise inflateLimit`,
    );
  }

  /** Expands zlib streams end to end. The sizes are checked before anything is allocated. */
  inflate(blocks: readonly { packed: Uint8Array; size: number }[], fail: Fail): Uint8Array {
    let total = 0;
    for (const { packed, size } of blocks) {
      if (size > greatestRatio * packed.length) {
        fail(`${packed.length} compressed bytes cannot hold the ${size} declared; ${damaged}`);
      }
      total += size;
    }
    this.reserve(total, fail);
    const plain = new Uint8Array(total);
    let offset = 0;
    for (const { packed, size } of blocks) {
      if (size && !inflateInto(plain.subarray(offset, (offset += size)), packed)) {
        fail("the compressed data are damaged; copy or export the file again");
      }
    }
    return plain;
  }
}

function inflateInto(out: Uint8Array, packed: Uint8Array): boolean {
  try {
    const filled = unzlibSync(packed, { out }).length === out.length;
    return filled && adler32(out) === viewOf(packed).getUint32(packed.length - 4);
  } catch {
    return false;
  }
}
