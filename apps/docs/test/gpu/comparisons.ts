// Every GPU kernel beside the double-precision solver. This file runs in Node, and bundled in a browser.
import { run } from "@np/core";
import { ConjugateGradient } from "@np/core/iterative";
import { lattice, pointCloud } from "@np/core/points";
import { csrFromTriplets, csrOperator, multiply } from "@np/core/sparse";
import { reactionDiffusion, reactionDiffusionOn } from "@np/finite-volume";
import { openGpu } from "@np/gpu-kernels";
import { peridynamics, peridynamicsOn } from "@np/peridynamics";

/** The largest difference, over the largest exact value. */
function gap(found, exact) {
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(exact.map((value, k) => value - found[k])) / largest(exact);
}

/** Numbers in [0, 1) that are the same on every run. */
const scatter = (k) => ((k + 1) ** 2 * 0.7548776662466927) % 1;

const [h, steel] = [1e-3, { youngsModulus: 2e11, density: 8000, criticalStretch: 2e-3 }];
const block = (...cells) =>
  lattice({ box: [cells.map(() => 0), cells.map((n) => n * h)], spacing: h });
const notched = (domain, height, more) => ({
  domain,
  horizon: 3.015 * h,
  material: steel,
  cracks: [{ from: [0, (height * h) / 2], to: [5 * h, (height * h) / 2] }],
  noFail: ["yMin", "yMax"],
  boundary: [
    { region: ([, y]) => y < h, displacement: { y: 0 } },
    { region: ([, y]) => y > (height - 1) * h, velocity: { y: (_, t) => Math.min(1e7 * t, 6) } },
  ],
  ...more,
});
const stateBased = { ...steel, type: "state-based", poissonRatio: 0.35 };
const band = ([, y]) => Math.abs(y - 8 * h) < 4 * h;

function cloud() {
  const { coordinates, volumes } = block(20, 16);
  const moved = coordinates.map((x, k) => x + 0.4 * h * (scatter(k) - 0.5));
  return pointCloud({ dimension: 2, coordinates: moved, volumes });
}

/** Each has bonds break, and ends before the pieces part. */
const SOLIDS = {
  "bond-based 2D": () => notched(block(20, 16), 16),
  "bond-based 3D, loaded": () =>
    notched(block(10, 8, 4), 8, {
      bodyForce: { x: (_, t) => 1e15 * t },
      boundary: [
        { region: "yMax", traction: { y: 1e8 } },
        { region: "yMin", traction: { y: -1e8 } },
      ],
    }),
  "state-based 2D cloud, Runge-Kutta": () =>
    notched(cloud(), 16, { material: stateBased, noFail: [], method: "runge-kutta" }),
  "state-based 3D": () => notched(block(10, 8, 4), 8, { material: stateBased }),
  "linear bonds, multi-time-step 3": () =>
    notched(block(20, 16), 16, {
      bondLaw: "linear",
      method: { name: "multi-time-step", order: 3, substeps: 3, fine: band },
    }),
  "state-based, multi-time-step 4": () =>
    notched(block(20, 16), 16, {
      material: stateBased,
      method: { name: "multi-time-step", fine: band },
    }),
};

const both = async (simulations, options) => {
  for (const simulation of simulations) await run(simulation, { frames: 2, ...options });
  return simulations.map((one) => ({ ...one.diagnostics(), ...one.snapshot() }));
};

async function solid(gpu, options) {
  const [found, exact] = await both(
    [await peridynamicsOn(gpu, options), peridynamics({ ...options, threads: 1 })],
    { end: 7e-6 },
  );
  const fields = (...names) =>
    Math.max(...names.map((name) => gap(found.fields[name].values, exact.fields[name].values)));
  const energies = ["kineticEnergy", "strainEnergy", "fractureEnergy", "externalWork"];
  return {
    displacement: fields("displacement"),
    "velocity and stress": fields("velocity", "stress", "strainEnergyDensity"),
    energies: gap(...[found, exact].map((result) => energies.map((name) => result[name]))),
    // NaN, which fails, if no bond broke.
    damage: fields("damage") + Math.abs(found.brokenBonds - exact.brokenBonds) / exact.brokenBonds,
  };
}

