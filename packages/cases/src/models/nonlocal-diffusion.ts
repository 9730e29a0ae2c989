import { InputError, isSteady } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { writeMatrixMarket } from "@np/io";
import { prepareNonlocalDiffusion, type NonlocalDiffusionOptions } from "@np/nonlocal-fem";
import type { NonlocalProblem, NonlocalSystem } from "@np/nonlocal-fem";
import * as z from "zod";
import { buildMesh, cellDomain } from "../domain/cells.js";
import { defineModel, type Problem } from "../model.js";
import { choice, method, object } from "../schema/building-blocks.js";
import { source, type Values } from "../schema/values.js";

/** A name or a formula. A word that is neither was meant as a name, and gets that error. */
function kernelKey(values: Values): z.ZodType<NonlocalDiffusionOptions["kernel"]> {
  const [named, formula] = [choice(["constant", "rational"]), values.functionOf("r")];
  return source.transform((input, context) => {
    const [asName, asFormula] = [named.safeParse(input), formula.safeParse(input)];
    if (asName.success || asFormula.success) return asName.data ?? asFormula.data;
    const [{ message }] = (/^[a-z]+$/i.test(String(input)) ? asName : asFormula).error.issues;
    context.issues.push({ code: "custom", message, input });
    return z.NEVER;
  });
}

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
    const { number, region, data } = values;
    const solver = {
      operator: choice(["fft", "matrix"]).optional().describe("Left out, fft on a uniform grid."),
      tolerance: number.optional().describe("Relative residual of the linear solves."),
    };
    return {
      domain: cellDomain(values).omit({ periodic: true }),
      horizon: number.describe("The radius within which points interact."),
      kernel: kernelKey(values)
        .optional()
        .describe("constant, rational, or a formula of the distance r."),
      ball: choice(["round", "square"]).optional(),
      diffusivity: number.optional().describe("The second moment to which the kernel is scaled."),
      normalize: z.boolean().optional().describe("With false, the formula is the kernel itself."),
      source: data.optional(),
      layer: object({
        thickness: number.optional().describe("Of the layer that is built round the domain."),
        region: region.optional().describe("The cells of the mesh that are the layer."),
      }).optional(),
      boundary: z
        .array(object({ region, value: data }))
        .optional()
        .describe("The values on the layer. Left out, 0."),
      initial: object({ u: data.optional() }).optional(),
      writeMatrix: z.boolean().optional().describe("Writes the system as Matrix Market files."),
      method: method({
        mollified: {
          width: number.optional().describe("Half the width of the smoothed cut-off."),
          levels: number.optional().describe("Depth of the adaptive rule."),
          minLevels: number.optional(),
          form: choice(["rows", "symmetric"]).optional(),
          ...solver,
        },
        optimized: {
          pointsPerRadius: number.optional(),
          weights: choice(["centred", "least-norm"]).optional(),
          outerPoints: z.union([number, choice(["split"])]).optional(),
          extension: number.optional(),
          ...solver,
        },
      }).optional(),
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
