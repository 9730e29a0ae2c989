import { InputError, type SpaceTimeFunction } from "@np/core";
import type { Mesh } from "@np/core/mesh";
import { requireChoice, suggest } from "@np/core/options";
import { AXES, boxFace, regionCondition, regionNames, type Region } from "@np/core/points";
import { Ranks } from "@np/core/ranks";
import { compileFormula, evaluator, type Compiled, type Evaluator } from "./compile.js";
import { derivative } from "./derivative.js";
import { isCondition, NAME, parseFormula, type Expression } from "./parse.js";
import { plainSpelling } from "./spelling.js";

/** A formula as a file holds it. */
export type Source = string | number;

/** A function of a field's value at a place and time. */
export type FieldFormula = (value: number, x: readonly number[], t: number) => number;

/** What a case file defines for its formulas. */
export interface Definitions {
  readonly parameters?: Readonly<Record<string, Source>>;
  readonly regions?: Readonly<Record<string, string>>;
}

/** A formula of one variable, with those of its first two derivatives that could be worked out. */
export interface CurveFormula {
  value(s: number): number;
  slope?(s: number): number;
  curvature?(s: number): number;
}

/** The same for a formula of the place, whose axes are named by number. */
export interface LandscapeFormula {
  value(x: readonly number[]): number;
  slope?(x: readonly number[], axis: number): number;
  curvature?(x: readonly number[], axis: number, other: number): number;
}

const RESERVED = [...AXES, "t", "pi", "π", "and", "or", "not", "all"];
/** Regions that are made of regions could otherwise double the work with each line. */
const MAX_REGION_USES = 1000;
/** Low enough that definitions within definitions cannot overflow the stack. */
const MAX_CHAIN = 20;

const ROUNDING = 1e-14;
const WORDS = /^[\p{L}\p{N}_]+( +[\p{L}\p{N}_]+)+$/u;

/** What a formula may mention besides parameters. */
interface Vocabulary {
  readonly variables: Readonly<Record<string, Evaluator>>;
  /** `conditions` are the regions that depend on the place alone; `all` adds groups and box faces. */
  readonly regions?: "conditions" | "all";
}

/**
 * Compiles the formulas of one case. Until the mesh is known, conditions may name anything, and are
 * only checked for their form.
 */
export class Names {
  private readonly parameters: Map<string, Source>;
  private readonly regions: Map<string, string>;
  private readonly values = new Map<string, number>([["pi", Math.PI]]);
  private readonly open = new Set<string>();
  /** Along each axis: a coordinate below this is the rounding of a node at 0. */
  private readonly noise: readonly number[];
  private regionUses = 0;

  constructor(
    { parameters = {}, regions = {} }: Definitions = {},
    private readonly mesh?: Mesh,
  ) {
    const [min, max] = mesh ? new Ranks(mesh).bounds() : [[], []];
    this.noise = min.map((low, axis) => ROUNDING * Math.max(-low, max[axis]));
    this.parameters = new Map(Object.entries(parameters));
    this.regions = new Map(Object.entries(regions));
    for (const name of this.parameters.keys()) {
      const path = ["parameters", name];
      if (RESERVED.includes(name)) throw new InputError("this name is taken; choose another", path);
      if (NAME.exec(plainSpelling(name))?.[0] !== name)
        throw new InputError("no formula could use this name; keep to letters, digits and _", path);
      this.parameter(name);
    }
    for (const name of this.regions.keys()) {
      if (RESERVED.includes(name) || this.parameters.has(name))
        throw new InputError("this name is taken; choose another", ["regions", name]);
      this.region(name);
    }
  }

  /** A formula of the parameters alone. */
  constant(source: Source): number {
    return this.compile(source, { variables: {} }) as number;
  }

  /** A formula of the named variables, as a function that takes them in that order. */
  functionOf(source: Source, variables: readonly string[]): (...values: number[]) => number {
    const byPosition = variables.map((name, k): [string, Evaluator] => [
      name,
      (values) => values[k],
    ]);
    const formula = evaluator(this.compile(source, { variables: Object.fromEntries(byPosition) }));
    return (...values) => formula(values, 0, 0);
  }

