import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addBlock,
  csrFromCells,
  csrFromTriplets,
  diagonalOf,
  entryIndex,
  transpose,
} from "../../src/sparse/index.js";
import { toRows } from "./matrices.js";

test("triplets in any order sum to their matrix", () => {
  const holds = (entries) => {
    const [row, column, value] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
    const a = csrFromTriplets({ rows: 5, columns: 7, row, column, value });
    const sums = Array.from({ length: 5 }, () => new Array(7).fill(0));
    for (const [i, j, entry] of entries) sums[i][j] += entry;
    expect(toRows(a)).toEqual(sums);
    for (const [i, j] of entries) expect(a.value[entryIndex(a, i, j)]).toBe(sums[i][j]);
    expect(transpose(transpose(a))).toEqual(a);
  };
  const entries = fc.array(fc.tuple(fc.nat(4), fc.nat(6), fc.nat(9)), { size: "medium" });
  fc.assert(fc.property(entries, holds), { seed: 1 });
});

test("cells of mixed kinds couple just their own nodes, in every component", () => {
  const cells = [
    { nodesPerCell: 3, nodes: [4, 0, 2, 2, -1, 1] },
    { nodesPerCell: 2, nodes: [1, 4] },
  ];
  const a = csrFromCells(5, cells, 2);
  const columnsOf = (i) => [...a.column.subarray(a.rowStart[i], a.rowStart[i + 1])];
  expect(columnsOf(1)).toEqual([0, 1, 4, 5, 8, 9]);
  expect(columnsOf(2)).toEqual([2, 3, 4, 5, 8, 9]);
  expect(columnsOf(6)).toEqual([6, 7]);
});

test("blocks assemble into a fixed pattern, without the fixed unknowns", () => {
  const nodes = [-1, 0, 0, 1, 1, 2];
  const a = csrFromCells(3, [{ nodesPerCell: 2, nodes }]);
  for (const at of [0, 2, 4]) addBlock(a, nodes.slice(at, at + 2), [1, -1, -1, 1]);
  expect(toRows(a).flat()).toEqual([2, -1, 0, -1, 2, -1, 0, -1, 1]);
  expect([...diagonalOf(new Float64Array(3), a)]).toEqual([2, 2, 1]);
  expect(() => addBlock(a, [0, 2], [1, 1, 1, 1])).toThrow(/no entry \(0, 2\)/);
});

test("indices out of range are named", () => {
  expect(() => csrFromTriplets({ rows: 2, row: [0, 2], column: [0, 0] })).toThrow("row[1]: is 2");
  expect(() => csrFromCells(2, [{ nodesPerCell: 2, nodes: [0, 2] }])).toThrow("cells[0].nodes[1]");
});
