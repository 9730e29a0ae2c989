import { expect, test } from "vitest";
import { readCheckpoint, writeCheckpoint } from "../../src/index.js";

const checkpoint = {
  about: { case: "é" },
  state: {
    rate: Infinity,
    bits: Uint8Array.of(1, 2, 3),
    values: Float64Array.of(7, -0, NaN, 5e-324).subarray(1),
    shared: new Int32Array(new SharedArrayBuffer(8)).fill(-2),
    none: new Float64Array(0),
  },
};
const file = Buffer.concat(await writeCheckpoint(checkpoint));

test("every value comes back with its bits and its type", async () => {
  expect(await readCheckpoint("run", file)).toEqual(checkpoint);
});

test("any changed byte, any cut and any addition is refused", async () => {
  const spoilt = [...file.keys()].flatMap((at) => [
    file.map((byte, k) => byte ^ +(k === at)),
    file.subarray(0, at),
  ]);
  for (const bytes of [...spoilt, Buffer.concat([file, Buffer.of(0)])])
    await expect(readCheckpoint("run", bytes)).rejects.toThrow(
      /^run (is damaged|has format version)/,
    );
});
