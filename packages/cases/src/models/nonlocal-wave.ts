import { InputError, requireCount, requirePositive, withinOption } from "@np/core";
import { meshBox } from "@np/core/generators";
import type { Field } from "@np/core/mesh";
import { nonlocalWave, waveDispersion, type BondForce, type WaveMaterial } from "@np/peridynamics";
import * as z from "zod";
import { barDomain, barEnds } from "../domain/bar.js";
import { defineModel, type Problem } from "../model.js";
import { choice, method, object, variants } from "../schema/building-blocks.js";

const CURVES = ["frequency", "phaseVelocity", "groupVelocity"] as const;
const MAX_SAMPLES = 100_000;

/** Dispersion curves as a steady problem, whose x is the wavenumber. */
function dispersionCurves(
  material: WaveMaterial,
  { upTo, cells = 200 }: { upTo: number; cells?: number },
): Problem {
  const mesh = withinOption(["dispersion"], () => {
    if (requireCount(cells, ["cells"]) > MAX_SAMPLES) {
      throw new InputError(`is ${cells}; a curve needs at most ${MAX_SAMPLES}`, ["cells"]);
    }
    return meshBox({ box: [[0], [requirePositive(upTo, ["upTo"])]], cells: [cells] });
  });
  try {
    const curves = waveDispersion({ ...material, wavenumbers: mesh.coordinates });
    const field = (name: (typeof CURVES)[number]): [string, Field] => [
      name,
      { location: "point", components: 1, values: curves[name] },
    ];
    const diagnostics = {
      youngsModulus: curves.youngsModulus,
      longWaveSpeed: curves.phaseVelocity[0],
    };
    const fields = Object.fromEntries(CURVES.map(field));
    return {
      method: "dispersion",
      axis: "wavenumber",
      mesh,
      fields: CURVES,
      solve: () => ({ time: 0, mesh, fields, diagnostics, warnings: [] }),
    };
  } catch (error) {
    const ofRange = error instanceof InputError && error.path[0] === "wavenumbers";
    throw ofRange ? new InputError(error.reason, ["dispersion", "upTo"]) : error;
  }
}

export const model = defineModel({
  keys(values) {
    const { number, varying, functionOf } = values;
    const radial = { coefficient: functionOf("r") };
    const force: z.ZodType<BondForce> = z.union([
      functionOf("xi", "eta"),
      variants("name", {
        "bond-stretch": radial,
        quadratic: radial,
        cubic: radial,
        isotropic: { coefficient: functionOf("r", "length") },
      }),
    ]);
    const end = object({ region: choice(["xMin", "xMax", "layer"]), value: number.optional() });
    const shared = {
      space: choice(["midpoint", "gauss", "spectral"]).optional(),
      form: choice(["direct", "linear", "trapezoid", "taylor"]).optional(),
      degree: number.optional().describe("Of the Taylor form."),
      shift: number.optional().describe("Added to every squared frequency; it only adds error."),
    };
    return {
      domain: object({ ...barDomain(values), periodic: z.boolean().optional() }).optional(),
      density: number.describe("Mass per length."),
      micromodulus: z
        .union([functionOf("r"), object({ youngsModulus: number, length: number })])
        .optional()
        .describe("The stiffness of a bond of length r, or the constants of a Gaussian."),
      force: force
        .optional()
        .describe("A nonlinear force instead: a named one, or a formula of xi and eta."),
      horizon: number.optional().describe("The longest bond."),
      load: varying.optional().describe("Force per length."),
      initial: object({
        displacement: varying.optional(),
        velocity: varying.optional(),
      }).optional(),
      boundary: z
        .union([
          z.array(end),
          z.string().pipe(z.literal("free", { error: "give free, or a list of clamped ends" })),
        ])
        .optional()
        .describe("Clamped ends. Left out, the bar stands for an infinite one."),
      corrections: object({ volume: choice(["none", "linear"]).optional() }).optional(),
      method: method({
        verlet: { ...shared, allowUnstable: z.boolean().optional() },
        "implicit-midpoint": shared,
        trigonometric: { ...shared, loadRule: choice(["gauss", "midpoint"]).optional() },
      }).optional(),
      dispersion: object({
        upTo: number.describe("The largest wavenumber."),
        cells: number.optional(),
      })
        .optional()
        .describe("Computes the material's dispersion curves, and no motion."),
    };
  },

  build({ keys, on }) {
    const { dispersion, density, micromodulus, force, horizon, ...bar } = keys;
    if (dispersion) {
      const [unused] = Object.keys(bar);
      if (unused)
        throw new InputError("has no effect on dispersion curves; remove one of the two", [unused]);
      return dispersionCurves({ density, micromodulus, force, horizon }, dispersion);
    }
    const { domain } = keys;
    if (!domain)
      throw new InputError("is missing; give one such as { box: [[0], [1]], cells: [100] }", [
        "domain",
      ]);
    const simulation = nonlocalWave({ ...on(barEnds(domain)), domain });
    const name = keys.method?.name ?? (force ? "verlet" : "trigonometric");
    return {
      method: name,
      mesh: simulation.snapshot([]).mesh,
      simulation,
      get stableStep() {
        return name === "verlet" ? simulation.verletLimits().spectral : undefined;
      },
    };
  },
});
