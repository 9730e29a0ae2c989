/** How a solid on the GPU steps. The methods are those of `@np/peridynamics`. */
export type GpuSolidMethod =
  | { readonly name: "verlet" }
  | { readonly name: "runge-kutta"; readonly order: 3 | 4 }
  | {
      readonly name: "multi-time-step";
      readonly order: 3 | 4;
      readonly substeps: number;
      /** Per point, 1 if it takes the substeps. */
      readonly fine: Uint8Array;
    };

/**
 * A body of points and bonds, in any consistent units. A vector holds the components of one point
 * after those of another, and an entry is an index into it.
 */
export interface GpuSolidOptions {
  readonly dimension: number;
  /** The starting positions, as a vector. */
  readonly positions: Float64Array;
  readonly masses: Float64Array;
  /** Each pair once. A bond of length L and stretch s pulls with `stiffness` × L × s. */
  readonly bonds: {
    readonly first: Int32Array;
    readonly second: Int32Array;
    readonly stiffness: Float64Array;
    /** Infinite for a bond that never breaks. */
    readonly criticalStretch: Float64Array;
  };
  /** `linear` is the small-displacement form. @defaultValue "nonlinear" */
  readonly bondLaw?: "nonlinear" | "linear";
  /**
   * Makes the solid state-based. Each point has p = its coefficient × Σ stiffness L² s over its live
   * bonds, and a bond pulls as if the p of both its ends were added to its stretch.
   */
  readonly dilatationCoefficients?: Float64Array;
  /** Entries whose motion is prescribed. */
  readonly held?: {
    readonly entries: Int32Array;
    /** One value for each entry. It is asked for at every stage of a step. */
    displacement(t: number): Float64Array;
    /** Its rate, which is asked for only when the state is read or written. */
    velocity(t: number): Float64Array;
  };
  /** Forces on distinct entries. `steady` ones are sent to the device only once. */
  readonly loads?: {
    readonly entries: Int32Array;
    readonly steady?: boolean;
    /** One value for each entry. */
    force(t: number): Float64Array;
  };
  /** @defaultValue velocity Verlet */
  readonly method?: GpuSolidMethod;
}

/** All that a solid needs to go on from. */
export interface GpuSolidState {
  readonly time: number;
  readonly displacement: Float64Array;
  readonly velocity: Float64Array;
  /** The indices of the broken bonds. Later ones are added at the end. */
  readonly broken: Int32Array;
}

/** A state, and what follows from it. */
export interface GpuSolidReading extends GpuSolidState {
  /** Of the bonds and the loads. */
  readonly force: Float64Array;
  /** p of each point, if the solid is state-based. */
  readonly dilatation?: Float64Array;
  readonly strainEnergy: number;
  /** Held at their limit by the bonds that broke since the last write. */
  readonly fractureEnergy: number;
  /** Done by the loads and the held entries since the last write. */
  readonly externalWork: number;
}

/** A peridynamic body on a device. */
export interface GpuSolid {
  /** Advances by `dt`, and breaks the bonds that reach their limit. Nothing comes back. */
  step(dt: number): Promise<void>;
  /**
   * Brings the state back.
   * @throws `SolveError` if it is no longer finite.
   */
  read(): Promise<GpuSolidReading>;
  /** Replaces the state. What is left out is zero, or none. */
  write(state: Partial<GpuSolidState>): Promise<void>;
  /** Frees its memory on the device. */
  dispose(): void;
}
