import { InputError, type Varying } from "@np/core";
import { bounds, cellDimension, type Box, type Mesh } from "@np/core/mesh";
import { isSteady, refuseKeys, requireCount, withinOption } from "@np/core/options";
import { grid, shapeBox, shapeFromMesh, type Periodic, type Shape } from "@np/core/points";
import { prepareBarycenter, prepareTransportDistance, type TransportOptions } from "@np/fem-mixed";
import * as z from "zod";
import { buildMesh } from "../domain/cells.js";
import { loadMesh } from "../domain/mesh-file.js";
import { wholeBox } from "../domain/whole-box.js";
import { defineModel, type CaseFiles } from "../model.js";
import { choice, flag, method, object } from "../schema/building-blocks.js";
import { box, cellDomain, type CellDomainKeys } from "../schema/domain.js";
import { iteration } from "../schema/usual-keys.js";
import type { FileValues, Values } from "../schema/values.js";

interface BodyKeys {
  body: string;
  scale?: number;
  fit?: Box;
}

type Input = Varying | BodyKeys;

const BODY_FILE = /\.(stl|obj|ply|off|msh|inp)$/i;
const RASTER_FILE = /\.(png|npy)$/i;
/** Pixels are usually finer than the Gauss points, and one sample each would miss thin strokes. */
const RASTER_SUBSAMPLES = 3;
const MAX_FRAMES = 1000;

/** A formula, a data file or a body. */
function densityKey(values: Values): z.ZodType<Input> {
  const body = object({
    body: z.string().describe("A mesh or a closed surface, whose inside has density 1."),
    scale: values.number.optional().describe("Multiplies its coordinates."),
    fit: box(values).optional().describe("A box into whose middle it is scaled, instead."),
  });
  return z.union([
    values.data,
    z
      .string()
      .regex(BODY_FILE)
      .transform((file) => ({ body: file })),
    body,
  ]);
}

/** Scales a mesh alike along all axes, and moves it, to lie in the middle of a box. */
function fitted(mesh: Mesh, [low, high]: Box): Mesh {
  const { dimension } = mesh;
  if (low.length !== dimension)
    throw new InputError(`the body is in ${dimension}D; give a box to match`, ["fit"]);
  withinOption(["fit"], () => shapeBox([low, high]));
  const [min, max] = bounds(mesh);
  const scale = Math.min(...low.map((_, a) => (high[a] - low[a]) / (max[a] - min[a])));
  const place = (x: number, a: number): number =>
    (low[a] + high[a] + scale * (2 * x - min[a] - max[a])) / 2;
  return { ...mesh, coordinates: mesh.coordinates.map((x, k) => place(x, k % dimension)) };
}

function loadBody(keys: BodyKeys, files: CaseFiles): Shape {
  if (keys.fit) refuseKeys(keys, ["scale"], "fit sets the size; leave one of the two out");
  const mesh = loadMesh(keys.body, keys, files, "body");
  const placed = keys.fit ? fitted(mesh, keys.fit) : mesh;
  return withinOption(["body"], () => shapeFromMesh(placed));
}

/** A plain box stays a box, on which the linear step is far cheaper than on its mesh. */
function readDomain(
  keys: CellDomainKeys & { periodic?: Periodic },
  files: CaseFiles,
): { domain: TransportOptions["domain"]; outline: Mesh; warnings: readonly string[] } {
  const { box, cells, spacing, periodic, refine = 0, ...others } = keys;
  if (box && Object.values(others).every((value) => value === undefined)) {
    return withinOption(["domain"], () => {
      const counts = grid({ box, cells, spacing }).cells;
      const domain = {
        box,
        periodic,
        cells: counts.map((count) => count * 2 ** requireCount(refine, ["refine"], 0)),
      };
      return { domain, outline: wholeBox(domain), warnings: [] };
    });
  }
  withinOption(["domain"], () =>
    refuseKeys(keys, ["periodic"], "works only on a plain box; leave it out"),
  );
  const { mesh, warnings } = buildMesh(keys, files);
  return { domain: mesh, outline: mesh, warnings };
}

