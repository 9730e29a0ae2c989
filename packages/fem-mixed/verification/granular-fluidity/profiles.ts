// The finite-difference solutions of equations (90) and (92).
import { granularProfile } from "@np/fem-mixed";
import { memo, pick, type Measure } from "@np/verify";
import { bandOf, beads, d, G, gap, layerWeight, ringPressure, ringSpeed } from "./beads.js";

/** A plate with the load `P`, or an annulus of inner radius `Ri`. */
export type ProfileParams = { V: number; wallFluidity?: number } & ({ P: number } | { Ri: number });

export const profile = memo((params: ProfileParams) => {
  const { V, wallFluidity: fluidity } = params;
  const layer =
    "P" in params
      ? {
          pressure: params.P * layerWeight,
          gravity: G,
          wall: { speed: V * Math.sqrt(G * d), fluidity },
        }
      : {
          pressure: ringPressure,
          innerRadius: params.Ri * d,
          wall: { speed: V * ringSpeed, fluidity },
        };
  return granularProfile({ material: beads, gap, ...layer });
});

export const measure: Measure<ProfileParams> = ({ params, quantity }) => {
  const { diagnostics, fields } = profile(params);
  const { speedAt5d } = bandOf(fields.velocity.values);
  const { wallStressRatio: muWall, bandWidth } = diagnostics;
  return pick({ muWall, bandWidth: bandWidth / d, speedAt5d }, quantity);
};
