import type { WaitingTest } from "../line/api.js";

/** Nodes of fixed mass on a line. */
export interface TrajectoryMethod {
  name: "trajectory";
  /**
   * Order in time. 2 is for a power law without other terms.
   * @defaultValue 2 for a porous medium without a potential whose density has no jump, tail or
   * thin layer, else 1
   */
  timeOrder?: 1 | 2;
  /** How a waiting front is held. @defaultValue "auto" */
  waiting?: WaitingTest;
  /**
   * Order 1: whether nodes that meet become one point mass, or the distance at which they do (else
   * 1e-10 of the support). @defaultValue true if the pressure is bounded, so that nothing parts them
   */
  merge?: boolean | number;
  /** Order 2: the strength A₀ of the viscous term that stabilises the step. @defaultValue 1 */
  stabiliser?: number;
  /** Order 2: the points of a slope at an end. @defaultValue 3, but 2 at a front that waits */
  endPoints?: 2 | 3;
  /** Order 2: the power of the stretch that divides the waiting test's speed. @defaultValue the exponent */
  waitingPower?: number;
  /** Order 2: fixed units in which the stabilisers are sized. @defaultValue each cell's present density, and the present time scale */
  units?: { density: number; time: number };
}
