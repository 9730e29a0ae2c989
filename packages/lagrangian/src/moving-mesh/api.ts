/** A continuous, piecewise linear density on moving simplices. */
export interface MovingMeshMethod {
  name: "moving-mesh";
  /**
   * `explicit` needs only mass matrices. `implicit` lowers the energy at any step, but is free of a
   * stability limit only for exponents from 3. @defaultValue "explicit"
   */
  stepping?: "explicit" | "implicit";
  /**
   * Balances mass at the nodes of the front too, which lessens its drift for exponents above 2.
   * Every step is then a coupled solve. @defaultValue false
   */
  modified?: boolean;
  /** Takes the new density from the nodes' masses, which keeps the total exactly. @defaultValue false */
  exactMass?: boolean;
  /**
   * How the starting density is put on the mesh. In 1D, `best-fit` also moves the nodes to where
   * the error of the projection is least. @defaultValue "interpolation"
   */
  start?: "interpolation" | "projection" | "best-fit";
  /** In 1D, the exponent q: the k-th node from a front lies at a distance ∝ kᵠ. @defaultValue 1 */
  grading?: number;
  /** In 2D and 3D, whether nodes slide on walls that lie along the axes. @defaultValue "sliding" */
  walls?: "sliding" | "fixed";
}
