import { InputError, SolveError } from "@np/core";
import { readPoint, type Positions } from "@np/core/mesh";
import {
  formatPath,
  formatPoint,
  requireKnownKeys,
  isSteady,
  startingValue,
  valueAt,
} from "@np/core/options";
import { AXES } from "@np/core/points";
import type { OptionPath, Varying } from "@np/core";
import type { VaryingVector } from "../api.js";

/** One component of a vector option. */
export interface Component {
  readonly axis: number;
  readonly value: Varying;
  readonly path: OptionPath;
}

/** The components that a vector option gives. */
export function components(
  vector: VaryingVector | undefined,
  dimension: number,
  path: OptionPath,
): Component[] {
  if (vector === undefined) return [];
  const axes = AXES.slice(0, dimension);
  if (typeof vector !== "object") {
    if (dimension === 1) return [{ axis: 0, value: vector, path }];
    throw new InputError(`give a list of ${dimension} values, or name the axes: { x: … }`, path);
  }
  if (Array.isArray(vector)) {
    if (vector.length === dimension)
      return vector.map((value, axis) => ({ axis, value, path: [...path, axis] }));
    throw new InputError(`has ${vector.length} values; give ${dimension}, one per axis`, path);
  }
  const named = vector as Record<string, Varying | undefined>;
  requireKnownKeys(named, axes, path);
  return axes.flatMap((name, axis) => {
    const value = named[name];
    return value === undefined ? [] : [{ axis, value, path: [...path, name] }];
  });
}

/** A component on some points, checked at the start. */
export class Sampled {
  readonly steady: boolean;
  /** The values at time 0. */
  readonly start: Float64Array;
  private readonly x: number[] = [];

  constructor(
    readonly component: Component,
    private readonly domain: Positions,
    readonly points: Int32Array,
  ) {
    const { value, path } = component;
    this.steady = isSteady(value);
    this.start = new Float64Array(points.length).map((_, k) =>
      startingValue(value, readPoint(this.x, domain, points[k]), path),
    );
  }

  /** The value on the k-th point. */
  at(k: number, t: number): number {
    if (this.steady) return this.start[k];
    const x = readPoint(this.x, this.domain, this.points[k]);
    const value = valueAt(this.component.value, x, t);
    if (Number.isFinite(value)) return value;
    const reason = `${formatPath(this.component.path)} is ${value} at ${formatPoint(x)}`;
    throw new SolveError(`${reason}; it must stay finite until the end`, { time: t });
  }
}