  /** A formula of one variable, with its derivatives. */
  curve(source: Source, variable: string): CurveFormula {
    const argument = [0];
    const of =
      ([formula]: Evaluator[]) =>
      (s: number) => ((argument[0] = s), formula(argument, 0, 0));
    const [value, slope, curvature] = this.withDerivatives(source, { [variable]: (s) => s[0] });
    return { value: of(value), slope: slope && of(slope), curvature: curvature && of(curvature) };
  }

  /** A formula of the place alone, with its derivatives. */
  landscape(source: Source): LandscapeFormula {
    const axes = this.axes();
    const count = Object.keys(axes).length;
    const [[value], slopes, curvatures] = this.withDerivatives(source, axes);
    // At the tip of a cone such as hypot(x, y) the derivatives read 0/0, and 0 lies between their limits.
    const at = (formula: Evaluator, x: readonly number[]): number =>
      formula(x, 0, 0) || 0 * value(x, 0, 0);
    return {
      value: (x) => value(x, 0, 0),
      slope: slopes && ((x, axis) => at(slopes[axis], x)),
      curvature: curvatures && ((x, axis, other) => at(curvatures[axis * count + other], x)),
    };
  }

  /** A formula of t, which stays a number if it does not use it. */
  ofTime(source: Source): number | ((t: number) => number) {
    const formula = this.compile(source, { variables: { t: (_, t) => t } });
    return typeof formula === "number" ? formula : (t) => formula([], t, 0);
  }

  /** A formula of place and time, in which a region counts as 1 inside and 0 outside. */
  varying(source: Source): number | SpaceTimeFunction {
    const { formula, steady } = this.inSpaceAndTime(source);
    if (typeof formula === "number") return formula;
    return Object.assign((x: readonly number[], t: number) => formula(x, t, 0), { steady });
  }

  /** A formula of a field's value, place and time, which stays a number if it uses none of them. */
  varyingWith(source: Source, variable: string): number | FieldFormula {
    const argument = [0];
    const { formula, steady } = this.inSpaceAndTime(source, { [variable]: () => argument[0] });
    if (typeof formula === "number") return formula;
    const read: FieldFormula = (value, x, t) => ((argument[0] = value), formula(x, t, 0));
    return Object.assign(read, { steady });
  }

  /** A condition on the place alone, for cutting a domain before it has groups. */
  condition(source: string): (x: readonly number[]) => boolean {
    const formula = this.test(source, "conditions");
    return (x) => formula(x, 0, 0) !== 0;
  }

  /** A region. Groups and box faces stay names, since a solver knows more of them than their points. */
  region(source: string): Region {
    const name = source.trim();
    const defined = this.regions.get(name);
    if (defined !== undefined && defined.trim() !== name)
      return this.defining("regions", name, () => this.region(defined));
    if (this.mesh ? regionNames(this.mesh).includes(name) : !/[<>=≤≥≠]/.test(name)) return name;
    // A misspelt name with a space in it would be reported as a formula that cannot be read.
    if (this.mesh && WORDS.test(name) && !/\b(and|or|not)\b/i.test(name))
      requireChoice(name, [...new Set([...this.regions.keys(), ...regionNames(this.mesh)])], []);
    const formula = this.test(source, "all");
    return (x, point) => formula(x, 0, point) !== 0;
  }

  /** A formula is steady if compiling it never asks for t. */
  private inSpaceAndTime(
    source: Source,
    further: Vocabulary["variables"] = {},
  ): { formula: Compiled; steady: boolean } {
    let steady = true;
    const variables = {
      ...this.axes(),
      get t(): Evaluator {
        steady = false;
        return (_: unknown, t: number) => t;
      },
      ...further,
    };
    return { formula: this.compile(source, { variables, regions: "conditions" }), steady };
  }

  /** A plain number would hold wherever it is not 0, which is never what was meant. */
  private test(source: string, regions: Vocabulary["regions"]): Evaluator {
    const formula = evaluator(this.compile(source, { variables: this.axes(), regions }));
    const expression = parseFormula(source);
    const isNumber =
      expression.kind === "name" &&
      (AXES.includes(expression.name) || this.values.has(expression.name));
    if (isCondition(expression) && !isNumber) return formula;
    throw new InputError(`"${source}" is a number, not a condition; compare it, as in x < 1`);
  }

