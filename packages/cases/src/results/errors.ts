import {
  formatPoint,
  InputError,
  scalarField,
  valueAt,
  type Snapshot,
  type Varying,
} from "@np/core";
import { readPoint } from "@np/core/mesh";
import { within } from "../file/within.js";
import { entriesOf } from "./sampling.js";

/** The distance of a field from the exact one. */
export interface FieldError {
  /** √∫ (computed − exact)². */
  readonly l2: number;
  readonly max: number;
}

function fieldError(snapshot: Snapshot, name: string, exact: Varying): FieldError {
  const { location, values } = scalarField(snapshot, name);
  const { places, weights } = entriesOf(snapshot.mesh, location);
  const x: number[] = [];
  let [square, max] = [0, 0];
  values.forEach((value, entry) => {
    const wanted = valueAt(exact, readPoint(x, places, entry), snapshot.time);
    if (!Number.isFinite(wanted))
      throw new InputError(`is ${wanted} at ${formatPoint(x)}; it must be finite`);
    square += weights[entry] * (value - wanted) ** 2;
    max = Math.max(max, Math.abs(value - wanted));
  });
  return { l2: Math.sqrt(square), max };
}

/** The error of each field that has an exact formula. */
export function fieldErrors(
  snapshot: Snapshot,
  exact: Readonly<Record<string, Varying>>,
): Record<string, FieldError> {
  const errors = Object.entries(exact).map(
    ([name, formula]) =>
      [name, within(["exact", name], () => fieldError(snapshot, name, formula))] as const,
  );
  return Object.fromEntries(errors);
}
