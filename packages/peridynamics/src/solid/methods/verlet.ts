import type { Body } from "../body.js";
import type { Scheme } from "./scheme.js";

/** Share of the stable step that is taken by default: stretched bonds stiffen, and breaking needs detail. */
const SAFETY = 0.7;

/** Velocity Verlet: half a kick, a drift, new forces, half a kick. Stable up to ω dt = 2. */
export function verlet(body: Body, frequency: number): Scheme {
  const { all, displacement, velocity, force, inverseMass } = body;
  const arrays = [
    all.spans.byteOffset,
    displacement.byteOffset,
    velocity.byteOffset,
    force.byteOffset,
    inverseMass.byteOffset,
  ] as const;
  return {
    stableStep: 2 / frequency,
    suggestedStep: (SAFETY * 2) / frequency,
    step(dt) {
      const end = body.time + dt;
      body.workspace.parallel("kickAndDrift", all.schedule, ...arrays, dt);
      body.constraints.place(displacement, end);
      body.addForces(force, displacement, end, { breaking: true });
      all.combine(velocity, velocity, null, inverseMass, [[dt / 2, force]]);
      body.commit(end);
    },
  };
}
