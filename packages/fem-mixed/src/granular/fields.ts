import type { Field } from "@np/core/mesh";

/** A field on the points. */
export function pointField(values: Float64Array, components: number = 1): Field {
  return { location: "point", components, values };
}

/** A scalar field on the cells. */
export function cellField(values: Float64Array): Field {
  return { location: "cell", components: 1, values };
}
