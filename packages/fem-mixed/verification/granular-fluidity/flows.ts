// The paper's three flows, under either solver.
import { run, scalarField, type Snapshot } from "@np/core";
import { meshBox } from "@np/core/generators";
import { findGroup } from "@np/core/mesh";
import { granularFlow, steadyGranularFlow } from "@np/fem-mixed";
import type { GranularFlowOptions, GranularMaterial, GranularMethod } from "@np/fem-mixed";
import { bandOf, beads, d, G, gap, layerWeight, ringPressure, ringSpeed } from "./beads.js";

/** Options that both solvers take. */
type Options = Omit<GranularFlowOptions, "method"> & { method?: GranularMethod };

const DEGREE = Math.PI / 180;
const height = 15 * d;

export interface FlowParams {
  V: number;
  P?: number;
  Ri?: number;
  elements: number | [radial: number, vertical: number];
  S?: number;
  B?: number;
  wallFluidity?: number;
  /** How far the wall goes, and at most in a step, in grain diameters. */
  travel?: number;
  maxStep?: number;
  /** Bricks on a wedge, in place of the axisymmetric section. */
  sectorDegrees?: number;
  law?: "local";
  solver?: "steady";
}

/** A problem, how to run it, and how to read it. */
export interface Flow {
  readonly options: Options;
  readonly speed: number;
  readonly travel: number;
  readonly maxStep: number;
  /** The points across the gap, from the moving wall on. */
  readonly line: number[];
  /** μ on the moving wall. */
  muWall(result: Snapshot): number;
}

function materialOf({
  S = beads.shearModulus,
  B = beads.bulkModulus,
  law,
}: FlowParams): GranularMaterial {
  const material = { ...beads, shearModulus: S, bulkModulus: B };
  return law ? { ...material, type: law, nonlocalAmplitude: undefined } : material;
}

/** The sum of a field over a group. */
export function total(result: Snapshot, field: string, group: string): number {
  const { values } = scalarField(result, field);
  return findGroup(result.mesh, group).points.reduce((sum, point) => sum + values[point], 0);
}

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);

/** Section 6.1: a plate dragged over a periodic column of bricks. */
export function plane(params: FlowParams): Flow {
  const { V, P = 6.67, wallFluidity: fluidity, travel = 1 } = params;
  const cells = Number(params.elements);
  const [side, pressure, speed] = [gap / cells, P * layerWeight, V * Math.sqrt(G * d)];
  const mesh = meshBox({
    box: [
      [0, 0, 0],
      [side, side, gap],
    ],
    cells: [1, 1, cells],
  });
  return {
    options: {
      domain: { ...mesh, periodic: ["x", "y"] },
      material: materialOf(params),
      gravity: [0, 0, -G],
      boundary: [
        { region: "zMin", velocity: [0, 0, 0] },
        { region: "zMax", pressure, velocity: { x: speed, y: 0 }, fluidity },
      ],
    },
    speed,
    travel,
    maxStep: 0.005,
    line: upTo(cells).map((i) => 4 * (cells - i)),
    muWall: (result) => total(result, "reaction.x", "zMax") / (pressure * side ** 2),
  };
}

/** Section 6.2: one row of cells across an annulus, pressed from outside. */
export function annulus(params: FlowParams): Flow {
  const { V, Ri = 60, wallFluidity: fluidity } = params;
  const cells = Number(params.elements);
  const [side, radius, speed] = [gap / cells, Ri * d, V * ringSpeed];
  return {
    options: {
      domain: meshBox({
        box: [
          [radius, 0],
          [radius + gap, side],
        ],
        cells: [cells, 1],
      }),
      geometry: "axisymmetric",
      material: materialOf(params),
      boundary: [
        { region: "all", velocity: { y: 0 } },
        { region: "xMin", velocity: { x: 0 }, angularVelocity: speed / radius, fluidity },
        { region: "xMax", angularVelocity: 0, pressure: ringPressure },
      ],
    },
    speed,
    travel: 4 * DEGREE * Ri,
    maxStep: 0.01 * DEGREE * Ri,
    line: upTo(cells),
    muWall: (result) =>
      total(result, "torque", "xMin") / (2 * Math.PI * radius ** 2 * side * ringPressure),
  };
}

