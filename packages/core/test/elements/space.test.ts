import { expect, test } from "vitest";
import * as e from "../../src/elements/index.js";
import { cellBasis, PointLocator } from "../../src/mesh/index.js";
import { sampleBasis } from "../../src/mesh/basis.js";
import { multiply } from "../../src/sparse/index.js";
import {
  bentBox,
  handMade,
  moved,
  scrambled,
  sum,
  TYPES,
  unitBox,
  untidy,
} from "../mesh/samples.js";

test.each(TYPES)("%s: the basis is nodal and its gradients match differences", (type) => {
  const basis = cellBasis(type);
  basis.positions.forEach((xi, n) =>
    sampleBasis(basis, xi).values.forEach((value, k) => expect(value).toBeCloseTo(+(k === n), 14)),
  );
  const xi = [0.2, 0.35, 0.1];
  sampleBasis(basis, xi).gradients.forEach((slope, k) => {
    const [n, a] = [Math.floor(k / basis.dimension), k % basis.dimension];
    const at = (shift) => sampleBasis(basis, xi.with(a, xi[a] + shift)).values[n];
    expect(slope).toBeCloseTo((at(1e-3) - at(-1e-3)) / 2e-3, 10);
  });
});

test.each(TYPES)("%s: the divergence theorem holds", (type) => {
  const space = e.functionSpace(
    scrambled(moved(bentBox(type, 2), (x) => x.map((v) => v + 0.2 * x.at(-1) * x[0]))),
  );
  let outflow = 0;
  e.facetQuadrature(space, { degree: 6 }).forEach(({ weights, positions, normals }) =>
    weights.forEach((w, q) => (outflow += w * sum(positions[q].map((v, a) => v * normals[q][a])))),
  );
  const volume = e.integrate(e.cellQuadrature(space, { degree: 6 }), () => 1);
  expect(outflow).toBeCloseTo(space.dimension * volume, 12);
});

test("degree 4 on turned hexahedra is continuous and holds a quartic", () => {
  const space = e.functionSpace(scrambled(unitBox("hex8", 2)), { degree: 4 });
  expect(space.size).toBe(9 ** 3);
  expect(e.groupNodes(space, "zMax")).toHaveLength(81);
  expect(e.groupNodes(space)).toHaveLength(9 ** 3 - 7 ** 3);
  const f = ([x, y, z]) => x ** 4 * y - z ** 3 * y ** 4;
  const u = e.interpolate(space, f);
  const at = [0.3, 0.77, 0.6];
  expect(e.functionAt(space, u, new PointLocator(space.mesh), at)[0]).toBeCloseTo(f(at), 13);
  const atPoints = moved(space.mesh, (x) => [f(x)]).coordinates;
  e.functionField(space, u).values.forEach((v, k) => expect(v).toBeCloseTo(atPoints[k], 13));
});

test("groups of every kind have their nodes and integrals", () => {
  const space = e.functionSpace(untidy, { degree: 2 });
  const counts = ["corner", "right", "seam", "top", "lower"].map(
    (name) => e.groupNodes(space, name).length,
  );
  expect(counts).toEqual([1, 3, 3, 5, 6]);
  expect(e.integrate(e.cellQuadrature(space, { group: "lower" }), ([x]) => x)).toBeCloseTo(
    5 / 6,
    14,
  );
  expect(e.integrate(e.facetQuadrature(space, { group: "top" }), ([x]) => x)).toBeCloseTo(2, 14);
  expect(() => e.cellQuadrature(space, { group: "top" })).toThrow(/"top" has no cells/);
  expect(() => e.facetQuadrature(space, { group: "corner" })).toThrow(/has no facets/);
});

test("several components assemble, again after the mesh has moved", () => {
  const space = e.functionSpace(untidy);
  const cells = e.cellQuadrature(space);
  const assembly = new e.Assembly(space, 2);
  // ∫ v_y div u, which is not symmetric.
  const kernel = (matrix, vector, { weights, values, gradients, nodes: { length } }) =>
    weights.forEach((w, q) => {
      for (let i = 0; i < length; i++) {
        vector[2 * i + 1] += w * values[q * length + i];
        for (let j = 0; j < 2 * length; j++) {
          matrix[(2 * i + 1) * 2 * length + j] +=
            w * values[q * length + i] * gradients[2 * q * length + j];
        }
      }
    });
  assembly.add(cells, kernel);
  space.mesh.coordinates.forEach((x, k, all) => (all[k] = 3 * x));
  const { matrix, vector } = assembly.clear().add(cells, kernel);
  expect(sum(vector)).toBeCloseTo(18, 12);
  const product = new Float64Array(vector.length);
  multiply(product, matrix, space.coordinates);
  product.forEach((value, k) => expect(value).toBeCloseTo(2 * vector[k], 12));
  expect(() => assembly.add(cells, e.kernelMass())).toThrow(/one component/);
});

test("norms and orders of known functions", () => {
  const space = e.functionSpace(unitBox("tri3", 2));
  const norms = e.errorNorms(space, new Float64Array(9), {
    exact: ([x, y]) => x * y,
    gradient: ([x, y]) => [y, x],
  });
  const exact = { l1: 1 / 4, l2: 1 / 3, max: 1, h1: Math.sqrt(2 / 3) };
  for (const name in exact) expect(norms[name]).toBeCloseTo(exact[name], 13);
  expect(e.fittedOrder([27, 8, 1], [3, 2, 1])).toBeCloseTo(3, 13);
  expect(() => e.fittedOrder([1])).toThrow(/two or more/);
  expect(() => e.fittedOrder([1, NaN])).toThrow(/errors\[1\]/);
});

test("what cannot be done is refused", () => {
  expect(() => e.functionSpace(untidy, { degree: 3 })).toThrow(/tri3 cells take 1 or 2/);
  const dart = e.functionSpace(
    handMade(2, [0, 0, 4, 0, 0.25, 0.25, 0, 4], [["quad4", [0, 1, 2, 3]]]),
  );
  expect(() => e.integrate(e.cellQuadrature(dart), () => 1)).toThrow(/quad4 cell at .* folded/);
});
