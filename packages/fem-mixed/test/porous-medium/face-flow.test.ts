import { cellMeasures } from "@np/core/mesh";
import { expect, test } from "vitest";
import { porousMediumFem } from "../../src/index.js";
import { advance, delaunay, densityOf, mound, places, unit } from "./samples.js";

test.each([
  ["intervals", unit(1, 20)],
  ["triangles", delaunay(0.12)],
  ["cubes", unit(3, 5)],
])("on %s each cell balances its fluxes, and the velocity meets its faces", (_, domain) => {
  const boundary = [
    { region: "xMin", density: 0.7 },
    { region: "xMax", flux: 0.1 },
  ];
  const options = { exponent: 3, domain, initial: { density: mound }, boundary, method: "mixed" };
  const simulation = advance(porousMediumFem(options), 3, 1e-3);
  const before = densityOf(simulation);
  const after = densityOf(advance(simulation, 1, 1e-3));
  const { start, middles, normals, areas, velocities, fluxes, velocityAt } = simulation.faceFlow();
  const { dimension } = domain;
  const centroids = places(simulation);
  let cfl = 0;
  cellMeasures(domain).forEach((volume, cell) => {
    let [balance, leaving] = [(volume * (after[cell] - before[cell])) / 1e-3, 0];
    for (let side = start[cell]; side < start[cell + 1]; side++) {
      balance += fluxes[side];
      leaving += Math.max(0, velocities[side] * areas[side]);
      const at = side * dimension;
      const velocity = velocityAt(
        centroids[cell].map((x, a) => 1e-7 * x + (1 - 1e-7) * middles[at + a]),
      );
      const along = velocity.reduce((sum, v, a) => sum + v * normals[at + a], 0);
      expect(along).toBeCloseTo(velocities[side], 4);
    }
    expect(balance).toBeCloseTo(0, 8);
    cfl = Math.max(cfl, (1e-3 * leaving) / volume);
  });
  expect(simulation.diagnostics().cfl).toBeCloseTo(cfl, 12);
});