/** Section 6.3: an open annulus with a smooth floor. Its line is on the surface. */
export function annulusWithGravity(params: FlowParams): Flow {
  const { V, Ri = 60, travel = 4 * DEGREE * Ri, maxStep = 0.01 * DEGREE * Ri } = params;
  const [radial, vertical] = params.elements as number[];
  const [radius, speed] = [Ri * d, V * Math.sqrt(G * d)];
  const angle = (params.sectorDegrees ?? 360) * DEGREE;
  const [material, angularVelocity, pressure] = [
    materialOf(params),
    speed / radius,
    0.1 * layerWeight,
  ];
  const section = (): Options => ({
    domain: meshBox({
      box: [
        [radius, 0],
        [radius + gap, height],
      ],
      cells: [radial, vertical],
    }),
    geometry: "axisymmetric",
    material,
    gravity: [0, -G],
    boundary: [
      { region: "xMin", velocity: { x: 0 }, angularVelocity },
      { region: "xMax", velocity: { x: 0 }, angularVelocity: 0 },
      { region: "yMin", velocity: { y: 0 } },
      { region: "yMax", pressure },
    ],
  });
  const wedge = (): Options => {
    const domain = meshBox({
      box: [
        [radius, 0, 0],
        [radius + gap, angle, height],
      ],
      cells: [radial, 1, vertical],
    });
    for (let at = 0, x = domain.coordinates; at < x.length; at += 3)
      [x[at], x[at + 1]] = [x[at] * Math.cos(x[at + 1]), x[at] * Math.sin(x[at + 1])];
    return {
      domain,
      sector: { from: "yMin", to: "yMax", angle },
      material,
      gravity: [0, 0, -G],
      boundary: [
        { region: "xMin", angularVelocity },
        { region: "xMax", angularVelocity: 0 },
        { region: "zMin", velocity: { z: 0 } },
        { region: "zMax", pressure },
      ],
    };
  };
  const load = (layerWeight / d) * height * (0.1 * d + height / 2);
  return {
    options: params.sectorDegrees ? wedge() : section(),
    speed,
    travel,
    maxStep,
    line: upTo(radial).map((i) => i + (params.sectorDegrees ? 2 : 1) * vertical * (radial + 1)),
    muWall: (result) => total(result, "torque", "xMin") / (angle * radius ** 2 * load),
  };
}

/** A run may stop once, at its present rate, the flow would change by less than this in as long again. */
const SETTLED = 5e-4;

/** The flow at the end of the wall's travel, or with `early` as soon as it has settled. */
export async function solve(flow: Flow, { solver }: FlowParams, early: boolean) {
  let result: Snapshot;
  let diagnostics: Readonly<Record<string, number>>;
  if (solver === "steady") ({ diagnostics, ...result } = steadyGranularFlow(flow.options));
  else {
    const bed = granularFlow(flow.options);
    const step = (flow.maxStep * d) / flow.speed;
    const until = (): boolean => early && (bed.relativeRate ?? Infinity) * bed.time < SETTLED;
    await run(bed, { end: (flow.travel * d) / flow.speed, step, until });
    [result, diagnostics] = [bed.snapshot(), bed.diagnostics()];
  }
  const along = (field: string, line = flow.line): number[] => {
    const { values } = scalarField(result, field);
    return line.map((point) => values[point]);
  };
  const turning = result.fields.angularVelocity !== undefined;
  const radii = flow.line.map((point) => result.mesh.coordinates[point * result.mesh.dimension]);
  const speeds = (line = flow.line): number[] =>
    turning
      ? along("angularVelocity", line).map((rate, i) => rate * radii[i])
      : along("velocity.x", line);
  return {
    result,
    diagnostics,
    along,
    speeds,
    measured: { muWall: flow.muWall(result), ...bandOf(speeds()) },
  };
}
