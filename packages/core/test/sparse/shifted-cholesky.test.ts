import { expect, test } from "vitest";
import { addBlock, csrFromCells, multiply, ShiftedCholesky } from "../../src/sparse/index.js";

const size = 150;
const nodes = Array.from({ length: size }, (_, i) => [
  i,
  (i + 1) % size,
  i,
  (7 * i + 3) % size,
]).flat();
const stiffness = csrFromCells(size, [{ nodesPerCell: 2, nodes }]);
const mass = { ...stiffness, value: stiffness.value.slice() };
for (let k = 0; k < nodes.length; k += 2) {
  addBlock(stiffness, nodes.slice(k, k + 2), [1, -1, -1, 1]);
  addBlock(mass, nodes.slice(k, k + 2), [2, 1, 1, 2]);
}

test("solves the chosen systems and leaves the other columns alone", () => {
  const shifts = [5, 0.1, 30, 0.1];
  const loads = Float64Array.from({ length: 5 * size }, (_, k) => Math.sin(k * k));
  const table = loads.slice();
  const energy = new ShiftedCholesky({ stiffness, mass: mass.value, shifts }).solve(table, 5, 1);
  const column = (of, j) => of.filter((_, k) => k % 5 === j);
  let expected = 0;
  for (const j of [1, 2, 3]) {
    const value = stiffness.value.map((entry, k) => entry + shifts[j] * mass.value[k]);
    const product = new Float64Array(size);
    multiply(product, { ...stiffness, value }, column(table, j));
    column(loads, j).forEach((load, i) => {
      expect(product[i]).toBeCloseTo(load, 11);
      expected += load * table[5 * i + j];
    });
  }
  expect(energy).toBeCloseTo(expected, 9);
  for (const j of [0, 4]) expect(column(table, j)).toEqual(column(loads, j));
});

test("refuses a shift that leaves the matrix indefinite", () => {
  const options = { stiffness, mass: mass.value, shifts: [1, -1] };
  expect(() => new ShiftedCholesky(options)).toThrow(/not positive definite/);
});
