import type { Solution } from "@np/core";
import { maxNorm } from "@np/core/dense";
import { bounds, cellField, pointField, type Field } from "@np/core/mesh";
import type { Warnings } from "@np/core/stepping";
import { shareAmongTies } from "../body.js";
import { inertialRate } from "../material.js";
import { MovingWall } from "../wall.js";
import { cellMean, sample, stressRatios, type Flow } from "./flow.js";
import type { GaussPoints } from "./gauss-points.js";
import type { Section } from "./section.js";

/** Three per point: the force of the walls along the flow, or their torque around an axis. */
function reactions(
  { body, along, speed, traction }: Section,
  points: GaussPoints,
  { ratio }: Flow,
): Float64Array {
  const { cells, start, node, volume, arm, pressure, shape } = points;
  const force = new Float64Array(3 * speed.length);
  for (let cell = 0, at = 0; cell < cells; cell++) {
    for (let q = start[cell]; q < start[cell + 1]; q++) {
      for (let n = start[cell]; n < start[cell + 1]; n++, at += 3) {
        const stress =
          pressure[q] * (ratio[2 * q] * shape[at + 1] + ratio[2 * q + 1] * shape[at + 2]);
        force[3 * node[n] + along] +=
          volume[q] * (arm[q] * stress - body.weight[along] * shape[at]);
      }
    }
  }
  speed.forEach((held, point) => {
    const at = 3 * point + along;
    force[at] = Number.isNaN(held) ? 0 : force[at] - traction[point];
  });
  return shareAmongTies(force, body);
}

/** The fields and the totals of a flow. */
export function steadyResults(
  section: Section,
  points: GaussPoints,
  flow: Flow,
  warnings: Warnings,
): Omit<Solution, "warnings"> {
  const { body, along } = section;
  const { mesh, axisymmetric, grains } = body;
  const arm = (point: number): number =>
    axisymmetric ? mesh.coordinates[point * mesh.dimension] : 1;
  const reaction = reactions(section, points, flow);
  const moments = flow.speed.map((_, point) => reaction[3 * point + along]);
  const velocity = new Float64Array(reaction.length);
  const moving = new Set<number>();
  let [power, torque, pressing, flowRate] = [0, 0, 0, 0];
  flow.speed.forEach((speed, point) => {
    velocity[3 * point + along] = arm(point) * speed;
    reaction[3 * point + along] /= arm(point) || Infinity;
    if (!section.speed[point]) return;
    moving.add(point);
    power += moments[point] * speed;
    torque += moments[point];
  });
  const wall = new MovingWall(body, moving);
  wall.quadrature.forEach(({ nodes, weights, values, positions }) =>
    positions.forEach((x, q) => {
      const speed = nodes.reduce(
        (sum, node, n) => sum + values[q * nodes.length + n] * flow.speed[node],
        0,
      );
      const lever = axisymmetric ? 2 * Math.PI * x[0] ** 2 : 1;
      pressing += weights[q] * lever * section.pressure(x) * Math.abs(speed);
    }),
  );

  const sampled = sample(new Float64Array(3 * points.arm.length), points, flow.speed);
  const shearRate = points.arm.map((_, q) =>
    Math.sqrt(sampled[3 * q + 1] ** 2 + sampled[3 * q + 2] ** 2),
  );
  const ratios = new Float64Array(shearRate.length);
  stressRatios(ratios, points, flow.ratio, false);
  points.volume.forEach((volume, q) => (flowRate += volume * sampled[3 * q]));
  const cells = (values: Float64Array): Field =>
    cellField(points.lumped.map((_, cell) => cellMean(points, cell, values)));
  const fields = {
    velocity: pointField(velocity, 3),
    fluidity: pointField(flow.fluidity.slice()),
    pressure: cells(points.pressure),
    stressRatio: cells(ratios),
    shearRate: cells(shearRate),
    reaction: pointField(reaction, 3),
    ...(axisymmetric && {
      angularVelocity: pointField(flow.speed.slice()),
      torque: pointField(moments),
    }),
  };
  const [min, max] = bounds(mesh);
  const length = axisymmetric ? 2 * Math.PI : mesh.dimension === 3 ? max[along] - min[along] : 1;
  const diagnostics = {
    ...(wall.exists && {
      wallStressRatio: power / pressing,
      power,
      ...(axisymmetric && { torque }),
      bandWidth: wall.bandWidth(velocity),
    }),
    flowRate: flowRate / length,
    inertialNumber: fields.shearRate.values.reduce(
      (most, rate, cell) =>
        Math.max(most, rate / inertialRate(grains, fields.pressure.values[cell])),
      0,
    ),
    maxStressRatio: maxNorm(fields.stressRatio.values),
    minFluidity: flow.fluidity.reduce((a, b) => Math.min(a, b)),
    maxFluidity: maxNorm(flow.fluidity),
  };
  wall.checkBoundaryLayer((point) => section.fluidity[point] === 0, warnings);
  wall.checkFlow(diagnostics, warnings);
  return { time: 0, mesh, fields, diagnostics };
}
