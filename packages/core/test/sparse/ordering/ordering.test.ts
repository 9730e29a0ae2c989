import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "../../../src/sparse/analysis.js";
import { nestedDissection } from "../../../src/sparse/ordering/dissection.js";
import { graphOf } from "../../../src/sparse/ordering/graph.js";
import { minimumDegree } from "../../../src/sparse/ordering/minimum-degree.js";
import { eliminationTree } from "../../../src/sparse/ordering/tree.js";
import { random } from "../../dense/systems.js";
import { diffusion, fromEntries, randomGraph } from "../matrices.js";

/** Entries below the diagonal in each column of L, by playing out the elimination on sets. */
function naiveCounts({ start, neighbour }, order) {
  const position = new Map([...order].map((v, k) => [v, k]));
  const columns = [...order].map((v, k) => {
    const rows = [...neighbour.subarray(start[v], start[v + 1])].map((other) =>
      position.get(other),
    );
    return new Set(rows.filter((row) => row > k));
  });
  return columns.map((rows) => {
    const first = Math.min(...rows);
    for (const row of rows) if (row !== first) columns[first].add(row);
    return rows.size;
  });
}

function treeOf(a, ordering) {
  const graph = graphOf(a);
  return eliminationTree(graph, ordering(graph));
}

test.each([minimumDegree, nestedDissection])(
  "%o permutes any graph, and its fill is counted exactly",
  (ordering) => {
    const holds = (size, density, seed) => {
      const a = randomGraph(size, density * size, seed);
      const { order, below } = treeOf(a, ordering);
      expect([...order.toSorted()]).toEqual([...order.keys()]);
      expect([...below]).toEqual(naiveCounts(graphOf(a), order));
    };
    const sizes = fc.integer({ min: 1, max: 900 });
    fc.assert(fc.property(sizes, fc.constantFrom(0, 0.5, 1, 2, 8), fc.nat(), holds), {
      seed: 1,
      numRuns: 40,
    });
  },
);

test("minimum degree leaves no fill in a tree, and a hub joined to all of it goes last", () => {
  const next = random();
  const tree = Array.from({ length: 4999 }, (_, k) => [k + 1, Math.floor(k * Math.abs(next())), 1]);
  const spokes = Array.from({ length: 5000 }, (_, v) => [5000, v, 1]);
  for (const edges of [tree, [...tree, ...spokes]]) {
    const { below } = treeOf(fromEntries(5001, edges), minimumDegree);
    expect(below.reduce((sum, count) => sum + count)).toBe(edges.length);
  }
});

test("dissection of a cube of side n takes work like n⁶, where a band takes n⁷", () => {
  const [small, large] = [14, 28].map((n) => treeOf(diffusion([n, n, n]), nestedDissection).work);
  expect(Math.log2(large / small)).toBeLessThan(6.5);
  expect(large).toBeLessThan(28 ** 7 / 8);
});

test("matrices share an analysis only while they share a pattern", () => {
  const a = fromEntries(3, [
    [0, 1, 1],
    [2, 2, 1],
  ]);
  const first = analyse(a);
  expect(analyse({ ...a, value: a.value.slice() })).toBe(first);
  a.column[0] = 2;
  expect(analyse(a)).not.toBe(first);
});
