import { InputError } from "@np/core";
import { readPoint } from "@np/core/mesh";
import { formatPoint, refuseKeys, requireChoice } from "@np/core/options";
import type { Flow } from "../../flow/api.js";
import type { FlowDynamicMethod } from "../api.js";
import { readRegulariser, warnOfZigzag } from "../regulariser.js";
import type { ForceForm } from "./forces.js";
import type { Sheet } from "./sheet.js";

/**
 * The default εΔt of `increment`, in units of the largest density times a cell's area. With less,
 * the pressure folds the empty nodes next to a front; with more, the flow is held back.
 */
const VISCOSITY = 0.2;

/** The checked options of the method in 2D. */
export interface Settings {
  readonly implicit: boolean;
  readonly form: ForceForm;
  readonly elastic: boolean;
  readonly weighted: boolean;
  /** The regulariser's strength is `epsilon(dt)` + `viscosity`/dt. */
  epsilon(dt: number): number;
  readonly viscosity: number;
  /** Whether `epsilon` is the same for every step. */
  readonly constant: boolean;
  /** Whether the strength is ours to raise, should a step need it. */
  readonly automatic: boolean;
}

function forceForm(flow: Flow, sheet: Sheet, options: FlowDynamicMethod): ForceForm {
  const path = ["method", "force"];
  const { internal } = flow.energy;
  if (options.force !== undefined && (options.stepping === "implicit" || !internal)) {
    const reason = internal
      ? "the implicit step takes the energy's own gradient"
      : "there is no pressure";
    throw new InputError(`has no effect, since ${reason}; leave it out`, path);
  }
  if (options.stepping === "implicit") return "gradient";
  const form = requireChoice(options.force ?? "pressure", ["pressure", "potential"], path);
  if (form === "pressure" || !sheet.initial.includes(0) || Number.isFinite(internal?.slope(0)))
    return form;
  throw new InputError("potential is infinite where the density is 0; use pressure", path);
}

/** Checks the options against the flow, and fills in the defaults. */
export function readSettings(flow: Flow, sheet: Sheet, options: FlowDynamicMethod): Settings {
  refuseKeys(options, ["friction", "timing", "waiting"], "is for 1D; leave it out", ["method"]);
  const stepping = requireChoice(
    options.stepping ?? "explicit",
    ["explicit", "implicit"],
    ["method", "stepping"],
  );
  const { density, time } = flow.scales;
  const usual = density * sheet.cellArea;
  const regulariser = readRegulariser(options, {
    kind: "increment",
    strength: () => usual / time,
    density,
  });
  const weighted = regulariser?.weighted ?? false;
  const empty = sheet.initial.findIndex((value, node) => value === 0 && sheet.shares[node] === 1);
  const refuseVacuum = (key: string, found: string, mend: string): void => {
    if (empty < 0) return;
    const place = formatPoint(readPoint([], sheet.mesh, empty));
    const reason = `${found}, but only the regulariser moves empty nodes, as at ${place}; ${mend}`;
    throw new InputError(reason, ["method", key]);
  };
  if (options.regulariser === "none") refuseVacuum("regulariser", "is none", "use increment");
  if (weighted) refuseVacuum("weighted", "leaves nothing of it in a vacuum", "leave it out");
  const automatic = regulariser?.kind === "increment" && options.epsilon === undefined;
  const epsilon = (dt: number): number => {
    if (automatic) return 0;
    const strength = regulariser?.strength(dt) ?? 0;
    if (strength === 0) refuseVacuum("epsilon", "is 0", "give a positive one");
    return strength;
  };
  epsilon(1e-3 * time);
  warnOfZigzag(flow, regulariser);
  return {
    implicit: stepping === "implicit",
    form: forceForm(flow, sheet, options),
    elastic: regulariser?.kind === "elastic",
    weighted,
    epsilon,
    viscosity: automatic ? (VISCOSITY * usual) / (weighted ? density : 1) : 0,
    constant: typeof options.epsilon !== "function",
    automatic,
  };
}
