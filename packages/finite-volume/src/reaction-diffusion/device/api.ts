import type { Runnable } from "@np/core";
import type { ReactionDiffusion } from "../api.js";

/** A mixture that has been set up, as plain arrays. `GpuMixtureOptions` of `@np/gpu-kernels` explains each. */
export interface MixtureArrays {
  readonly species: number;
  readonly shape: readonly number[];
  readonly periodic: readonly boolean[];
  readonly reactions: readonly Readonly<
    Record<"reactants" | "products", readonly number[]> &
      Record<"forward" | "backward", number | Float64Array>
  >[];
  readonly reaction: "variational" | "patankar";
  readonly timeOrder: 1 | 2;
  readonly internalEnergies?: Float64Array;
  readonly scale: number;
}

/** What can take the stages of a reacting mixture: a `Gpu` of `@np/gpu-kernels`. */
export interface MixtureDevice {
  /** Puts a mixture on the device. */
  mixture(arrays: MixtureArrays): Promise<{
    /** Takes a reaction stage. */
    react(duration: number, damping: number): Promise<void>;
    /** Convolves each species along an axis. */
    diffuse(axis: number, weights: readonly Float64Array[]): Promise<void>;
    /** Brings the concentrations back. */
    read(): Promise<Float64Array>;
    /** Replaces them. */
    write(concentrations: Float64Array): Promise<void>;
  }>;
}

/** A reacting mixture whose state stays on a device between steps. */
export type DeviceReactionDiffusion = Omit<ReactionDiffusion, "step"> &
  Required<Pick<Runnable, "fetch">> & {
    /** Advances by `dt`. To judge a step against a `tolerance`, it has to fetch the state. */
    step(dt: number, tolerance?: number): Promise<void>;
  };
