import { AXES } from "@np/core/points";
import type { Body } from "./body.js";

/** The totals of a body. Kinetic, strain and fracture energy rise by the external work. */
export function diagnostics(body: Body): Record<string, number> {
  const { bonds, layout, mass, velocity } = body;
  const momenta: Record<string, number> = {};
  let kineticEnergy = 0;
  for (let axis = 0; axis < layout.dimension; axis++) {
    let momentum = 0;
    for (let point = 0; point < mass.length; point++) {
      const speed = velocity[layout.index(point, axis)];
      momentum += mass[point] * speed;
      kineticEnergy += 0.5 * mass[point] * speed * speed;
    }
    momenta[`momentum${AXES[axis].toUpperCase()}`] = momentum;
  }
  const shares = {
    kineticEnergy,
    strainEnergy: bonds.strainEnergy,
    fractureEnergy: bonds.fractureEnergy,
    externalWork: body.externalWork,
    ...body.contact?.diagnostics(),
    ...momenta,
    bonds: bonds.count,
    brokenBonds: bonds.broken,
  };
  const totals = body.ranks.sums(Object.values(shares));
  return Object.fromEntries(Object.keys(shares).map((name, k) => [name, totals[k]]));
}
