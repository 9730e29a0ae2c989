import { InputError, scalarField, type Snapshot, type Varying } from "@np/core";
import { errorNorms, functionSpace } from "@np/core/elements";
import { readPoint } from "@np/core/mesh";
import { formatPoint, valueAt, withinOption } from "@np/core/options";
import { AXES } from "@np/core/points";
import { Ranks } from "@np/core/ranks";
import type { VectorKeys } from "../schema/values.js";
import { entriesOf } from "./sampling.js";

/** The distance of a field from the exact one. */
export interface FieldError {
  /** √∫ |computed − exact|². */
  readonly l2: number;
  /** The largest |computed − exact| at a node or a cell's centroid. */
  readonly max: number;
}

/** The scalar fields that an entry of `exact` speaks of, each with its formula. */
function parts({ fields }: Snapshot, name: string, exact: VectorKeys): [string, Varying][] {
  const whole = Object.hasOwn(fields, name) ? fields[name] : undefined;
  const axes = whole?.componentNames ?? AXES.slice(0, whole?.components ?? 1);
  const given = typeof exact === "object" ? exact : [exact];
  const formulas = Array.isArray(given)
    ? axes.map((axis, k) => [axis, given[k]] as const)
    : Object.entries(given);
  if (Array.isArray(given) ? given.length !== axes.length : !formulas.length) {
    // A misspelt name is the better explanation.
    if (!whole) scalarField({ fields }, name);
    throw new InputError(
      axes.length === 1
        ? "is a scalar; give one formula"
        : `has ${axes.length} components; give a list of ${axes.length} formulas, or name one, as in ${name}.${axes[0]}`,
    );
  }
  const isScalar = Array.isArray(given) && axes.length === 1;
  return formulas.map(([axis, formula]) => [isScalar ? name : `${name}.${axis}`, formula]);
}

function fieldError(snapshot: Snapshot, name: string, exact: VectorKeys): FieldError {
  const compared = parts(snapshot, name, exact).map(([part, formula]) => ({
    ...scalarField(snapshot, part),
    formula,
  }));
  const { places, weights } = entriesOf(snapshot.mesh, compared[0].location);
  const x: number[] = [];
  let [integral, most] = [0, 0];
  weights.forEach((weight, entry) => {
    let square = 0;
    for (const { values, formula } of compared) {
      const wanted = valueAt(formula, readPoint(x, places, entry), snapshot.time);
      if (!Number.isFinite(wanted))
        throw new InputError(`is ${wanted} at ${formatPoint(x)}; it must be finite`);
      square += (values[entry] - wanted) ** 2;
    }
    integral += weight * square;
    most = Math.max(most, square);
  });
  // Elements have values between their nodes too, and most of their error is there.
  if (compared[0].location === "point" && !snapshot.mesh.volumes) {
    const space = functionSpace(snapshot.mesh);
    integral = 0;
    for (const { values, formula } of compared) {
      const nodal = Float64Array.from(space.mesh.sourcePoints, (point) => values[point]);
      integral +=
        errorNorms(space, nodal, { exact: (at) => valueAt(formula, at, snapshot.time) }).l2 ** 2;
    }
  }
  const ranks = new Ranks(snapshot.mesh);
  return { l2: Math.sqrt(ranks.sum(integral)), max: Math.sqrt(ranks.max(most)) };
}

/** The error of each field that has an exact formula. */
export function fieldErrors(
  snapshot: Snapshot,
  exact: Readonly<Record<string, VectorKeys>>,
): Record<string, FieldError> {
  const errors = Object.entries(exact).map(
    ([name, formula]) =>
      [name, withinOption(["exact", name], () => fieldError(snapshot, name, formula))] as const,
  );
  return Object.fromEntries(errors);
}
