import { csrFromTriplets } from "@np/core/sparse";
import { writeMatrixMarket } from "@np/io";
import { expect, test } from "vitest";

const linesOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes).split("\n");

test("a sparse matrix is written entry by entry, counted from 1", () => {
  const matrix = csrFromTriplets({
    rows: 3,
    row: [0, 2, 2],
    column: [1, 0, 2],
    value: [0.1, -2e-300, 3],
  });
  expect(linesOf(writeMatrixMarket(matrix))).toEqual([
    "%%MatrixMarket matrix coordinate real general",
    "3 3 3",
    "1 2 0.1",
    "3 1 -2e-300",
    "3 3 3",
    "",
  ]);
});

test("a long vector is one column, and reads back to the same bits", () => {
  const vector = Float64Array.from({ length: 120_000 }, (_, k) => Math.exp(k / 1000) / 3);
  const [banner, size, ...values] = linesOf(writeMatrixMarket(vector));
  expect([banner, size]).toEqual(["%%MatrixMarket matrix array real general", "120000 1"]);
  expect(values.pop()).toBe("");
  expect(values.length).toBe(vector.length);
  expect(values.every((text, k) => Number(text) === vector[k])).toBe(true);
});
