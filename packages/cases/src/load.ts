import type { RunOptions } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { Ranks, together, type Communicator } from "@np/core/ranks";
import { buildOn, type Backend } from "./backend.js";
import { caseIdentity, type Identity } from "./checkpoint/identity.js";
import type { Gathered } from "./checkpoint/resume.js";
import { checkCheckpoints, checkOutputs, checkTime } from "./checks.js";
import { loadData, type DataKeys } from "./data/data-file.js";
import type { Sampler } from "./data/samples.js";
import { CaseFile } from "./file/case-file.js";
import { Names } from "./formula/names.js";
import { unusedWarnings } from "./formula/unused.js";
import type { CaseFiles, Problem } from "./model.js";
import { loadMeasured, type Measured } from "./results/measured.js";
import { keysFor } from "./schema/case-keys.js";
import { definitions, type CommonKeys } from "./schema/common.js";
import { parse } from "./schema/parse.js";
import type { Scope } from "./schema/values.js";

/** Options of {@link loadCase}. */
export interface LoadOptions {
  /** The file's name, for messages. @defaultValue "case" */
  name?: string;
  /** Assignments such as `time.end=2`, with the value in YAML; `null` removes a key. */
  set?: readonly string[];
  /** Needed if the case names a file. */
  files?: CaseFiles;
  /** @defaultValue one per core, or 1 with a communicator */
  threads?: number;
  /** `gpu` takes the steps in single precision, and needs `@np/gpu-kernels`. @defaultValue "cpu" */
  backend?: "cpu" | "gpu";
  /** Splits a peridynamic body over these ranks, all of which load and run the case. */
  communicator?: Communicator;
}

/** A checked case, set up and ready for {@link runCase}. */
export interface Case {
  readonly model: string;
  readonly method: string;
  /** What takes the steps: `cpu`, or a backend of gpu.js. */
  readonly backend: Backend;
  /** Of the whole body, if it is split. */
  readonly points: number;
  /** The ranks over which it is split. Frames and checkpoints then hold this rank's part. */
  readonly communicator?: Communicator;
  readonly problem: Problem;
  /** Absent for a steady problem. */
  readonly time?: Pick<RunOptions, "end" | "step" | "tolerance" | "steady" | "every">;
  /** Fields to write; all if absent. */
  readonly fields?: readonly string[];
  /** Time, or iterations, between checkpoints. */
  readonly checkpointEvery?: number;
  /** What the run had gathered, if it goes on from a checkpoint. */
  readonly resumed?: Gathered;
  /** Measured points, by the name of their probe. */
  readonly measured: Readonly<Record<string, Measured>>;
  /** From reading it and setting it up. */
  readonly warnings: readonly string[];
  /** Wall-clock seconds that loading took. */
  readonly seconds: number;
  /** @internal */
  readonly needs: Readonly<Record<"probes" | "exact", readonly string[]>>;
  /** @internal */
  readonly file: CaseFile;
  /** @internal */
  commonOn(mesh: Mesh): CommonKeys;
  /** @internal */
  identity(): Promise<Identity>;
}

const NO_FILES: CaseFiles = { read: () => undefined, list: () => [] };

async function build(
  file: CaseFile,
  { files: given = NO_FILES, threads, backend: wanted, communicator }: LoadOptions,
): Promise<Omit<Case, "seconds">> {
  const contents = new Map<string, Uint8Array>();
  const files: CaseFiles = {
    list: (folder) => given.list(folder),
    read(path) {
      const bytes = given.read(path);
      if (bytes) contents.set(path, bytes);
      return bytes;
    },
  };
  const keys = await keysFor(file.data);
  const { name, model } = keys;
  const defined = parse(definitions, file.data);
  // A moving mesh has the case read again and again; its data belong to the first one.
  const opened = new Map<string, Sampler>();
  const open = (data: DataKeys, mesh: Mesh): Sampler => {
    const key = JSON.stringify(data);
    const sampler = opened.get(key) ?? loadData(data, mesh, files);
    opened.set(key, sampler);
    return sampler;
  };
  const scopeOn = (mesh?: Mesh): Scope => ({
    names: new Names(defined, mesh),
    open: mesh && ((data) => open(data, mesh)),
  });
  const read = (mesh?: Mesh): ReturnType<typeof keys.read> => keys.read(file.data, scopeOn(mesh));

  const { common, own } = read();
  const measured = loadMeasured(common, files);
  const { problem, backend } = await buildOn(wanted, name, model, {
    keys: own,
    on: (mesh) => read(mesh).own,
    time: common.time,
    files,
    threads: threads ?? (communicator && 1),
    communicator,
  });
  const commonOn = (mesh: Mesh): CommonKeys => keys.readCommon(file.data, scopeOn(mesh));
  const time = checkTime(problem, common);
  const needs = checkOutputs(problem, commonOn(problem.mesh));
  const { method, mesh } = problem;
  let identity: Promise<Identity> | undefined;
  return {
    model: name,
    method,
    backend,
    points: new Ranks(mesh).points,
    communicator,
    problem,
    time,
    fields: common.output?.fields,
    measured,
    warnings: [...unusedWarnings(file.data), ...(problem.warnings ?? [])],
    needs,
    file,
    commonOn,
    checkpointEvery: checkCheckpoints(problem, common),
    identity: () => (identity ??= caseIdentity(file.data, contents)),
  };
}

/**
 * Reads a YAML or JSON case, checks all of it and sets up its problem.
 * @throws {@link CaseError} with the file, the line and the mend.
 */
export async function loadCase(
  contents: string | Uint8Array,
  options: LoadOptions = {},
): Promise<Case> {
  const start = performance.now();
  const file = new CaseFile(options.name ?? "case", contents, options.set ?? []);
  try {
    const built = await together(options.communicator, () => build(file, options));
    return { ...built, seconds: (performance.now() - start) / 1000 };
  } catch (error) {
    throw file.locate(error);
  }
}

/**
 * Checks a case's keys and formulas, which is quick. Values are checked only by {@link loadCase}.
 * @throws {@link CaseError} with the file, the line and the mend.
 */
export async function checkCaseKeys(
  contents: string | Uint8Array,
  { name = "case", set = [] }: Pick<LoadOptions, "name" | "set"> = {},
): Promise<void> {
  const file = new CaseFile(name, contents, set);
  try {
    const keys = await keysFor(file.data);
    keys.read(file.data, { names: new Names(parse(definitions, file.data)) });
  } catch (error) {
    throw file.locate(error);
  }
}
