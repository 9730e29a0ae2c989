import { InputError } from "@np/core";
import { bounds, readPoint, type Point } from "@np/core/mesh";
import { formatNumber, formatPoint, valueAt } from "@np/core/options";
import { AXES } from "@np/core/points";
import type { Warnings } from "@np/core/stepping";
import { quadratureOn } from "../../boundary/facets.js";
import type { Body } from "../body.js";
import { axisTest, surfacePressure, type Conditions, type Given } from "../conditions.js";

/** A flow that is everywhere along one direction, and does not change along it. */
export interface Section {
  readonly body: Body;
  /** The component that flows. */
  readonly along: number;
  /** The hydrostatic pressure. */
  pressure(x: Point): number;
  /** At each point the prescribed speed, an angular one around an axis, or NaN. */
  readonly speed: Float64Array;
  /** The speed of all walls, if they move as one and so drive nothing. */
  readonly commonSpeed?: number;
  /** At each point the prescribed fluidity, or NaN. */
  readonly fluidity: Float64Array;
  /** At each point ∫ N t of the tractions along the flow, a torque around an axis, and ∫ N ∇g·n. */
  readonly traction: Float64Array;
  readonly flux: Float64Array;
}

const USE_TRANSIENT = "use the transient method";

function constantAt({ value, path }: Given, x: Point): number {
  const result = valueAt(value, x, 0);
  if (typeof value === "function" && (value.steady === false || value(x, 1) !== result))
    throw new InputError(`changes in time; give a constant, or ${USE_TRANSIENT}`, path);
  return result;
}

/** z on a section. A 3D mesh must be one cell thick along a periodic axis, which walls or gravity pick. */
function flowAxis({ mesh, periodic, weight }: Body, { drives, loads }: Conditions): number {
  if (mesh.dimension < 3) return 2;
  const [min, max] = bounds(mesh);
  const thin = periodic.filter((axis) =>
    mesh.coordinates.every(
      (x, k) =>
        k % 3 !== axis || Math.min(x - min[axis], max[axis] - x) <= 1e-9 * (max[axis] - min[axis]),
    ),
  );
  if (!thin.length) {
    const mend = `give its cross-section or a periodic slice one cell thick, or ${USE_TRANSIENT}`;
    throw new InputError(`is a 3D body, and the steady method needs a uniform flow; ${mend}`, [
      "domain",
    ]);
  }
  const driven = (axis: number): boolean =>
    weight[axis] !== 0 ||
    loads.some(({ traction }) => traction?.[axis]) ||
    [...drives].some(([key, { value }]) => key % 3 === axis && value !== 0);
  return thin.find(driven) ?? thin[0];
}

/** The pressure that the loaded facets and the weight of the grains give. */
function hydrostatic(
  body: Body,
  along: number,
  { loads }: Conditions,
  warnings: Warnings,
): Section["pressure"] {
  const { mesh } = body;
  const weight = body.weight.slice(0, mesh.dimension).map((part, a) => (a === along ? 0 : part));
  const tilted = body.periodic.find((axis) => weight[axis] !== 0);
  if (tilted !== undefined) {
    const reason = `drives a flow along the periodic axis ${AXES[tilted]}; direct it along ${AXES[along]}`;
    throw new InputError(reason, ["gravity"]);
  }
  const head = (x: Point): number => weight.reduce((sum, part, a) => sum + part * x[a], 0);
  const x: number[] = [];
  const heads = body.image.reduce(
    ([least, most], _, point) => {
      const value = head(readPoint(x, mesh, point));
      return [Math.min(least, value), Math.max(most, value)];
    },
    [Infinity, -Infinity],
  );
  const range = heads[1] - heads[0];
  let datum: number | undefined;
  for (const { facets, pressure, path } of loads) {
    if (!pressure) continue;
    const given = { value: pressure, path: [...path, "pressure"] };
    for (const point of facets.flatMap(({ nodes }) => [...nodes])) {
      const value = constantAt(given, readPoint(x, mesh, point));
      datum ??= value - head(x);
      if (Math.abs(datum + head(x) - value) <= 1e-3 * (value + range)) continue;
      const wanted = `the hydrostatic ${formatNumber(datum + head(x))} at ${formatPoint(x)}`;
      throw new InputError(
        `is not ${wanted}; put it on a level surface only, or ${USE_TRANSIENT}`,
        given.path,
      );
    }
  }
  // Without a load, or under one that is hydrostatic from zero, the top is a free surface.
  const top = datum === undefined ? 0 : datum + heads[0];
  if (top < -1e-3 * range || (top <= 0 && range === 0)) {
    const mend = "give gravity across the flow, or a pressure on the top or on a wall";
    throw new InputError(`leaves grains without pressure; ${mend}`, ["boundary"]);
  }
  const least = top > 1e-9 * range ? top : surfacePressure(body, warnings);
  return (at) => least - heads[0] + head(at);
}

