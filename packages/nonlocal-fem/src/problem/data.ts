import { InputError } from "@np/core";
import { readPoint, type Point } from "@np/core/mesh";
import {
  finiteValue,
  formatPoint,
  isSteady,
  requireFinite,
  requireKnownKeys,
} from "@np/core/options";
import { regionCondition, type Condition, type Region } from "@np/core/points";
import type { Warnings } from "@np/core/stepping";
import type { OptionPath, Varying } from "@np/core";
import type { NonlocalData } from "../api.js";
import type { Body } from "../domain/body.js";
import type { LocalForms } from "../solve/local.js";

/** An option that is a number or a function, as a function that gives only finite values. */
export function finiteValues(value: Varying, path: OptionPath): (x: Point, time: number) => number {
  if (typeof value !== "function") requireFinite(value, path);
  return (x, time) => finiteValue(value, x, time, path);
}

/** Tests a fixed point. Names refer to the given mesh, so a built point answers for its anchor. */
function layerCondition(body: Body, region: Region, path: OptionPath): Condition {
  if (region === "layer") return () => true;
  const holds = regionCondition(body.given, region, path);
  const anchors = body.anchors();
  const there: number[] = [];
  return (x, point) => {
    const anchor = anchors[point];
    return holds(typeof region === "string" ? readPoint(there, body.given, anchor) : x, anchor);
  };
}

/** The source and the values on the layer. */
export class Data {
  /** Whether neither changes in time. */
  readonly isSteady: boolean;
  /** Whether both are zero. */
  readonly isZero: boolean;
  /** u at every point at time 0, with zeros at the free ones. */
  readonly startingValues: Float64Array;
  /** ∫ f φᵢ at time 0, for the free points. */
  readonly startingLoad: Float64Array;
  private readonly source: Varying;
  private readonly parts: ReturnType<typeof finiteValues>[];
  /** Which of the parts each point belongs to, or −1. */
  private readonly partOf: Int32Array;

  constructor(
    private readonly body: Body,
    private readonly local: LocalForms,
    { source = 0, boundary = [] }: NonlocalData,
    warnings: Warnings,
  ) {
    if (!Array.isArray(boundary)) {
      throw new InputError("give a list, such as [{ region: layer, value: 0 }]", ["boundary"]);
    }
    this.source = source;
    this.partOf = new Int32Array(body.unknownOf.length).fill(-1);
    this.parts = boundary.map((entry, k) => {
      requireKnownKeys(entry, ["region", "value"], ["boundary", k]);
      this.claim(entry.region, k);
      return finiteValues(entry.value, ["boundary", k, "value"]);
    });
    const left = this.partOf.findIndex((part, point) => part < 0 && body.unknownOf[point] < 0);
    if (boundary.length && left >= 0) {
      const place = formatPoint(readPoint([], body.mesh, left));
      warnings.add(
        "uncovered",
        `boundary gives no value to part of the layer, as at ${place}, so u is held at 0 there; ` +
          `begin the list with { region: layer, value: … } to choose`,
      );
    }
    const all = [source, ...boundary.map(({ value }) => value)];
    this.isSteady = all.every(isSteady);
    this.isZero = all.every((value) => value === 0);
    this.startingValues = new Float64Array(body.unknownOf.length);
    this.startingLoad = new Float64Array(body.free.length);
    this.fix(this.startingValues, 0);
    local.load(this.startingLoad, source && finiteValues(source, ["source"]), 0);
    if (typeof source !== "function") requireFinite(source, ["source"]);
  }

  /** Writes the layer's values into u. */
  fix(u: Float64Array, time: number): void {
    const x: number[] = [];
    this.partOf.forEach((part, point) => {
      if (part >= 0) u[point] = this.parts[part](readPoint(x, this.body.mesh, point), time);
    });
  }

  /** Writes ∫ f φᵢ. */
  load(out: Float64Array, time: number): void {
    if (isSteady(this.source)) out.set(this.startingLoad);
    else this.local.load(out, finiteValues(this.source, ["source"]), time);
  }

  private claim(region: Region, part: number): void {
    const { body, partOf } = this;
    const path = ["boundary", part, "region"];
    const holds = layerCondition(body, region, path);
    const x: number[] = [];
    for (let point = 0; point < partOf.length; point++) {
      if (body.unknownOf[point] < 0 && holds(readPoint(x, body.mesh, point), point)) {
        partOf[point] = part;
      }
    }
    if (partOf.includes(part)) return;
    throw new InputError("holds no point of the layer or of the domain's boundary; move it", path);
  }
}
