// What each rank runs in ranks.test.ts. A worker thread loads no TypeScript, so this takes the build.
import { lattice, pointCloud, shapeRound } from "@np/core/points";
import { splitPoints } from "@np/core/ranks";
import { peridynamics } from "@np/peridynamics";

const unit = { youngsModulus: 1, density: 1 };
const brittle = { ...unit, criticalStretch: 0.02 };
const stateBased = { type: "state-based", poissonRatio: 0.2 };
const box = (...cells) => ({ box: [cells.map(() => 0), cells], cells });
const pulled = (middle, speed) => ({
  velocity: { x: ([x, y]) => speed * Math.tanh(x - middle + 0.1 * y), y: ([x]) => 1e-4 * x },
});

/** A lattice's points, shuffled, moved a little and with unequal volumes. */
function scattered(options) {
  const { dimension, coordinates, volumes } = lattice(options);
  const count = volumes.length;
  const source = (k) => ((Math.floor(k / dimension) * 7919) % count) * dimension + (k % dimension);
  return pointCloud({
    dimension,
    coordinates: coordinates.map((_, k) => coordinates[source(k)] + 0.1 * Math.sin(k * k)),
    volumes: volumes.map((volume, k) => volume * (1 + 0.1 * Math.cos(k))),
  });
}

export const specimens = {
  "a bar with a force on its end": {
    lattice: box(31),
    boundary: [
      { region: "xMin", displacement: (_, t) => 1e-5 * Math.sin(t) },
      { region: ([x]) => x > 15, force: 1e-5 },
    ],
  },
  "a ring under tractions, by Runge-Kutta": {
    lattice: {
      shape: shapeRound({ centre: [0, 0], radius: 15 }),
      holes: [shapeRound({ centre: [2, 1], radius: 6 })],
      spacing: 1,
    },
    method: "runge-kutta",
    materials: [{ region: ([x, y]) => x + y > 3, youngsModulus: 3, density: 2 }],
    boundary: [{ region: ([x, y]) => Math.hypot(x, y) > 13, traction: [([x]) => 1e-6 * x, 1e-5] }],
    bodyForce: [0, -1e-6],
  },
  "a notched plate that tears": {
    lattice: box(21, 33),
    material: brittle,
    cracks: [{ from: [10, 0], to: [10, 14] }],
    noFail: ["xMax"],
    initial: pulled(10, 0.02),
    breaks: true,
  },
  "a state-based block that tears at an interface": {
    lattice: box(13, 6, 12),
    horizon: 2.3,
    material: { ...brittle, ...stateBased },
    interfaces: [{ between: [([x]) => x < 6, ([x]) => x > 6], criticalStretch: 0.01 }],
    boundary: [{ region: "zMax", traction: { y: 1e-4 } }],
    initial: pulled(6, 0.03),
    breaks: true,
  },
  "a state-based cloud that tears": {
    cloud: box(30, 14),
    material: { ...brittle, ...stateBased },
    cracks: [{ from: [15, 0], to: [15, 4] }],
    boundary: [{ region: ([, y]) => y > 13, traction: [0, 1e-4] }],
    initial: pulled(15, 0.03),
    breaks: true,
  },
  "a lattice too sparse for a stencil": {
    lattice: { ...box(70, 70), where: ([x, y]) => Math.abs(x - y) < 2.5 },
    corrections: { surface: "none" },
    bondLaw: "linear",
    initial: pulled(35, 1e-4),
  },
  "two plates that start far apart and shatter each other": {
    lattice: { ...box(38, 12), where: ([x, y]) => x < 12 || (x > 26 && y > 3) },
    material: brittle,
    bodies: [([x]) => x < 19],
    initial: { velocity: { x: ([x]) => (x < 19 ? 0.4 : -0.4) } },
    steps: 120,
    breaks: true,
  },
  "a cloud that a ball crushes": {
    cloud: box(9, 8, 5),
    horizon: 2.3,
    material: brittle,
    obstacles: [{ type: "ball", centre: [4.5, 4, (t) => 8 - 0.2 * t], radius: 3 }],
    breaks: true,
  },
};

function build(communicator, name, changes) {
  const { lattice: cut, cloud, steps = 40, ...options } = { ...specimens[name], ...changes };
  delete options.breaks;
  const whole = cloud && scattered(cloud);
  const domain = whole
    ? communicator
      ? splitPoints(whole, communicator)
      : whole
    : lattice({ ...cut, communicator });
  const solid = peridynamics({ domain, horizon: 3.015, material: unit, threads: 1, ...options });
  return { solid, domain, steps };
}

/** Runs a specimen, whole if there is no communicator. Half-way it goes on in a fresh solid. */
export function simulate(communicator, name) {
  const { solid: first, domain, steps } = build(communicator, name);
  const { solid } = communicator ? build(communicator, name) : { solid: first };
  for (let step = 0; step < steps; step++) {
    if (2 * step === steps && solid !== first) solid.restore(first.save());
    (2 * step < steps ? first : solid).step(solid.suggestedStep());
  }
  const { fields } = solid.snapshot();
  return {
    order: [...(domain.part?.order ?? domain.lattice?.cellOf ?? domain.volumes.keys())],
    fields,
    step: solid.suggestedStep(),
    diagnostics: solid.diagnostics(),
    warnings: first.warnings,
  };
}

/** The message with which a changed specimen is refused. */
export function refusal(communicator, name, changes) {
  try {
    build(communicator, name, changes);
  } catch (error) {
    return error.message;
  }
}
