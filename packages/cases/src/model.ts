import type { Iteration, Runnable, Snapshot, Solution } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import type { Communicator } from "@np/core/ranks";
import type { MixtureDevice } from "@np/finite-volume";
import type { SolidDevice } from "@np/peridynamics";
import type * as z from "zod";
import type { CommonKeys } from "./schema/common.js";
import type { Values } from "./schema/values.js";

/** Reaches the files that a case names, by paths relative to it. */
export interface CaseFiles {
  /** The contents of a file, or undefined if there is none. */
  read(path: string): Uint8Array | undefined;
  /** The names of the files in a folder. */
  list(folder: string): string[];
}

/** What a model made of a case: something that steps, or a steady problem that is yet to be solved. */
export type Problem = {
  readonly method: string;
  /** The starting mesh; in a split run, this rank's part of it. */
  readonly mesh: Mesh;
  /** The field to show first, given the final diagnostics; else the first one. @internal */
  highlight?(diagnostics: Readonly<Record<string, number>>): string;
  /** What the coordinate of a 1D mesh stands for, if it is not x. @internal */
  readonly axis?: string;
  /** Whether the mesh covers only the support, so that probes beyond it read 0. @internal */
  readonly emptyOutside?: boolean;
  /** Whether pictures of a 3D result show a level surface, and not its outside. @internal */
  readonly isosurface?: boolean;
  /** Turns a snapshot into the frame that is written. Probes and errors read the snapshot itself. @internal */
  frame?(snapshot: Snapshot): Snapshot;
  /** Warnings from building it, beyond the solver's own. @internal */
  readonly warnings?: readonly string[];
  /** Further files of results, by name. They are made after the solve. */
  readonly attachments?: Readonly<Record<string, () => Uint8Array | string>>;
  /** Longest stable step, if the method has one. */
  readonly stableStep?: number;
  /** Estimated memory, if the solver does not give its own. @internal */
  readonly bytes?: number;
} & (
  | { readonly simulation: Runnable }
  | ((
      | {
          /** Solves it in one go. */
          solve(): Solution;
        }
      | { readonly iteration: Iteration }
    ) & {
      /** Names of the solution's fields, so that a misspelt one is refused before the solve. */
      readonly fields: readonly string[];
    })
);

/** What a model builds from. */
export interface ModelInput<Keys> {
  /** The model's own keys. Regions in them are not usable until read again with {@link on}. */
  readonly keys: Keys;
  /** Reads the keys again, now that the mesh gives a meaning to its axes, groups and faces. */
  on(mesh: Mesh): Keys;
  readonly time: CommonKeys["time"];
  readonly files: CaseFiles;
  readonly threads?: number;
  /** Only for a model that `splits`. */
  readonly communicator?: Communicator;
}

/** Turns the cases of one `model` into problems. An `InputError` from `build` gets its file and line. */
export interface Model<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** The model's top-level keys, `domain` and `method` among them. */
  keys(values: Values): Shape;
  build(input: ModelInput<z.output<z.ZodObject<Shape>>>): Problem;
  /** Whether it can build one rank's part of a problem. */
  readonly splits?: boolean;
  /** The same on a GPU, if the model has kernels. */
  buildOnGpu?(
    input: ModelInput<z.output<z.ZodObject<Shape>>>,
    gpu: SolidDevice & MixtureDevice,
  ): Promise<Problem>;
}

/** Infers a model's key types from its schema. */
export function defineModel<Shape extends z.ZodRawShape>(model: Model<Shape>): Model {
  return model as Model;
}