export const model = defineModel({
  keys(values) {
    const number = values.number.optional();
    const numbers = z.array(values.number);
    const densities = z.array(densityKey(values));
    return {
      domain: cellDomain(values),
      inputs: densities.describe("Formulas, data files, or bodies as { body: FILE, scale | fit }."),
      targets: densities
        .optional()
        .describe("One for each input: finds the distance to them, not a barycenter."),
      weights: numbers.optional().describe("One for each input."),
      normalize: flag.optional().describe("Scales every density to mass 1."),
      alpha: number.describe("Strength of the reactions."),
      reactions: z
        .union([z.array(numbers), z.string().pipe(choice(["cycle", "all-pairs"]))])
        .optional()
        .describe("Which inputs react: cycle, all-pairs, or a matrix with a row for each."),
      mobility: choice(["density", "constant"])
        .optional()
        .describe("Of the growth of a single species."),
      beta: z.union([values.number, numbers]).optional().describe("Strength of the entropy."),
      duration: number.describe("The time that the paths take."),
      frames: number.describe("Intervals between the frames of the paths."),
      method: method({
        "primal-dual": {
          degree: number.describe("Gauss points of a cell, along each axis and time."),
          timeCells: number.describe(
            "Cells in time. Left out, they follow from how far mass travels.",
          ),
          subsamples: number.describe("Samples of an input per axis, around each Gauss point."),
          ...iteration(values, "relative change and residual"),
          stepRatio: number.describe("One fixed primal step, in units of density."),
          stepProduct: number.describe("The product of the primal and the dual step, at most 1."),
          relaxation: number.describe("Lengthens each update; below 2."),
          linearStep: choice(["exact", "sweep"])
            .optional()
            .describe("Solves for all inputs at once, or for one after the other."),
          solver: choice(["direct", "multigrid"]).optional().describe("Of the linear step."),
          start: choice(["coarse", "inputs"]).optional().describe("The first guess."),
          floor: number.describe("The lowest density."),
          ceiling: number.describe("The highest density."),
          checkMasses: flag
            .optional()
            .describe("With false, masses that admit no solution give only a warning."),
        },
      }),
    };
  },

  build({ keys, on, files, threads }) {
    const { domain, outline, warnings } = readDomain(keys.domain, files);
    const { inputs, targets, weights, mobility, frames = 20, ...given } = on(outline);
    if (requireCount(frames, ["frames"]) > MAX_FRAMES)
      throw new InputError(`is ${frames}; give ${MAX_FRAMES} at most`, ["frames"]);
    const read = (key: string, list: readonly Input[]): (Varying | Shape)[] =>
      list.map((density, i) => {
        if (typeof density === "object")
          return withinOption([key, i], () => loadBody(density, files));
        if (isSteady(density)) return density;
        throw new InputError("depends on t; give a formula of x, y and z", [key, i]);
      });
    const subsamples = [...inputs, ...(targets ?? [])].some((input) =>
      RASTER_FILE.test((input as Partial<FileValues>).file ?? ""),
    )
      ? RASTER_SUBSAMPLES
      : undefined;
    const options = {
      ...given,
      domain,
      inputs: read("inputs", inputs),
      method: { subsamples, ...given.method },
      threads,
    };
    if (targets) refuseKeys(keys, ["weights"], "is for a barycenter; leave it or targets out");
    else refuseKeys(keys, ["mobility"], "is for a distance; give targets, or leave it out");
    const solver = targets
      ? prepareTransportDistance({ ...options, targets: read("targets", targets), mobility })
      : prepareBarycenter({ ...options, weights });
    const paths = solver.frames.bind(solver);
    return {
      method: "primal-dual",
      mesh: solver.mesh,
      fields: solver.fields,
      iteration: Object.assign(solver, { frames: () => paths(frames) }),
      highlight: () => "paths",
      isosurface: cellDimension(solver.mesh) === 3,
      warnings,
    };
  },
});
