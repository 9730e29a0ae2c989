import {
  checkRun,
  InputError,
  formatNumber,
  requireChoice,
  suggest,
  type RunOptions,
} from "@np/core";
import { pointCount, type Mesh } from "@np/core/mesh";
import * as z from "zod";
import { loadData, type DataKeys } from "./data/data-file.js";
import type { Sampler } from "./data/samples.js";
import { CaseFile } from "./file/case-file.js";
import { within } from "./file/within.js";
import { Names } from "./formula/names.js";
import type { CaseFiles, Problem } from "./model.js";
import { models } from "./models/index.js";
import { fieldErrors } from "./results/errors.js";
import { checkMeasured } from "./results/measured.js";
import { probeReader, Probes } from "./results/probes.js";
import { choice, object, parse } from "./schema/building-blocks.js";
import { commonKeys, definitions, type CommonKeys } from "./schema/common.js";
import { values } from "./schema/values.js";

/** Options of {@link loadCase}. */
export interface LoadOptions {
  /** The file's name, for messages. @defaultValue "case" */
  name?: string;
  /** Assignments such as `time.end=2`, with the value in YAML; `null` removes a key. */
  set?: readonly string[];
  /** Needed if the case names a file. */
  files?: CaseFiles;
  /** @defaultValue one per core */
  threads?: number;
}

/** A checked case, set up and ready for {@link runCase}. */
export interface Case {
  readonly model: string;
  readonly method: string;
  readonly points: number;
  readonly problem: Problem;
  /** Absent for a steady problem. */
  readonly time?: Pick<RunOptions, "end" | "step" | "tolerance" | "steady" | "every">;
  /** Fields to write; all if absent. */
  readonly fields?: readonly string[];
  /** Measured points, by the name of their probe. */
  readonly measured: NonNullable<CommonKeys["measured"]>;
  /** Wall-clock seconds that loading took. */
  readonly seconds: number;
  /** @internal */
  readonly needs: Readonly<Record<"probes" | "exact", readonly string[]>>;
  /** @internal */
  readonly file: CaseFile;
  /** @internal */
  commonOn(mesh: Mesh): CommonKeys;
}

/** More frames than this are a slip of the exponent, and would fill a disk. */
const MAX_FRAMES = 100_000;

const NO_FILES: CaseFiles = { read: () => undefined, list: () => [] };

/** The run loop's names for what a case keeps under `time` and `output`. */
function checkTime(problem: Problem, { time, output }: CommonKeys): Case["time"] {
  if (!("simulation" in problem)) {
    if (!time && output?.every === undefined) return undefined;
    throw new InputError(
      "this problem is steady; leave it out",
      time ? ["time"] : ["output", "every"],
    );
  }
  if (!time)
    throw new InputError("is missing; give at least its end, as in time: { end: 1 }", ["time"]);
  const options = { ...time, every: output?.every };
  try {
    checkRun(problem.simulation, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.reason, [
      error.path[0] === "every" ? "output" : "time",
      ...error.path,
    ]);
  }
  const frames = time.end / (options.every ?? time.end);
  if (frames > MAX_FRAMES) {
    throw new InputError(
      `gives ${formatNumber(frames, 3)} frames, and the limit is ${MAX_FRAMES}; ${formatNumber(time.end / 100)} would give 100`,
      ["output", "every"],
    );
  }
  return options;
}

/** The field in which a name such as `displacement.y` is found. */
function wholeField(name: string, fields: readonly string[]): string {
  return fields.includes(name) ? name : name.replace(/\.[^.]*$/, "");
}