/** How far a cracked point of either solution lies from the other's cracks, in spacings. */
async function kalthoffWinkler(gpu, spacing) {
  const options = {
    domain: lattice({
      box: [
        [0, 0],
        [0.1, 0.2],
      ],
      spacing,
    }),
    plane: "strain",
    horizon: 3.015 * spacing,
    material: { youngsModulus: 190e9, density: 8000, fractureEnergy: 22170 },
    cracks: [0.075, 0.125].map((y) => ({ from: [0, y], to: [0.05, y] })),
    boundary: [
      { region: ([x, y]) => x < 3 * spacing && Math.abs(y - 0.1) < 0.025, velocity: { x: 16.5 } },
    ],
    threads: 1,
  };
  const results = await both([await peridynamicsOn(gpu, options), peridynamics(options)], {
    end: 9e-5,
  });
  const [found, exact] = results.map(({ mesh, fields }) =>
    [...fields.damage.values].flatMap((damage, i) =>
      damage >= 0.3 ? [mesh.coordinates.slice(2 * i, 2 * i + 2)] : [],
    ),
  );
  const farthest = (from, to) =>
    Math.max(...from.map(([x, y]) => Math.min(...to.map(([a, b]) => Math.hypot(x - a, y - b)))));
  const grew = results.every(({ crackExtension }) => crackExtension > 0.04);
  return {
    "crack path": grew ? Math.max(farthest(found, exact), farthest(exact, found)) / spacing : NaN,
  };
}

const square = (cells, periodic) => ({
  box: [
    [-1, -1],
    [1, 1],
  ],
  cells: [cells, cells + 3],
  periodic,
});
const disc = ([x, y]) => Math.tanh((Math.hypot(x, y) - 0.4) / 0.1);

/** Options, and those of the run. */
const MIXTURES = {
  "variational autocatalysis": [
    {
      species: ["U", "V"],
      diffusivities: { U: 0.2, V: 0.1 },
      reactions: [{ equation: "U + 2 V <=> 3 V", forward: 1, backward: 0.1 }],
      domain: square(20, true),
      initial: { U: (x) => 1.5 - disc(x) / 2, V: (x) => 1.5 + disc(x) / 2 },
      method: { timeScale: 1 },
    },
    { end: 0.7, step: 0.05 },
  ],
  "Gray-Scott, fed": [
    {
      species: ["U", "V"],
      diffusivities: { U: 8e-4, V: 4e-4 },
      reactions: [
        { equation: "U + 2 V -> 3 V", forward: 1 },
        { equation: "V -> 0", forward: 0.06 },
      ],
      feed: { rate: 0.037, concentrations: { U: 1 } },
      domain: square(24, ["x"]),
      initial: { U: (x) => (disc(x) < 0 ? 0.5 : 1), V: (x) => (disc(x) < 0 ? 0.25 : 0) },
    },
    { end: 200, step: 4 },
  ],
  "molecules per cubic metre, in a cube with walls": [
    {
      species: ["A", "B", "C"],
      diffusivities: { A: 1e-9, B: 1e-7, C: 0 },
      reactions: [
        { equation: "2 A + B <=> C", forward: ([x]) => 1e-46 * (1 + 1e6 * x), backward: 300 },
      ],
      domain: {
        box: [
          [0, 0, 0],
          [1e-6, 1e-6, 1e-6],
        ],
        cells: [8, 6, 5],
      },
      initial: { A: ([x, y, z]) => 1e43 * x * y * z, B: 3e24 },
      method: { diffusion: "gaussian" },
    },
    { end: 2e-4, step: 1e-5 },
  ],
  "stiff kinetics, first order": [
    {
      species: ["S", "E", "ES", "P"],
      reactions: [
        { equation: "E + S <=> ES", forward: 1e5, backward: 2e4 },
        { equation: "ES <=> E + P", forward: 2, backward: 0.1 },
      ],
      initial: { S: 1, E: 0.2 },
      method: { timeOrder: 1 },
    },
    { end: 2, step: 0.05 },
  ],
};

