import { cellShapes, type Box, type CellType } from "@np/core/mesh";
import * as z from "zod";
import { choice, flag, object, variants } from "./building-blocks.js";
import type { Optional, Values } from "./values.js";

/** A shape as a case file gives it. */
export type ShapeKeys =
  | { type: "box"; box: Box }
  | { type: "disc" | "ball"; centre?: number[]; radius: number }
  | { type: "cylinder"; from: number[]; to: number[]; radius: number }
  | { type: "polygon"; vertices: number[][] };

/** A mesh file, relative to the case. */
export interface MeshKeys {
  mesh?: string;
  scale?: number;
  refine?: number;
  nodeSets?: Record<string, string>;
}

/** The `domain` of a model that works on points. */
export interface PointDomainKeys extends MeshKeys {
  box?: Box;
  shape?: ShapeKeys;
  holes?: ShapeKeys[];
  where?: (x: readonly number[]) => boolean;
  cells?: number[];
  spacing?: number;
}

/** The `domain` of a model that works on cells. */
export interface CellDomainKeys extends Omit<PointDomainKeys, "nodeSets" | "where"> {
  element?: CellType;
  grading?: number;
}

type Schemas<Keys> = { [Key in keyof Keys]-?: Optional<NonNullable<Keys[Key]>> };
type Axis = "x" | "y" | "z";
type GridShape = { box: z.ZodType<Box> } & Schemas<{
  cells: number[];
  spacing: number;
  periodic: boolean | Axis[];
}>;
type CellShape = Schemas<CellDomainKeys> & Pick<GridShape, "periodic">;

/** The lowest and the highest corner. */
export function box({ number }: Pick<Values, "number">): z.ZodType<Box> {
  const error = "give two corners, such as [[0, 0], [2, 1]], or [[0], [1]] in 1D";
  const corner = z.array(number, { error });
  return z.tuple([corner, corner], { error }).describe("The lowest and the highest corner.");
}

/** Some components of a vector, by the names of their axes. */
export function byAxis<Value>(value: z.ZodType<Value>): z.ZodType<Partial<Record<Axis, Value>>> {
  const along = (axis: Axis): Optional<Value> => value.optional().describe(`Along ${axis}.`);
  return object({ x: along("x"), y: along("y"), z: along("z") });
}

function shape(values: Values): z.ZodType<ShapeKeys> {
  const { number, point } = values;
  const radius = number.describe("Its radius.");
  const round = { centre: point.optional().describe("Left out, the origin."), radius };
  return variants("type", {
    box: { box: box(values) },
    disc: round,
    ball: round,
    cylinder: {
      from: point.describe("The centre of one end."),
      to: point.describe("The centre of the other end."),
      radius,
    },
    polygon: { vertices: z.array(point).describe("Its corners, in order.") },
  });
}

function gridKeys(values: Values): GridShape {
  return {
    box: box(values),
    cells: values.point.optional().describe("The number of cells along each axis."),
    spacing: values.number.optional().describe("The width of a cell, in place of cells."),
    periodic: z
      .union([flag, z.array(choice(["x", "y", "z"]))])
      .optional()
      .describe("True, or the axes that wrap round."),
  };
}

/** What domains of points and of cells share. */
function bodyKeys(values: Values): Schemas<Omit<PointDomainKeys, "nodeSets" | "where">> {
  const { number } = values;
  const { box, cells, spacing } = gridKeys(values);
  return {
    box: box.optional(),
    shape: shape(values).optional().describe("A disc, ball, cylinder or polygon."),
    mesh: z.string().optional().describe("A mesh file, by its path from the case file."),
    cells,
    spacing,
    holes: z.array(shape(values)).optional().describe("Shapes to cut away."),
    scale: number.optional().describe("Multiplies the mesh's coordinates."),
    refine: number.optional().describe("How many times to halve every edge of a mesh."),
  };
}

/** The schema of {@link PointDomainKeys}. */
export function pointDomain(values: Values): z.ZodType<PointDomainKeys> {
  return object({
    ...bodyKeys(values),
    nodeSets: z
      .record(z.string(), z.string())
      .optional()
      .describe("The file of each group of a point cloud."),
    where: values.condition.optional().describe("Keeps only the points for which this holds."),
  }).describe("A lattice cut to a box, a shape or a closed surface; a mesh; or a point cloud.");
}

/** The `domain` of a model that lays its own grid on a box. */
export function gridDomain(values: Values): z.ZodObject<GridShape, z.core.$strict> {
  const boxOnly = (key: string): string | undefined =>
    ["shape", "mesh", "holes"].includes(key) ? "this model takes a plain box only" : undefined;
  return object(gridKeys(values), boxOnly).describe("A box, with its cells or their spacing.");
}

/** The schema of {@link CellDomainKeys}, and `periodic` for the model to honour or omit. */
export function cellDomain(values: Values): z.ZodObject<CellShape, z.core.$strict> {
  const elements = (Object.keys(cellShapes) as CellType[]).filter((type) => type !== "vertex");
  return object({
    ...bodyKeys(values),
    periodic: gridKeys(values).periodic,
    element: choice<CellType[]>(elements).optional().describe("The type of generated cells."),
    grading: values.number
      .optional()
      .describe("Above 1, cells shrink towards the ends of an interval or the rim of a disc."),
  }).describe("A box, a shape or a mesh file.");
}

/** A domain for a model that cannot wrap round. */
export function withoutPeriodic<Shape extends z.ZodRawShape>(
  domain: z.ZodObject<Shape, z.core.$strict>,
): z.ZodObject<Omit<Shape, "periodic">, z.core.$strict> {
  const rest = domain.omit({ periodic: true } as never).shape as Omit<Shape, "periodic">;
  const refusal = (key: string): string | undefined =>
    key === "periodic" ? "this model cannot wrap round; leave it out" : undefined;
  return object(rest, refusal).describe(domain.description ?? "");
}
