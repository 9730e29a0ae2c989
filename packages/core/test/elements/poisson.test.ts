import { expect, test } from "vitest";
import * as e from "../../src/elements/index.js";
import { meshDisc, meshPolygon, meshSphere } from "../../src/generators/index.js";
import { ConjugateGradient } from "../../src/iterative/index.js";
import { cellShapes, periodicImages, refineMesh } from "../../src/mesh/index.js";
import { csrOperator } from "../../src/sparse/index.js";
import { bentBox, position, scrambled, sum, TYPES, untidy } from "../mesh/samples.js";

function solve({ matrix, vector }, constraints) {
  const system = new e.ConstrainedSystem(matrix, constraints);
  const size = system.free.length;
  const [v, b, u] = [size, size, matrix.rows].map((length) => new Float64Array(length));
  system.reduceLoad(b, vector);
  new ConjugateGradient({ size, operator: csrOperator(system.matrix), tolerance: 1e-13 }).solve(
    v,
    b,
  );
  system.expand(u, v);
  return u;
}

const fix = (space, exact, name?) =>
  Array.from(e.groupNodes(space, name), (unknown) => ({
    unknown,
    value: exact(position(space, unknown)),
  }));

/** u = sin(k·x + 0.3), so −Δu = |k|² u. */
function wave(dimension) {
  const k = [2, -1.5, 1].slice(0, dimension);
  const phase = (x) => sum(x.map((v, a) => v * k[a])) + 0.3;
  return {
    exact: (x) => Math.sin(phase(x)),
    gradient: (x) => k.map((v) => v * Math.cos(phase(x))),
    source: (x) => sum(k.map((v) => v * v)) * Math.sin(phase(x)),
  };
}

function poisson(space, source) {
  const cells = e.cellQuadrature(space);
  return new e.Assembly(space).add(cells, e.kernelStiffness()).add(cells, e.kernelLoad(source));
}

function dirichletErrors(mesh, degree?) {
  const space = e.functionSpace(mesh, { degree });
  const { exact, gradient, source } = wave(mesh.dimension);
  return e.errorNorms(space, solve(poisson(space, source), fix(space, exact)), { exact, gradient });
}

function expectOrders(errors, degree) {
  expect(Math.abs(e.fittedOrder(errors.map(({ l2 }) => l2)) - degree - 1)).toBeLessThan(0.25);
  expect(Math.abs(e.fittedOrder(errors.map(({ h1 }) => h1)) - degree)).toBeLessThan(0.25);
}

test.each(TYPES)("%s converges at its order on bent and scrambled cells", (type) => {
  const { dimension, nodes, corners } = cellShapes[type];
  const levels = dimension === 3 ? [3, 6] : [8, 16];
  const errors = levels.map((n) => dirichletErrors(scrambled(bentBox(type, n))));
  expectOrders(errors, nodes === corners ? 1 : 2);
});

test.each([
  ["line2", 6, 2],
  ["tri3", 2, 6],
  ["tri6", 1, 8],
  ["quad4", 3, 4],
  ["quad4", 5, 4],
  ["tet4", 2, 3],
  ["hex8", 3, 2],
])("%s with degree %i converges at that order", (type, degree, n) => {
  const coarse = scrambled(bentBox(type, n));
  expectOrders(
    [coarse, refineMesh(coarse)].map((mesh) => dirichletErrors(mesh, degree)),
    degree,
  );
});

test("a mixed mesh as files hold it converges", () => {
  expectOrders(
    [2, 3].map((times) => dirichletErrors(refineMesh(untidy, times), 2)),
    2,
  );
});

test.each(["tri6", "quad9"])("curved %s cells keep third order on a disc", (element) => {
  const disc = (spacing) => meshDisc({ centre: [0, 0], radius: 1, spacing, element });
  expectOrders(
    [0.2, 0.1].map((spacing) => dirichletErrors(disc(spacing))),
    2,
  );
});

test("a flux through a hole's edge enters by the facets", () => {
  const { exact, gradient, source } = wave(2);
  const vertices = [0, 1, 2].map((k) => [2 * Math.cos(2.1 * k), 2 * Math.sin(2.1 * k)]);
  const coarse = meshPolygon({ vertices, holes: [{ centre: [0, 0], radius: 0.5 }], spacing: 0.25 });
  const errors = [coarse, refineMesh(coarse)].map((mesh) => {
    const space = e.functionSpace(mesh, { degree: 2 });
    const flux = (_, vector, { weights, positions, normals, values }) =>
      weights.forEach((weight, q) => {
        const outflow = sum(gradient(positions[q]).map((slope, a) => slope * normals[q][a]));
        vector.forEach((_, n) => (vector[n] += weight * outflow * values[q * vector.length + n]));
      });
    const assembly = poisson(space, source).add(e.facetQuadrature(space, { group: "hole1" }), flux);
    return e.errorNorms(space, solve(assembly, fix(space, exact, "outer")), { exact, gradient });
  });
  expectOrders(errors, 2);
});

test.each(["tri6", "quad9"])("u − Δu = 7xy on a sphere of %s gives u = xy", (element) => {
  const exact = ([x, y]) => x * y;
  const gradient = ([x, y, z]) => [y - 2 * x * x * y, x - 2 * x * y * y, -2 * x * y * z];
  const errors = [0.4, 0.2].map((spacing) => {
    const space = e.functionSpace(meshSphere({ centre: [0, 0, 0], radius: 1, spacing, element }));
    const assembly = poisson(space, (x) => 7 * exact(x)).add(
      e.cellQuadrature(space),
      e.kernelMass(),
    );
    return e.errorNorms(space, solve(assembly, []), { exact, gradient });
  });
  expectOrders(errors, 2);
});

test("periodic ties and one pinned corner give a periodic solution", () => {
  const phase = ([x, y]) => 2 * Math.PI * (x + y) + 1;
  const exact = (x) => Math.sin(phase(x));
  const gradient = (x) => x.map(() => 2 * Math.PI * Math.cos(phase(x)));
  const errors = [6, 12].map((n) => {
    const space = e.functionSpace(scrambled(bentBox("quad4", n)), { degree: 3 });
    const ties = Array.from(periodicImages(space), (image, unknown) => ({
      unknown,
      terms: [[image, 1]],
    }));
    const pin = { unknown: 0, value: exact(position(space, 0)) };
    const u = solve(
      poisson(space, (x) => 8 * Math.PI ** 2 * exact(x)),
      [...ties, pin],
    );
    return e.errorNorms(space, u, { exact, gradient });
  });
  expectOrders(errors, 3);
});
