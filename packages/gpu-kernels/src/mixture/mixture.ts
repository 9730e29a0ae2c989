import { InputError, SolveError } from "@np/core";
import {
  requireChoice,
  requireCount,
  requireKnownKeys,
  requireNonNegative,
  requirePositive,
} from "@np/core/options";
import { FINITE, NOT_NEGATIVE, requireEntries, unitOf } from "../device/checks.js";
import type { DeviceArray, Program } from "../device/program.js";
import type { GpuMixture, GpuMixtureOptions } from "./api.js";
import { diffusionKernel, foldWeights, type Axis } from "./diffusion.js";
import { EMPTY } from "./newton.js";
import { reactionKernel } from "./reaction.js";

/** A node's equations are written out in full, and their solve grows as the cube of this. */
const MOST_REACTIONS = 32;

// prettier-ignore
const KEYS = ["species", "shape", "periodic", "reactions", "reaction", "timeOrder", "internalEnergies", "scale"] as const;

/** One direction of a reaction. */
interface Side {
  readonly coefficients: readonly number[];
  readonly constant: number | Float64Array;
}

function readAxes({ shape, periodic = [] }: GpuMixtureOptions): Axis[] {
  if (!(shape?.length >= 1 && shape.length <= 3))
    throw new InputError("give the number of nodes along one to three axes", ["shape"]);
  return shape.map((nodes, axis) => ({
    nodes: requireCount(nodes, ["shape", axis]),
    stride: shape.slice(0, axis).reduce((a, b) => a * b, 1),
    periodic: periodic[axis] === true,
  }));
}

function readSides({ species, reactions = [] }: GpuMixtureOptions, nodes: number): Side[] {
  if (reactions.length > MOST_REACTIONS) {
    const found = `there are ${reactions.length}, with a feed counted once per species`;
    throw new InputError(`${found}, and the GPU kernel takes ${MOST_REACTIONS}; use the CPU`, [
      "reactions",
    ]);
  }
  return reactions.flatMap((reaction, l) => {
    requireKnownKeys(reaction, ["reactants", "products", "forward", "backward"], ["reactions", l]);
    const side = (
      list: "reactants" | "products",
      key: string,
      constant: Side["constant"],
    ): Side => {
      requireEntries(reaction[list], species, NOT_NEGATIVE, ["reactions", l, list]);
      if (typeof constant === "object")
        requireEntries(constant, nodes, NOT_NEGATIVE, ["reactions", l, key]);
      else requireNonNegative(constant, ["reactions", l, key]);
      return { coefficients: reaction[list], constant };
    };
    return [
      side("reactants", "forward", reaction.forward),
      side("products", "backward", reaction.backward ?? 0),
    ];
  });
}

/** Returns the reaction stage, which takes the concentrations in units of `scale`. */
async function reactionStage(
  program: Program,
  options: GpuMixtureOptions,
  columns: number,
  scale: number,
): Promise<(state: DeviceArray, duration: number, damping: number) => Promise<DeviceArray>> {
  const { species, reaction = "patankar", timeOrder = 2, internalEnergies } = options;
  requireChoice(reaction, ["variational", "patankar"], ["reaction"]);
  if (timeOrder !== 1 && timeOrder !== 2)
    throw new InputError(`is ${timeOrder}; give 1 or 2`, ["timeOrder"]);
  if (internalEnergies) requireEntries(internalEnergies, species, FINITE, ["internalEnergies"]);
  const sides = readSides(options, columns);
  if (!sides.length) return async (state) => state;

  // A constant that varies is its peak times a profile.
  const peaks = sides.map(({ constant }) =>
    typeof constant === "number" ? constant : unitOf(constant),
  );
  const varying = [...sides.keys()].filter((side) => typeof sides[side].constant !== "number");
  const profile = (row: number, i: number): number =>
    (sides[varying[row]].constant as Float64Array)[i] / peaks[varying[row]];
  const body = reactionKernel({
    species,
    sides: sides.map(({ coefficients }) => coefficients),
    variational: reaction === "variational",
    order: timeOrder,
    energies:
      internalEnergies && Array.from(internalEnergies, (energy) => energy + Math.log(scale)),
    profileOf: sides.map((_, side) => varying.indexOf(side)),
  });
  const kernel = program.kernel(
    { rows: species, columns },
    body,
    varying.length
      ? { profiles: await program.table({ rows: varying.length, columns }, profile) }
      : {},
  );
  const speeds = sides.map(
    ({ coefficients }, side) => peaks[side] * scale ** coefficients.reduce((a, b) => a + b, -1),
  );
  return (state, duration, damping) =>
    kernel({ state, damping, rates: Float32Array.from(speeds, (speed) => speed * duration) });
}

/** Puts a mixture on the device. */
export async function mixture(program: Program, options: GpuMixtureOptions): Promise<GpuMixture> {
  requireKnownKeys(options, KEYS);
  const rows = requireCount(options.species, ["species"]);
  const scale = requirePositive(options.scale ?? 1, ["scale"]);
  const axes = readAxes(options);
  const columns = axes.reduce((size, { nodes }) => size * nodes, 1);
  const shape = { rows, columns };
  const react = await reactionStage(program, options, columns, scale);
  const places = await program.table(
    { rows: axes.length, columns },
    (axis, i) => Math.floor(i / axes[axis].stride) % axes[axis].nodes,
  );
  const spreads = axes.map((axis, k) =>
    program.kernel(shape, diffusionKernel(axis, k), { places }),
  );
  let state = await program.upload(shape, () => 0);
  const replace = async (next: Promise<DeviceArray>): Promise<void> =>
    program.keep((state = await next));

  return {
    async react(duration, damping = 0) {
      requirePositive(duration, ["duration"]);
      await replace(react(state, duration, requireNonNegative(damping, ["damping"])));
    },
    async diffuse(axis, weights) {
      if (!axes[axis]) throw new InputError(`is ${axis}; give 0 to ${axes.length - 1}`, ["axis"]);
      if (weights.length !== rows)
        throw new InputError(`give ${rows} lists, one per species`, ["weights"]);
      weights.forEach((list, i) => {
        requireEntries(list, undefined, NOT_NEGATIVE, ["weights", i]);
        const total = 2 * Array.from(list).reduce((a, b) => a + b, 0) - list[0];
        if (!(Math.abs(total - 1) < 1e-6))
          throw new InputError(`add up to ${total} over both sides; make that 1`, ["weights", i]);
      });
      await replace(spreads[axis]({ state, weights: foldWeights(axes[axis], weights) }));
    },
    async read() {
      const values = new Float64Array(rows * columns);
      (await program.read(state)).forEach((row, i) => values.set(row, i * columns));
      if (values.every((value) => value >= 0 && value < Infinity))
        return values.map((value) => (value < EMPTY ? 0 : value * scale));
      const reason =
        "the reactions have no solution within reach; a concentration may be blowing up";
      throw new SolveError(reason);
    },
    async write(concentrations) {
      requireEntries(concentrations, rows * columns, NOT_NEGATIVE, ["concentrations"]);
      await replace(program.upload(shape, (row, i) => concentrations[row * columns + i] / scale));
    },
    dispose: () => program.dispose(),
  };
}
