import type { Field } from "./api.js";

/** Values on the points of a mesh, as a field. They are not copied. */
export function pointField(values: Float64Array, components: number = 1): Field {
  return { location: "point", components, values };
}

/** Values on the cells of a mesh, as a field. They are not copied. */
export function cellField(values: Float64Array, components: number = 1): Field {
  return { location: "cell", components, values };
}
