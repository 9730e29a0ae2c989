// Not in the paper, whose nonlinear test is linear: a pulse under the cubic force, in each form.
import { run } from "@np/core";
import { nonlocalWave, type WaveMethod } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";

const HORIZON = 0.55;
const FORMS: Record<string, WaveMethod> = {
  direct: { form: "direct" },
  linear: { form: "linear" },
  taylor2: { form: "taylor", degree: 2 },
  trapezoid: { form: "trapezoid" },
};

const solve = memo(async (form: string) => {
  const bar = nonlocalWave({
    domain: { box: [[-10], [10]], spacing: 0.1 },
    density: 1,
    horizon: HORIZON,
    force: { name: "cubic", coefficient: 2.5 / HORIZON ** 5 },
    initial: { displacement: ([x]) => 0.2 * Math.exp(-x * x) },
    method: { name: "verlet", ...pick(FORMS, form) },
  });
  await run(bar, { end: 3, step: 0.01 });
  return bar.snapshot();
});

export const measure: Measure<{ form: string; x: number }> = async ({ params }) => {
  const { mesh, fields } = await solve(params.form);
  return fields.displacement.values[
    mesh.coordinates.findIndex((x) => Math.abs(x - params.x) < 1e-9)
  ];
};
