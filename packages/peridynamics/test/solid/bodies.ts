import { lattice, pointCloud } from "@np/core/points";
import { peridynamics } from "../../src/index.js";

/** A lattice of unit cells with a corner at the origin. */
export const block = (cells, rest = {}) =>
  lattice({ box: [cells.map(() => 0), cells], cells, ...rest });

/** The same points as a cloud, moved by up to `jitter` along each axis. */
export function cloud({ dimension, coordinates, volumes }, jitter = 0) {
  let seed = 7;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return pointCloud({
    dimension,
    volumes,
    coordinates: coordinates.map((x) => x + jitter * (2 * random() - 1)),
  });
}

export const unit = { youngsModulus: 1, density: 1 };

/** A solid in units where the spacing, the modulus and the density are 1. */
export const solid = (domain, options = {}) =>
  peridynamics({ domain, horizon: 3.015, material: unit, threads: 1, ...options });

export function advance(body, steps, dt = body.suggestedStep()) {
  for (let step = 0; step < steps; step++) body.step(dt);
  return body;
}

/** A field as one `{ x, value }` per point. */
export function sample(body, name) {
  const { mesh, fields } = body.snapshot([name]);
  const { components, values } = fields[name];
  return Array.from(mesh.volumes, (_, k) => ({
    x: [...mesh.coordinates.subarray(k * mesh.dimension, (k + 1) * mesh.dimension)],
    value: [...values.subarray(k * components, (k + 1) * components)],
  }));
}

export const sum = (values) => values.reduce((a, b) => a + b, 0);

/** The sum of one component of a field over the points that pass a test. */
export const total = (body, name, component, where = (x) => !!x) =>
  sum(
    sample(body, name)
      .filter(({ x }) => where(x))
      .map(({ value }) => value[component]),
  );

export const mean = (body, name, component, where = (x) => !!x) =>
  total(body, name, component, where) / sample(body, name).filter(({ x }) => where(x)).length;

export const largest = (values) =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export const field = (body, name) => body.snapshot([name]).fields[name].values;

/** The largest difference of two arrays, relative to the largest entry of the second. */
export const mismatch = (a, b) => largest(Array.from(a, (value, k) => value - b[k])) / largest(b);

/** The forces of a displacement, read as the reactions of holding every point there. */
export function internalForces(domain, displacement, options = {}) {
  const body = solid(domain, { ...options, boundary: [{ region: "all", displacement }] });
  return { body, forces: field(body, "reaction").map((reaction) => -reaction) };
}