function readSpeeds(body: Body, along: number, { drives }: Conditions): Float64Array {
  const speed = new Float64Array(body.space.size).fill(NaN);
  const onAxis = axisTest(body);
  const x: number[] = [];
  for (const [key, drive] of drives) {
    const point = Math.floor(key / 3);
    const value = constantAt(drive, readPoint(x, body.mesh, point));
    if (value !== 0 && (key % 3 !== along || !drive.rate)) {
      const direction = body.axisymmetric ? "around the axis" : `along ${AXES[along]}`;
      const reason = `must be 0, as a steady flow only has a velocity ${direction}; or ${USE_TRANSIENT}`;
      throw new InputError(reason, drive.path);
    }
    if (key % 3 !== along) continue;
    if (!body.axisymmetric || drive.turning) speed[point] = value;
    else if (!onAxis(point)) speed[point] = value / x[0];
  }
  if (!speed.every(Number.isNaN)) return speed;
  const mend = body.axisymmetric ? "an angularVelocity" : `a velocity along ${AXES[along]}`;
  throw new InputError(`leaves the whole body free to move; give a wall ${mend}`, ["boundary"]);
}

/** Gives points that are tied the value that any of them has. */
function spread(values: Float64Array, { image }: Body): Float64Array {
  image.forEach((other, point) => Number.isNaN(values[other]) && (values[other] = values[point]));
  return values.map((_, point) => values[image[point]]);
}

/** Checks that the conditions admit a steady flow along one direction, and lays them on the points. */
export function readSection(body: Body, conditions: Conditions, warnings: Warnings): Section {
  const { space, mesh, axisymmetric } = body;
  const along = flowAxis(body, conditions);
  const speed = spread(readSpeeds(body, along, conditions), body);
  const [fluidity, traction, flux] = [NaN, 0, 0].map((value) =>
    new Float64Array(space.size).fill(value),
  );
  for (const [point, given] of conditions.fluidity)
    fluidity[point] = constantAt(given, readPoint([], mesh, point));
  for (const { facets, path, traction: pull, fluidityGradient } of conditions.loads) {
    if (pull?.some((part, axis) => part && axis !== along)) {
      const reason = `must be along the flow; give a pressure for the rest, or ${USE_TRANSIENT}`;
      throw new InputError(reason, [...path, "traction"]);
    }
    if (!pull && !fluidityGradient) continue;
    quadratureOn(space, facets).forEach(({ nodes, weights, values, positions }) =>
      positions.forEach((x, q) => {
        const arm = axisymmetric ? x[0] : 1;
        const area = weights[q] * (axisymmetric ? 2 * Math.PI * arm : 1);
        const force =
          arm * constantAt({ value: pull?.[along] ?? 0, path: [...path, "traction"] }, x);
        const slope = constantAt(
          { value: fluidityGradient ?? 0, path: [...path, "fluidityGradient"] },
          x,
        );
        nodes.forEach((node, n) => {
          traction[node] += area * values[q * nodes.length + n] * force;
          flux[node] += area * values[q * nodes.length + n] * slope;
        });
      }),
    );
  }
  const pressure = hydrostatic(body, along, conditions, warnings);
  const held = speed.filter((value) => !Number.isNaN(value));
  const asOne = held.every((value) => Math.abs(value - held[0]) <= 1e-12 * Math.abs(value));
  const commonSpeed = asOne ? held[0] : undefined;
  return {
    body,
    along,
    pressure,
    speed,
    commonSpeed,
    fluidity: spread(fluidity, body),
    traction,
    flux,
  };
}
