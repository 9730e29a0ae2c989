import type { Runnable } from "@np/core";
import type { Solid } from "../api.js";

/** A solid that has been set up, as plain arrays. `GpuSolidOptions` of `@np/gpu-kernels` explains each. */
export interface SolidArrays {
  readonly dimension: number;
  readonly positions: Float64Array;
  readonly masses: Float64Array;
  readonly bonds: Readonly<
    Record<"first" | "second", Int32Array> & Record<"stiffness" | "criticalStretch", Float64Array>
  >;
  readonly bondLaw: "nonlinear" | "linear";
  readonly dilatationCoefficients?: Float64Array;
  /** The entries whose motion is prescribed. */
  readonly held: { readonly entries: Int32Array } & Readonly<
    Record<"displacement" | "velocity", (t: number) => Float64Array>
  >;
  readonly loads: {
    readonly entries: Int32Array;
    readonly steady: boolean;
    /** One value for each entry. */
    force(t: number): Float64Array;
  };
  readonly method:
    | { readonly name: "verlet" }
    | { readonly name: "runge-kutta"; readonly order: 3 | 4 }
    | {
        readonly name: "multi-time-step";
        readonly order: 3 | 4;
        readonly substeps: number;
        readonly fine: Uint8Array;
      };
}

/** What can take the steps of a solid: a `Gpu` of `@np/gpu-kernels`. */
export interface SolidDevice {
  /** Puts a body on the device. */
  solid(arrays: SolidArrays): Promise<{
    /** Advances by `dt`. */
    step(dt: number): Promise<void>;
    /** Replaces the state. */
    write(state: {
      time: number;
      displacement: Float64Array;
      velocity: Float64Array;
      broken: Int32Array;
    }): Promise<void>;
    /** Brings the state back. */
    read(): Promise<
      Record<"displacement" | "velocity" | "force", Float64Array> &
        Record<"strainEnergy" | "fractureEnergy" | "externalWork", number> & {
          broken: Int32Array;
          dilatation?: Float64Array;
        }
    >;
  }>;
}

/** A solid whose state stays on a device between steps. */
export type DeviceSolid = Omit<Solid, "step"> &
  Required<Pick<Runnable, "fetch">> & {
    /** Advances by `dt`. */
    step(dt: number): Promise<void>;
  };
