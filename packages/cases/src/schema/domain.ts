import type { Box } from "@np/core/mesh";
import * as z from "zod";
import { object, variants } from "./building-blocks.js";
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

/** The lowest and the highest corner. */
export function box({ number }: Values): z.ZodType<Box> {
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
