import type { Flow } from "../flow/api.js";
import type { Interval } from "../line/support.js";
import { frontHead } from "../line/terms.js";

/** A hollow that fills by a front, as a share of the peak density, and cells that are swept up, of its pressure. */
const [HOLLOW, FAINT] = [0.05, 1e-3];
/** The largest share of the peak by which the pressure may change from node to node on a fine mesh. */
const STEEPEST = 0.2;

/**
 * Whether no front will run through cells much lighter than those behind it. The second-order step
 * takes its mobility from single nodes, so a light node would block the way.
 */
export function suitsSecondOrder(flow: Flow, intervals: readonly Interval[]): boolean {
  const head = frontHead(flow);
  const peak = head(flow.scales.density);
  const hollow = Math.max(FAINT, head(HOLLOW * flow.scales.density) / peak);
  return intervals.every(({ nodes, ends, edges }) => {
    if (ends.some((end, side) => end === "free" && edges[side] !== "vanishing")) return false;
    const last = nodes.length - 1;
    const levels = nodes.map((x) => head(flow.initial([x])) / peak);
    let faint = 0;
    for (let i = 0; i <= last; i++) {
      if ((i === 0 && edges[0] === "vanishing") || (i === last && edges[1] === "vanishing"))
        continue;
      const [before, after] = [levels[i - 1] ?? levels[i], levels[i + 1] ?? levels[i]];
      if (levels[i] < hollow && levels[i] <= Math.min(before, after)) return false;
      if (Math.abs(after - levels[i]) > STEEPEST + 4 / last) return false;
      if (levels[i] < FAINT) faint++;
    }
    return faint <= 0.1 * last;
  });
}
