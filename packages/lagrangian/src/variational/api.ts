/** Simplices that each keep their mass. */
export interface VariationalMethod {
  name: "variational";
  /**
   * The dissipation law. With `uniform`, friction is the same everywhere, which makes the front
   * second order; it needs a pressure κρᵐ with m > 1, and no mobility, and with a potential no
   * energy is sure to fall. With `density`, friction is ρ²/mobility and the flow's own energy falls.
   * @defaultValue `uniform` for a pressure κρᵐ alone, else `density`
   */
  friction?: "uniform" | "density";
  /**
   * `implicit` is backward Euler, whose energy falls at any step. `bdf2` is of second order, and
   * takes backward Euler for any step in which its energy would not fall as surely.
   * `discrete-gradient` loses exactly the energy that friction dissipates. @defaultValue "bdf2"
   */
  stepping?: "implicit" | "bdf2" | "explicit" | "discrete-gradient";
  /**
   * In 1D, `stride` holds each free end still until its speed is no longer larger on pairs of cells
   * than on single ones, which ends its waiting time. @defaultValue "none"
   */
  waiting?: "none" | "stride";
  /** In 2D and 3D, whether nodes slide on walls that lie along the axes. @defaultValue "sliding" */
  walls?: "sliding" | "fixed";
}
