/** A reaction with mass-action kinetics. A rate constant is a number, or one for each node. */
export interface GpuReaction {
  /** The coefficient of every species on the left. */
  readonly reactants: readonly number[];
  readonly products: readonly number[];
  readonly forward: number | Float64Array;
  /** @defaultValue 0 */
  readonly backward?: number | Float64Array;
}

/** Species on a grid of equal cells. An array of concentrations holds one species after another, with x fastest. */
export interface GpuMixtureOptions {
  /** How many there are. */
  readonly species: number;
  /** Nodes along each of one to three axes. */
  readonly shape: readonly number[];
  /** Per axis. Any other ends in walls, half a cell beyond its first and last node. @defaultValue none */
  readonly periodic?: readonly boolean[];
  /** 32 at most. @defaultValue none */
  readonly reactions?: readonly GpuReaction[];
  /** The reaction stage, as in `@np/finite-volume`. @defaultValue "patankar" */
  readonly reaction?: "variational" | "patankar";
  /** Order 1 takes the stage's predictor alone. @defaultValue 2 */
  readonly timeOrder?: 1 | 2;
  /** With these, a node whose free energy rose takes the variational predictor, under which it cannot. */
  readonly internalEnergies?: ArrayLike<number>;
  /** About the largest concentration. Less than 1e-28 of it counts as none. @defaultValue 1 */
  readonly scale?: number;
}

/** Concentrations on a device, which are zero until some are written. */
export interface GpuMixture {
  /**
   * Lets every node react for a time.
   * @param damping The weight θ of ln(c/a) in the second-order variational stage. By default 0.
   */
  react(duration: number, damping?: number): Promise<void>;
  /**
   * Spreads every species along one axis. Each has its list of weights, from the centre outwards,
   * such as [1 − 2r, r] for an explicit step with r = DΔt/h². Totals are kept.
   */
  diffuse(axis: number, weights: readonly ArrayLike<number>[]): Promise<void>;
  /**
   * Brings the concentrations back.
   * @throws `SolveError` if a reaction stage since the last write had no solution.
   */
  read(): Promise<Float64Array>;
  /** Replaces the concentrations. */
  write(concentrations: Float64Array): Promise<void>;
  /** Frees its memory on the device. */
  dispose(): void;
}