/** Tries everything that will be asked of the results, so that no mistake shows only after the solve. Returns the fields that `probes` and `exact` need. */
function checkOutputs(problem: Problem, common: CommonKeys): Case["needs"] {
  const { probes = {}, exact = {}, output } = common;
  if (!output?.fields && !Object.keys({ ...probes, ...exact }).length)
    return { probes: [], exact: [] };
  const start = "simulation" in problem ? problem.simulation.snapshot() : undefined;
  const fields = "fields" in problem ? problem.fields : Object.keys(start?.fields ?? {});
  if (output?.fields?.length === 0)
    throw new InputError("is empty; name a field", ["output", "fields"]);
  output?.fields?.forEach((name, k) => requireChoice(name, fields, ["output", "fields", k]));
  const whole = (names: string[]): string[] => [
    ...new Set(names.map((name) => wholeField(name, fields))),
  ];
  const needs = {
    probes: whole(Object.values(probes).map(({ field }) => field)),
    exact: whole(Object.keys(exact)),
  };
  if (start) {
    new Probes(() => probes, problem.emptyOutside).read(start);
    fieldErrors({ ...start, time: common.time?.end ?? 0 }, exact);
    return needs;
  }
  for (const name of Object.keys(exact))
    requireChoice(wholeField(name, fields), fields, ["exact", name]);
  for (const [name, probe] of Object.entries(probes)) {
    requireChoice(wholeField(probe.field, fields), fields, ["probes", name, "field"]);
    within(["probes", name], () => probeReader(probe, problem.mesh, "point"));
  }
  return needs;
}

function modelName(data: Readonly<Record<string, unknown>>): string {
  const misspelt =
    "model" in data
      ? undefined
      : Object.keys(data).find((key) => suggest(key, ["model"]).endsWith("?"));
  if (misspelt) throw new InputError('unknown key; did you mean "model"?', [misspelt]);
  return parse(z.looseObject({ model: choice(Object.keys(models)) }), data).model;
}

async function build(
  file: CaseFile,
  { files = NO_FILES, threads }: LoadOptions,
): Promise<Omit<Case, "seconds">> {
  const name = modelName(file.data);
  const { model } = await models[name]();
  const defined = parse(definitions, file.data);
  // A moving mesh has the case read again and again; its data belong to the first one.
  const opened = new Map<string, Sampler>();
  const open = (keys: DataKeys, mesh: Mesh): Sampler => {
    const key = JSON.stringify(keys);
    const sampler = opened.get(key) ?? loadData(keys, mesh, files);
    opened.set(key, sampler);
    return sampler;
  };
  const read = (mesh?: Mesh): { common: CommonKeys; own: Record<string, unknown> } => {
    const schemas = values(new Names(defined, mesh), mesh && ((keys) => open(keys, mesh)));
    const own = model.keys(schemas);
    const all = parse(object({ model: z.string(), ...commonKeys(schemas), ...own }), file.data);
    return {
      common: all as CommonKeys,
      own: Object.fromEntries(Object.entries(all).filter(([key]) => key in own)),
    };
  };

  const { common, own } = read();
  checkMeasured(common);
  const problem = model.build({
    keys: own,
    on: (mesh) => read(mesh).own,
    time: common.time,
    files,
    threads,
  });
  const commonOn = (mesh: Mesh): CommonKeys => read(mesh).common;
  const time = checkTime(problem, common);
  const needs = checkOutputs(problem, commonOn(problem.mesh));
  const { method, mesh } = problem;
  return {
    model: name,
    method,
    points: pointCount(mesh),
    problem,
    time,
    fields: common.output?.fields,
    measured: common.measured ?? {},
    needs,
    file,
    commonOn,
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
    return { ...(await build(file, options)), seconds: (performance.now() - start) / 1000 };
  } catch (error) {
    throw file.locate(error);
  }
}

/** The JSON Schema of case files, for editors. */
export async function caseSchema(): Promise<Record<string, unknown>> {
  const schemas = values(new Names());
  const cases = await Promise.all(
    Object.entries(models).map(async ([name, load]) => {
      const { model } = await load();
      return object({ model: z.literal(name), ...commonKeys(schemas), ...model.keys(schemas) });
    }),
  );
  return z.toJSONSchema(z.union(cases).meta({ title: "npde case" }), {
    io: "input",
    reused: "ref",
  });
}
