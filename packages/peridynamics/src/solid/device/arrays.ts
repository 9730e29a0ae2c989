import type { Body } from "../body.js";
import { markRegion } from "../methods/multi-time-step.js";
import type { Method } from "../methods/scheme.js";
import type { SolidArrays } from "./api.js";

/** For each entry of a body's vectors, its place in a vector in the order of the points. */
function entriesByPoint({ layout }: Body): Int32Array {
  const { dimension, slotOf } = layout;
  const places = new Int32Array(layout.size);
  for (let entry = 0; entry < dimension * slotOf.length; entry++)
    places[layout.index(Math.floor(entry / dimension), entry % dimension)] = entry;
  return places;
}

/** The constraints stay on the host, in double precision. */
function held({ constraints, layout }: Body, places: Int32Array): SolidArrays["held"] {
  const { indices } = constraints;
  const vector = new Float64Array(layout.size);
  const gather = (): Float64Array =>
    new Float64Array(indices.length).map((_, k) => vector[indices[k]]);
  return {
    entries: indices.map((index) => places[index]),
    displacement(t) {
      constraints.place(vector, t);
      return gather();
    },
    velocity(t) {
      constraints.velocities(vector, t);
      return gather();
    },
  };
}

function loading({ loads, layout }: Body, places: Int32Array): SolidArrays["loads"] {
  const vector = new Float64Array(layout.size);
  const loaded = Int32Array.from(new Set(loads.flatMap(({ indices }) => [...indices])));
  return {
    entries: loaded.map((index) => places[index]),
    steady: loads.every(({ steady }) => steady),
    force(t) {
      for (const index of loaded) vector[index] = 0;
      for (const load of loads) load.addTo(vector, t);
      return new Float64Array(loaded.length).map((_, k) => vector[loaded[k]]);
    },
  };
}

function methodOf(body: Body, { order, multirate }: Method): SolidArrays["method"] {
  if (!multirate) return order ? { name: "runge-kutta", order } : { name: "verlet" };
  const marks = markRegion(body, multirate.fine);
  const fine = Uint8Array.from(body.layout.slotOf, (slot) => marks[slot]);
  return { name: "multi-time-step", order: multirate.order, substeps: multirate.substeps, fine };
}

/** Describes a body that has been set up. */
export function solidArrays(body: Body, bonds: SolidArrays["bonds"], method: Method): SolidArrays {
  const { rules, layout, mass } = body;
  const { dilatation } = body.bonds;
  const places = entriesByPoint(body);
  return {
    dimension: layout.dimension,
    positions: rules.domain.coordinates,
    masses: mass,
    bonds,
    bondLaw: rules.linear ? "linear" : "nonlinear",
    dilatationCoefficients:
      dilatation && mass.map((_, i) => dilatation.coefficient[layout.slotOf[i]]),
    held: held(body, places),
    loads: loading(body, places),
    method: methodOf(body, method),
  };
}