async function mixture(gpu, [options, timing]) {
  const [found, exact] = await both(
    [await reactionDiffusionOn(gpu, options), reactionDiffusion({ ...options, threads: 1 })],
    timing,
  );
  const gaps = options.species.map((name) =>
    gap(found.fields[name].values, exact.fields[name].values),
  );
  return { concentrations: Math.max(...gaps) };
}

/** Coulomb's law, between ions that are nanometres apart. More points than one launch takes. */
async function pairSums(gpu, dimension, count) {
  const positions = new Float64Array(dimension * count).map((_, k) => 1e-7 * scatter(k));
  const charges = new Float64Array(count).map((_, k) => 1.6e-19 * (1 + (k % 3)));
  const kernel = (r) => (9e9 * 1.6e-19) / (r * r + 4e-18);
  const [sums, forces] = [new Float64Array(count), new Float64Array(dimension * count)];
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) {
      const apart = (axis) => positions[i * dimension + axis] - positions[j * dimension + axis];
      let r = 0;
      for (let axis = 0; axis < dimension; axis++) r += apart(axis) ** 2;
      if (!(r = Math.sqrt(r))) continue;
      sums[i] += charges[j] * kernel(r);
      for (let axis = 0; axis < dimension; axis++)
        forces[i * dimension + axis] += (charges[j] * kernel(r) * apart(axis)) / r;
    }
  }
  const pairs = await gpu.pairs({ dimension, count, kernel });
  return {
    "pair sums": Math.max(
      gap(await pairs.sums(positions, charges), sums),
      gap(await pairs.forces(positions, charges), forces),
    ),
  };
}

/** Springs of unequal stiffness on a square, with entries that are beyond single precision. */
async function sparse(gpu, side) {
  const size = side ** 2;
  const entries = [];
  for (let i = 0; i < size; i++) {
    entries.push([i, i, i < side ? 1e40 : 0]);
    for (const j of [(i + 1) % side ? i + 1 : size, i + side].filter((j) => j < size)) {
      const k = 1e40 * (0.1 + scatter(i + j));
      entries.push([i, i, k], [j, j, k], [i, j, -k], [j, i, -k]);
    }
  }
  const [row, column, value] = [0, 1, 2].map((k) => entries.map((entry) => entry[k]));
  const a = csrFromTriplets({ rows: size, columns: size, row, column, value });
  const b = new Float64Array(size).map((_, k) => 1e-20 * (scatter(k) - 0.3));
  const [product, solution] = [new Float64Array(size), new Float64Array(size)];
  multiply(product, a, b);
  new ConjugateGradient({ size, operator: csrOperator(a), tolerance: 1e-12 }).solve(solution, b);
  const matrix = await gpu.matrix(a);
  return {
    "CSR product": gap(await matrix.multiply(b), product),
    CG: gap((await matrix.solve(b)).x, solution),
  };
}

const each = (table, compare) =>
  Object.entries(table).map(([name, given]) => [name, (gpu) => compare(gpu, given)]);

export const COMPARISONS = Object.fromEntries([
  ...each(SOLIDS, (gpu, options) => solid(gpu, options())),
  ["Kalthoff-Winkler", (gpu) => kalthoffWinkler(gpu, 2.5e-3)],
  ...each(MIXTURES, mixture),
  ["pairs in 2D", (gpu) => pairSums(gpu, 2, 2100)],
  ["pairs in 3D", (gpu) => pairSums(gpu, 3, 300)],
  ["sparse", (gpu) => sparse(gpu, 12)],
]);

/** Runs one comparison, and says on which backend. */
export async function compare(backend, name) {
  const gpu = await openGpu({ backend });
  try {
    return { backend: gpu.backend, gaps: await COMPARISONS[name](gpu) };
  } finally {
    await gpu.close();
  }
}