  /** A formula, all its first derivatives and all its second ones, as far as they can be had. */
  private withDerivatives(
    source: Source,
    variables: Vocabulary["variables"],
  ): [Evaluator[], Evaluator[]?, Evaluator[]?] {
    const value = evaluator(this.compile(source, { variables }));
    const next = (formulas?: Expression[]): Expression[] | undefined => {
      const all = formulas?.flatMap((f) => Object.keys(variables).map((by) => derivative(f, by)));
      return all?.every((f) => f !== undefined) ? all : undefined;
    };
    const slopes = next([parseFormula(String(source))]);
    const compile = (f: Expression): Evaluator =>
      evaluator(compileFormula(f, (name) => this.lookUp(name, { variables })));
    return [[value], slopes?.map(compile), next(slopes)?.map(compile)];
  }

  private axes(): Record<string, Evaluator> {
    const axes = AXES.slice(0, this.mesh?.dimension).map((name, axis): [string, Evaluator] => {
      const noise = this.noise[axis] ?? 0;
      return [name, (x) => (Math.abs(x[axis]) < noise ? 0 : x[axis])];
    });
    return Object.fromEntries(axes);
  }

  private compile(source: Source, vocabulary: Vocabulary): Compiled {
    if (this.open.size === 0) this.regionUses = 0;
    const compiled =
      typeof source === "number"
        ? source
        : compileFormula(parseFormula(source), (name) => this.lookUp(name, vocabulary));
    if (typeof compiled === "number" && !Number.isFinite(compiled)) {
      throw new InputError(`"${source}" is ${compiled}; it must be a finite number`);
    }
    return compiled;
  }

  private lookUp(name: string, vocabulary: Vocabulary): Compiled {
    const { variables, regions } = vocabulary;
    if (Object.hasOwn(variables, name)) return variables[name];
    if (this.values.has(name) || this.parameters.has(name)) return this.parameter(name);
    const defined = regions && this.regions.get(name);
    if (defined && !(this.open.has(name) && defined.trim() === name)) {
      if (++this.regionUses > MAX_REGION_USES) {
        throw new InputError(`regions are used over ${MAX_REGION_USES} times in it; simplify them`);
      }
      return this.defining("regions", name, () =>
        this.compile(defined, { variables: this.axes(), regions }),
      );
    }
    const ofMesh = this.mesh ? regionNames(this.mesh) : [];
    if (regions === "all" && !this.mesh) return () => 1;
    if (regions === "all" && this.mesh && ofMesh.includes(name)) {
      const holds = regionCondition(this.mesh, name, []);
      return (x, _, point) => +holds(x, point);
    }
    if (ofMesh.includes(name))
      throw new InputError(
        `"${name}" works only where a region is asked for; use a condition on x, y, z`,
      );
    const known = [...Object.keys(variables), "pi", ...this.parameters.keys()];
    if (regions) known.push(...this.regions.keys(), ...(regions === "all" ? ofMesh : []));
    const usable = known.filter((other) => !this.open.has(other));
    if (name === "e") throw new InputError('"e" has no meaning here; write e^x as exp(x)');
    const near = suggest(name, usable);
    const mend =
      RESERVED.includes(name) || boxFace(name)
        ? `here a formula may use ${usable.join(", ")}`
        : near.endsWith("?")
          ? near
          : `define it under ${regions === "all" ? "regions" : "parameters"}, or ${near}`;
    throw new InputError(`"${name}" has no meaning here; ${mend}`);
  }

  private parameter(name: string): number {
    const value =
      this.values.get(name) ??
      this.defining("parameters", name, () => this.constant(this.parameters.get(name) ?? NaN));
    this.values.set(name, value);
    return value;
  }

  /** Works out a definition. An error in it is laid at its own line, not where it is used. */
  private defining<Result>(section: keyof Definitions, name: string, work: () => Result): Result {
    if (this.open.has(name)) {
      throw new InputError(`${[...this.open, name].join(" needs ")}; break the circle`);
    }
    if (this.open.size >= MAX_CHAIN) {
      throw new InputError(
        `over ${MAX_CHAIN} definitions wait on each other; put each below those that it uses`,
      );
    }
    this.open.add(name);
    try {
      return work();
    } catch (error) {
      const unplaced = error instanceof InputError && !error.path.length;
      throw unplaced ? new InputError(error.reason, [section, name]) : error;
    } finally {
      this.open.delete(name);
    }
  }
}
