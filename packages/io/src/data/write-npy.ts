import { InputError } from "@np/core";
import { bytesOf, joinBytes } from "../bytes/join.js";

/** Numbers as a NumPy file of doubles. The last index of `shape` runs fastest. */
export function writeNpy(
  values: ArrayLike<number>,
  shape: readonly number[] = [values.length],
): Uint8Array {
  const whole = shape.every((length) => Number.isInteger(length) && length >= 0);
  if (!whole || shape.reduce((size, length) => size * length, 1) !== values.length) {
    throw new InputError(
      `is [${shape.join(", ")}]; give whole lengths whose product is ${values.length}`,
      ["shape"],
    );
  }
  const tuple = shape.length === 1 ? `${shape[0]},` : shape.join(", ");
  const entries = `{'descr': '<f8', 'fortran_order': False, 'shape': (${tuple}), }`;
  // With the ten bytes before it and its line end, the header fills a multiple of 64 bytes.
  const header = `${entries.padEnd(Math.ceil((entries.length + 11) / 64) * 64 - 11)}\n`;
  return joinBytes([
    Uint8Array.of(0x93),
    "NUMPY",
    Uint8Array.of(1, 0, header.length & 0xff, header.length >> 8),
    header,
    bytesOf(values instanceof Float64Array ? values : Float64Array.from(values)),
  ]);
}
