import { InputError } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { isSteady } from "@np/core/options";
import { writeMatrixMarket } from "@np/io";
import { prepareNonlocalDiffusion } from "@np/nonlocal-fem";
import type { NonlocalProblem, NonlocalSystem } from "@np/nonlocal-fem";
import * as z from "zod";
import { buildMesh } from "../domain/cells.js";
import { defineModel, type Problem } from "../model.js";
import { choice, flag, method, object, wordOr } from "../schema/building-blocks.js";
import { cellDomain, withoutPeriodic } from "../schema/domain.js";
import { iteration, where } from "../schema/usual-keys.js";

/** Lets conditions mention `layer`. Every point at which `boundary` is asked belongs to it. */
function withLayerName(mesh: Mesh): Mesh {
  if (mesh.groups.some(({ name }) => name === "layer")) return mesh;
  const points = new Int32Array(mesh.coordinates.length / mesh.dimension).map((_, point) => point);
  return { ...mesh, groups: [...mesh.groups, { name: "layer", points, cells: new Int32Array() }] };
}

function matrixFiles(problem: NonlocalProblem): Problem["attachments"] {
  try {
    problem.checkSystem();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, ["writeMatrix"]) : error;
  }
  let system: NonlocalSystem | undefined;
  const file = (part: keyof NonlocalSystem) => () =>
    writeMatrixMarket((system ??= problem.system())[part]);
  return { "matrix.mtx": file("matrix"), "mass.mtx": file("mass"), "load.mtx": file("load") };
}

export const model = defineModel({
  keys(values) {
    const { region, data } = values;
    const number = values.number.optional();
    const solver = {
      operator: choice(["fft", "matrix"]).optional().describe("Left out, fft on a uniform grid."),
      tolerance: iteration(values, "relative residual").tolerance,
    };
    const held = object({ region: where(values), value: data.describe("Of u there.") });
    return {
      domain: withoutPeriodic(cellDomain(values)),
      horizon: values.number.describe("The radius within which points interact."),
      kernel: wordOr(["constant", "rational"], values.functionOf("r"))
        .optional()
        .describe("constant, rational, or a formula of the distance r."),
      ball: choice(["round", "square"]).optional().describe("The shape of a neighbourhood."),
      diffusivity: number.describe("The second moment to which the kernel is scaled."),
      normalize: flag.optional().describe("With false, the formula is the kernel itself."),
      source: data.optional().describe("Added to u per time."),
      layer: object({
        thickness: number.describe("Of the layer that is built round the domain."),
        region: region.optional().describe("The cells of the mesh that are the layer."),
      })
        .optional()
        .describe("The collar on which the values are given."),
      boundary: z.array(held).optional().describe("The values on the layer. Left out, 0."),
      initial: object({ u: data.optional().describe("A formula or a data file. Left out, 0.") })
        .optional()
        .describe("The start."),
      writeMatrix: flag.optional().describe("Writes the system as Matrix Market files."),
      method: method({
        mollified: {
          width: number.describe("Half the width of the smoothed cut-off."),
          levels: number.describe("Depth of the adaptive rule."),
          minLevels: number.describe("Depth to which every cell is divided."),
          form: choice(["rows", "symmetric"]).optional().describe("Which terms are summed."),
          ...solver,
        },
        optimized: {
          pointsPerRadius: number.describe("Of the rule on a neighbourhood."),
          weights: choice(["centred", "least-norm"])
            .optional()
            .describe("Whether they start from the points' volumes, or from zero."),
          outerPoints: wordOr(["split"], values.number)
            .optional()
            .describe("Gauss points along each axis of a cell, or split to integrate exactly."),
          extension: number.describe("How far outside the layer points count for the weights."),
          ...solver,
        },
      }),
    };
  },

  build({ keys, on, time, files, threads }) {
    const { mesh, warnings } = buildMesh(keys.domain, files);
    const { initial, writeMatrix, ...given } = on(withLayerName(mesh));
    const moving = [
      initial !== undefined && ["initial"],
      !isSteady(given.source ?? 0) && ["source"],
      ...(given.boundary ?? []).map(({ value }, k) => !isSteady(value) && ["boundary", k, "value"]),
    ].find((path) => path !== false);
    if (moving && !time) {
      throw new InputError("needs a time; add time: { end: … }, or make the case steady", moving);
    }
    const problem = prepareNonlocalDiffusion({ ...given, domain: mesh, threads });
    const shared = {
      method: problem.method,
      mesh: problem.mesh,
      bytes: problem.bytes,
      attachments: writeMatrix ? matrixFiles(problem) : undefined,
    };
    if (time) return { ...shared, warnings, simulation: problem.evolve(initial) };
    const all = [...warnings, ...problem.warnings];
    return { ...shared, warnings: all, fields: problem.fields, solve: () => problem.solve() };
  },
});
