// Figures 2 and 4: steady errors in the norm (91), and the order of Newton's method.
import { granularFlow } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import { interpolate } from "./beads.js";
import { annulus, plane, solve } from "./flows.js";
import { profile } from "./profiles.js";

interface Params {
  flow: string;
  elements: number | [coarse: number, fine: number];
  wallFluidity?: number;
}

const V = 1e-3;
type Fields = Record<"Speed" | "Fluidity", ArrayLike<number>>;

const steady = memo(
  async (flow: string, elements: number, wallFluidity?: number): Promise<Fields> => {
    const params = { V, elements, wallFluidity, solver: "steady" } as const;
    const { speeds, along } = await solve(pick({ plane, annulus }, flow)(params), params, false);
    return { Speed: speeds(), Fluidity: along("fluidity") };
  },
);

/** The boundary layer at a wall without fluidity needs more than 1800 elements. */
async function reference({ flow, wallFluidity }: Params): Promise<Fields> {
  if (wallFluidity === undefined) return steady(flow, 1800);
  const { fields } = profile({ V, wallFluidity, ...(flow === "plane" ? { P: 6.67 } : { Ri: 60 }) });
  return { Speed: fields.velocity.values, Fluidity: fields.fluidity.values };
}

function trapezoidNorm(values: number[]): number {
  const last = values.length - 1;
  return Math.sqrt(
    values.reduce((sum, value, i) => sum + value ** 2 / (i % last ? 1 : 2), 0) / last,
  );
}

async function error(params: Params, elements: number, name: string): Promise<number> {
  const exact = pick(await reference(params), name);
  const values = pick(await steady(params.flow, elements, params.wallFluidity), name);
  const gaps = Array.from(values, (value, i) => value - interpolate(exact, i / elements));
  return trapezoidNorm(gaps) / trapezoidNorm(Array.from(exact));
}

/** In the increment after the one in which the bed first yields. */
function newtonOrder(elements: number): number {
  const method = { reuseJacobian: false, tolerance: 1e-12 };
  const bed = granularFlow({ ...plane({ V, elements }).options, method });
  while (bed.diagnostics().inertialNumber < 1e-12) bed.step(bed.suggestedStep());
  bed.step(bed.suggestedStep());
  const [first, second, third] = bed.newtonUpdates.filter((size) => size > 1e-12).slice(-3);
  return Math.log(third / second) / Math.log(second / first);
}

export const measure: Measure<Params> = async ({ params, quantity }) => {
  const { elements } = params;
  if (quantity === "newtonOrder") return newtonOrder(Number(elements));
  const name = quantity.replace(/^(l2Error|order)/, "");
  if (typeof elements === "number") return error(params, elements, name);
  const [coarse, fine] = await Promise.all(elements.map((count) => error(params, count, name)));
  return Math.log(coarse / fine) / Math.log(elements[1] / elements[0]);
};
