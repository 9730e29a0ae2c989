import { damaged } from "../file-error.js";
import { failOn, numbersOf, type Card, type Line } from "./deck.js";

type Vector = readonly number[];

/** A rigid motion. */
export type Placement = (position: Vector) => Vector;

const plus = (a: Vector, b: Vector, scale: number = 1): Vector => a.map((v, k) => v + scale * b[k]);

const cross = (a: Vector, b: Vector): Vector =>
  [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

/** Three numbers from `start` on; those left out are zero. */
export function tripleAt(numbers: Vector, start: number): Vector {
  return [numbers[start] ?? 0, numbers[start + 1] ?? 0, numbers[start + 2] ?? 0];
}

function direction(vector: Vector, line: Line): Vector {
  const length = Math.hypot(...vector);
  if (!length) failOn(line, `the points given define no axis; ${damaged}`);
  return vector.map((value) => value / length);
}

/** The data of *INSTANCE: a translation, then a rotation in degrees about the axis from a to b. */
export function instancePlacement({ data }: Card): Placement {
  const [shift = [], rotation = []] = data.map(numbersOf);
  const offset = tripleAt(shift, 0);
  const angle = ((rotation[6] ?? 0) * Math.PI) / 180;
  if (!angle) return (position) => plus(position, offset);
  const a = tripleAt(rotation, 0);
  const axis = direction(plus(tripleAt(rotation, 3), a, -1), data[1]);
  return (position) => {
    // Rodrigues' formula
    const moved = plus(position, offset);
    const tangent = cross(axis, plus(moved, a, -1));
    return plus(plus(moved, tangent, Math.sin(angle)), cross(axis, tangent), 1 - Math.cos(angle));
  };
}

/** The data of *SYSTEM: the local origin, a point on the local x axis and one in the x–y plane. */
export function systemPlacement({ data }: Card): Placement {
  const [first = [], second] = data.map(numbersOf);
  const origin = tripleAt(first, 0);
  if (first.length <= 3) return (position) => plus(position, origin);
  const along = plus(tripleAt(first, 3), origin, -1);
  // Without the third point, the local z axis is the global one.
  const x = direction(second ? along : [along[0], along[1], 0], data[0]);
  const z = second
    ? direction(cross(x, plus(tripleAt(second, 0), origin, -1)), data[1])
    : [0, 0, 1];
  const y = cross(z, x);
  return (local) => plus(plus(plus(origin, x, local[0]), y, local[1]), z, local[2]);
}
