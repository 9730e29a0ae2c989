import { cellShapes, type Box, type CellType } from "@np/core/mesh";
import * as z from "zod";
import { choice, object, variants } from "./building-blocks.js";
import type { Values } from "./values.js";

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

/** The lowest and the highest corner. */
export function box({ number }: Pick<Values, "number">): z.ZodType<Box> {
  const error = "give two corners, such as [[0, 0], [2, 1]], or [[0], [1]] in 1D";
  const corner = z.array(number, { error });
  return z.tuple([corner, corner], { error });
}

function shape(values: Values): z.ZodType<ShapeKeys> {
  const { number, point } = values;
  const round = { centre: point.optional(), radius: number };
  return variants("type", {
    box: { box: box(values) },
    disc: round,
    ball: round,
    cylinder: { from: point, to: point, radius: number },
    polygon: { vertices: z.array(point) },
  });
}

/** The schema of {@link PointDomainKeys}. */
export function pointDomain(values: Values): z.ZodType<PointDomainKeys> {
  return object({
    box: box(values).optional(),
    shape: shape(values).optional(),
    mesh: z.string().optional().describe("A mesh, point cloud or closed surface."),
    scale: values.number.optional().describe("Multiplies the mesh's coordinates."),
    refine: values.number
      .optional()
      .describe("How many times to halve the edges of a mesh's cells."),
    nodeSets: z
      .record(z.string(), z.string())
      .optional()
      .describe("Files of a point cloud's groups."),
    holes: z.array(shape(values)).optional().describe("Shapes to cut away."),
    where: values.condition.optional().describe("Keeps only the points for which this holds."),
    cells: values.point.optional().describe("Cells along each axis."),
    spacing: values.number.optional().describe("Distance between points."),
  });
}

type Optional<Value> = z.ZodOptional<z.ZodType<Value>>;
type Axis = "x" | "y" | "z";
type GridShape = {
  box: z.ZodType<Box>;
  cells: Optional<number[]>;
  spacing: Optional<number>;
  periodic: Optional<boolean | Axis[]>;
};
type CellShape = {
  [Key in keyof CellDomainKeys]-?: Optional<NonNullable<CellDomainKeys[Key]>>;
} & Pick<GridShape, "periodic">;

/** The `domain` of a model that lays its own grid on a box. */
export function gridDomain(values: Values): z.ZodObject<GridShape, z.core.$strict> {
  return object({
    box: box(values),
    cells: values.point.optional().describe("Cells along each axis."),
    spacing: values.number.optional().describe("The width of a cell."),
    periodic: z
      .union([z.boolean(), z.array(choice(["x", "y", "z"]))])
      .optional()
      .describe("True, or the axes that wrap round."),
  });
}

/** The schema of {@link CellDomainKeys}, and `periodic` for the model to honour or omit. */
export function cellDomain(values: Values): z.ZodObject<CellShape, z.core.$strict> {
  const elements = (Object.keys(cellShapes) as CellType[]).filter((type) => type !== "vertex");
  return object({
    ...gridDomain(values).shape,
    box: box(values).optional(),
    shape: shape(values).optional(),
    holes: z.array(shape(values)).optional().describe("Shapes to cut away."),
    element: choice<CellType[]>(elements).optional().describe("The type of generated cells."),
    grading: values.number
      .optional()
      .describe("Above 1, cells shrink towards the ends of an interval or the rim of a disc."),
    mesh: z.string().optional().describe("A mesh file."),
    scale: values.number.optional().describe("Multiplies the mesh's coordinates."),
    refine: values.number.optional().describe("How many times to halve every edge."),
  });
}
