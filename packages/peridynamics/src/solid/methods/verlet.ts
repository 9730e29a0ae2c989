import type { Body } from "../body.js";
import type { Scheme } from "./scheme.js";

/** Share of the stable step that is taken by default: stretched bonds stiffen, and breaking needs detail. */
const SAFETY = 0.7;

/** Velocity Verlet: half a kick, a drift, new forces, half a kick. Stable up to ω dt = 2. */
export function verlet(body: Body, frequency: number): Scheme {
  const { all, displacement, velocity, force, inverseMass } = body;
  const kick = (dt: number): void =>
    all.combine(velocity, velocity, null, inverseMass, [[dt, force]]);
  return {
    stableStep: 2 / frequency,
    suggestedStep: (SAFETY * 2) / frequency,
    step(dt) {
      const end = body.time + dt;
      kick(dt / 2);
      all.combine(displacement, displacement, [dt, velocity]);
      body.constraints.place(displacement, end);
      body.evaluate(force, displacement, end, { breaking: true });
      kick(dt / 2);
      body.commit(end);
    },
  };
}
