import { InputError } from "@np/core";
import { meshBox } from "@np/core/generators";
import type { Field } from "@np/core/mesh";
import { requireCount, requirePositive, withinOption } from "@np/core/options";
import { periodicAxes } from "@np/core/points";
import { nonlocalWave, waveDispersion, type BondForce, type WaveMaterial } from "@np/peridynamics";
import * as z from "zod";
import { wholeBar } from "../domain/whole-box.js";
import { defineModel, type Problem } from "../model.js";
import { choice, listOrWord, method, object, term } from "../schema/building-blocks.js";
import { gridDomain } from "../schema/domain.js";
import { allowUnstable, initialMotion, volumeCorrection } from "../schema/usual-keys.js";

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
    const { number, data, functionOf } = values;
    const radial = { coefficient: functionOf("r").describe("A number, or a formula of r.") };
    const force: z.ZodType<BondForce> = term(functionOf("xi", "eta"), {
      "bond-stretch": radial,
      quadratic: radial,
      cubic: radial,
      isotropic: {
        coefficient: functionOf("r", "length").describe("A formula of r and the present length."),
      },
    });
    const gaussian = object({
      youngsModulus: number.describe("The modulus that long waves see."),
      length: number.describe("The width of the Gaussian."),
    });
    const end = object({
      region: choice(["xMin", "xMax", "layer"]).describe("One end, or layer for both."),
      value: number.optional().describe("Its displacement. Left out, 0."),
    });
    const shared = {
      space: choice(["midpoint", "gauss", "spectral"]).optional().describe("Where the nodes lie."),
      form: choice(["direct", "linear", "trapezoid", "taylor"])
        .optional()
        .describe("The approximation of a nonlinear force."),
      degree: number.optional().describe("Of the Taylor form."),
      shift: number.optional().describe("Added to every squared frequency; it only adds error."),
    };
    const loadRule = choice(["gauss", "midpoint"])
      .optional()
      .describe("How a load that changes is integrated over a step.");
    return {
      domain: gridDomain(values).optional(),
      density: number.describe("Mass per length."),
      micromodulus: z
        .union([functionOf("r"), gaussian])
        .optional()
        .describe("The stiffness of a bond of length r, or the constants of a Gaussian."),
      force: force
        .optional()
        .describe("A nonlinear force instead: a named one, or a formula of xi and eta."),
      horizon: number.optional().describe("The longest bond."),
      load: data.optional().describe("Force per length."),
      initial: initialMotion(data),
      boundary: listOrWord(end, ["free"])
        .optional()
        .describe("Clamped ends. Left out, the bar stands for an infinite one."),
      corrections: object({ volume: volumeCorrection }).optional().describe("Of the bonds."),
      method: method({
        verlet: { ...shared, allowUnstable },
        "implicit-midpoint": shared,
        trigonometric: { ...shared, loadRule },
      }),
      dispersion: object({
        upTo: number.describe("The largest wavenumber."),
        cells: number.optional().describe("Intervals up to it. Left out, 200."),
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
    const periodic = periodicAxes(domain.periodic, 1, ["domain", "periodic"]).length > 0;
    const simulation = nonlocalWave({ ...on(wholeBar(domain)), domain: { ...domain, periodic } });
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
