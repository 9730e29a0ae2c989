import { formatNumber } from "@np/core/options";
import type { SmoothFunction } from "../energy/api.js";
import type { Flow } from "../flow/api.js";
import { alongLine } from "../line/terms.js";

/**
 * A term, divided between the two times of a step. A spring, which resists the step's own motion,
 * adds a quadratic to the implicit part and takes it from the explicit one.
 */
export interface Parts {
  readonly whole?: SmoothFunction;
  readonly implicit?: SmoothFunction;
  readonly explicit?: SmoothFunction;
  /** The curvature of a spring that is always there. */
  readonly spring: number;
  /** The curvature that would make the split convex. A step takes what its friction does not give. */
  readonly needed: number;
  /** Why the energy may rise. */
  readonly doubt?: string;
}

const SAMPLES = 2048;
const NONE: Parts = { spring: 0, needed: 0 };

/** The lowest and highest curvature at some places. Noise, judged by the slopes, counts as 0. */
function curvatureRange(
  curve: SmoothFunction | undefined,
  places: readonly number[],
  length: number,
): number[] {
  if (!curve) return [0, 0];
  let [lowest, highest, steepest] = [Infinity, -Infinity, 0];
  for (const s of places) {
    const [slope, curvature] = [curve.slope(s), curve.curvature(s)];
    if (!Number.isFinite(slope + curvature)) continue;
    [lowest, highest] = [Math.min(lowest, curvature), Math.max(highest, curvature)];
    steepest = Math.max(steepest, Math.abs(slope));
  }
  const counts = (value: number): boolean =>
    Number.isFinite(value) && Math.abs(value) > (1e-6 * steepest) / length;
  return [lowest, highest].map((value) => (counts(value) ? value : 0));
}

const evenly = (from: number, to: number): number[] =>
  Array.from({ length: SAMPLES }, (_, k) => from + ((k + 0.5) / SAMPLES) * (to - from));

/** Warns of a user's split whose parts bend the wrong way. */
function checkSplit(
  flow: Flow,
  key: string,
  { implicit, explicit }: Pick<Parts, "implicit" | "explicit">,
  range: (curve?: SmoothFunction) => number[],
): string | undefined {
  const fault =
    range(implicit)[0] < 0
      ? "implicit is not convex"
      : range(explicit)[1] > 0 && "explicit is not concave";
  if (!fault) return undefined;
  const mend = "give the term whole, and a split is found";
  flow.warnings.add(key, `${key}.${fault}, so the energy may rise at long steps; ${mend}`);
  return `${key}.${fault}`;
}

/** Splits the potential, over the domain and, with a free boundary, as far again on each side. */
export function splitPotential(flow: Flow): Parts {
  const { potential } = flow.energy;
  if (!potential) return NONE;
  const [[low], [high]] = flow.box;
  const margin = flow.boundary === "free" && !potential.split ? high - low : 0;
  const places = evenly(low - margin, high + margin);
  const range = (curve?: SmoothFunction): number[] => curvatureRange(curve, places, high - low);
  const whole = alongLine(potential);
  if (potential.split) {
    const { implicit, explicit } = potential.split;
    const parts = {
      implicit: implicit && alongLine(implicit),
      explicit: explicit && alongLine(explicit),
    };
    return { ...NONE, whole, ...parts, doubt: checkSplit(flow, "potential", parts, range) };
  }
  const [lowest, highest] = range(whole);
  if (highest <= 0) return { ...NONE, whole, explicit: whole };
  return { whole, implicit: whole, spring: 0, needed: Math.max(0, -lowest) };
}

/** Splits the kernel. Nodes keep their order, so only its curvature at distances above 0 counts. */
export function splitInteraction(flow: Flow): Parts {
  const { interaction: whole } = flow.energy;
  if (!whole) return NONE;
  const reach = (flow.boundary === "free" ? 3 : 1) * (flow.box[1][0] - flow.box[0][0]);
  const near = 1e-4 * flow.scales.length;
  const places = [...evenly(0, reach), ...evenly(near, 100 * near)];
  const range = (curve?: SmoothFunction): number[] => curvatureRange(curve, places, reach);
  const isQuadratic = ([lowest, highest]: number[]): boolean =>
    lowest >= 0 && highest - lowest <= 1e-6 * highest;
  const grows = (f: SmoothFunction["slope"]): boolean =>
    Math.abs(f(near / 100)) > 1.5 * Math.abs(f(near));
  if (grows(whole.slope)) {
    const message = `the interaction's force has no bound at short distances (${formatNumber(whole.slope(near / 100), 2)} at ${formatNumber(near / 100, 2)}), where point masses are rough; flow-dynamic sums it over whole cells`;
    flow.warnings.add("singular kernel", message);
  }
  if (whole.split) {
    const { implicit, explicit } = whole.split;
    const doubt = checkSplit(flow, "interaction", whole.split, range);
    if (!implicit || !isQuadratic(range(implicit)))
      return { ...NONE, whole, implicit, explicit, doubt };
    // An implicit quadratic is the explicit one and a spring, which needs no sum over pairs.
    return { whole, explicit: whole, spring: range(implicit)[1], needed: 0, doubt };
  }
  const [lowest, highest] = range(whole);
  if (isQuadratic([lowest, highest])) return { whole, explicit: whole, spring: highest, needed: 0 };
  if (whole.curvature(near) > 0 && whole.curvature(near) > highest / 2 && grows(whole.curvature))
    return { whole, implicit: whole, spring: 0, needed: Math.max(0, -lowest) };
  return { whole, explicit: whole, spring: 0, needed: Math.max(0, highest) };
}
