// The pass over the cells. By sum factorisation it takes φ to Dφ at the Gauss points, makes the pointwise
// step there, and tests the new unknowns against the basis, without Dφ ever leaving the cache.
import { addToDouble, doubleAt, integerAt } from "@np/build/kernels/arrays";
import { add, addProduct, mul, splat } from "@np/build/kernels/lanes";
import {
  bases,
  cellNodes,
  degree,
  dimension,
  END_CHANGE,
  ends,
  endStep,
  firstPass,
  freeEnd,
} from "./plan";
import { highest, laneMaps, lowest, metric, newShare, nodeRow, nodeSpan, oldShare } from "./plan";
import { pointWeights, potential, pureTransport, reactions, readPlan, relaxation } from "./plan";
import { residual, species, speciesWeights, state, stateRow, stepGrowth, timeSpan } from "./plan";
import { stepReaction } from "./reaction";
import { combineRows, mapLanes } from "./rows";
import { borrowScratch, returnScratch } from "./scratch";
import { stepTransport } from "./transport";

/** The matrices in `laneMaps`. */
const TO_RATES = 0;
const TO_TIMES = 1;
const FROM_RATES = 2;
const FROM_TIMES = 3;

let sums: usize = 0;

// @inline
function power(base: i32, exponent: i32): i32 {
  return exponent == 0
    ? 1
    : exponent == 1
      ? base
      : exponent == 2
        ? base * base
        : base * base * base;
}

/**
 * Multiplies the gradients of a point by the lower triangle C, which takes them from the reference
 * cell to an orthonormal frame, or by Cᵀ. Either order of the rows lets it work in place.
 */
function applyMetric(slope: usize, axis: usize, length: usize, point: i32, transposed: bool): void {
  const d = dimension;
  const factors = metric + 8 * <usize>(point * d * d);
  for (let n = 0; n < d; n++) {
    const a = transposed ? n : d - 1 - n;
    const out = slope + axis * <usize>a;
    const diagonal = splat(doubleAt(factors, a * d + a));
    for (let at = out; at < out + length; at += 16) v128.store(at, mul(diagonal, v128.load(at)));
    const end = transposed ? d : a;
    for (let b = transposed ? a + 1 : 0; b < end; b++) {
      const factor = splat(doubleAt(factors, transposed ? b * d + a : a * d + b));
      for (let at = out, from = slope + axis * <usize>b; at < out + length; at += 16, from += 16)
        v128.store(at, addProduct(v128.load(at), factor, v128.load(from)));
    }
  }
}

/**
 * Moves the barycenter at a point, given φ there. A point's record in `ends` has the inputs, and then
 * either the densities at T, or the barycenter, its bound's multiplier and its share of the residual.
 */
// @inline
function stepBarycenter(record: usize, values: usize, weight: f64): void {
  let sum: f64 = 0;
  for (let i = 0; i < species; i++)
    sum += doubleAt(speciesWeights, i) * load<f64>(values + nodeSpan * <usize>(i + 1) - 8);
  const omega = firstPass ? 1 : relaxation;
  const old = load<f64>(record);
  const target = old + (1 - omega) * stepGrowth * load<f64>(record, 8) - omega * endStep * sum;
  const density = min(max(target, lowest), highest);
  store<f64>(record, density);
  store<f64>(record, target - density, 8);
  store<f64>(record, newShare * density + oldShare * old, 16);
  addToDouble(sums + END_CHANGE, weight * abs(density - old));
}

// @inline
function endRecord(point: i32): usize {
  return ends + 8 * <usize>point * <usize>(species + (freeEnd ? 3 : species));
}

/** The points of one line of a cell. `fields` has φ and then each component of its gradient. */
function visitLine(fields: usize, first: i32, rates: usize): void {
  const k = degree;
  const slopeRow = timeSpan * <usize>species;
  const rateRow = slopeRow + timeSpan * <usize>reactions;
  const slopes = rates + rateRow * <usize>k;
  const axis = slopeRow * <usize>k;
  const gradients = fields + nodeRow * <usize>k;
  mapLanes(rates, rateRow, fields, nodeRow, <usize>integerAt(laneMaps, TO_RATES), k);
  mapLanes(
    slopes,
    slopeRow,
    gradients,
    nodeRow,
    <usize>integerAt(laneMaps, TO_TIMES),
    k * dimension,
  );
  for (let q = 0; q < k; q++) {
    const point = first + q;
    const weight = doubleAt(pointWeights, point);
    const own = state + stateRow * <usize>point;
    const slope = slopes + slopeRow * <usize>q;
    if (metric) applyMetric(slope, axis, slopeRow, point, false);
    if (pureTransport) stepTransport(own, rates + rateRow * <usize>q, slope, axis, weight, sums);
    else stepReaction(own, rates + rateRow * <usize>q, slope, axis, weight, sums);
    if (metric) applyMetric(slope, axis, slopeRow, point, true);
    if (freeEnd)
      stepBarycenter(endRecord(point) + 8 * <usize>species, fields + nodeRow * <usize>q, weight);
  }
  mapLanes(fields, nodeRow, rates, rateRow, <usize>integerAt(laneMaps, FROM_RATES), k);
  mapLanes(
    gradients,
    nodeRow,
    slopes,
    slopeRow,
    <usize>integerAt(laneMaps, FROM_TIMES),
    k * dimension,
  );
  const shares = newShare + oldShare;
  for (let q = 0; q < k; q++) {
    const record = endRecord(first + q);
    for (let i = 0, at = fields + nodeRow * <usize>q; i < species; i++, at += nodeSpan) {
      const weight = doubleAt(pointWeights, first + q) * doubleAt(speciesWeights, i);
      const last = freeEnd ? doubleAt(record, species + 2) : shares * doubleAt(record, species + i);
      addToDouble(at, weight * shares * doubleAt(record, i));
      addToDouble(at + nodeSpan - 8, -weight * last);
    }
  }
}

/**
 * Takes fields from the nodes to the Gauss points of `axis`, visits each slice, and brings the result
 * back over them. Field 0 is φ and field a + 1 its derivative along a; those of the higher axes exist.
 */
function visitAxis(axis: i32, fields: usize, fieldStride: usize, first: i32, free: usize): void {
  const k = degree;
  const slice = nodeRow * <usize>power(k + 1, axis);
  const stride = slice * <usize>k;
  const size: usize = 8 * <usize>(k * (k + 1));
  const value = bases + 4 * size * <usize>axis;
  const derived = free + stride * <usize>(axis + 1);
  const rest = free + stride * <usize>(dimension + 1);
  combineRows(derived, slice, fields, slice, value + size, k, k + 1, slice, false);
  for (let f: usize = 0; f <= <usize>dimension; f = f ? f + 1 : <usize>axis + 2)
    combineRows(
      free + f * stride,
      slice,
      fields + f * fieldStride,
      slice,
      value,
      k,
      k + 1,
      slice,
      false,
    );
  if (axis == 0) visitLine(free, first, rest);
  else {
    for (let q = 0; q < k; q++)
      visitAxis(axis - 1, free + slice * <usize>q, stride, first + q * power(k, axis), rest);
  }
  for (let f: usize = 0; f <= <usize>dimension; f = f ? f + 1 : <usize>axis + 2)
    combineRows(
      fields + f * fieldStride,
      slice,
      free + f * stride,
      slice,
      value + 2 * size,
      k + 1,
      k,
      slice,
      false,
    );
  combineRows(fields, slice, derived, slice, value + 3 * size, k + 1, k, slice, true);
}

/** Visits the cells of one task, which are a stretch of `order`, and leaves its sums in `allSums`. */
export function passCells(
  task: i32,
  plan: usize,
  starts: usize,
  order: usize,
  allSums: usize,
  area: usize,
): void {
  readPlan(plan);
  const scratch = borrowScratch(area);
  const local = scratch + 64;
  const count = power(degree + 1, dimension);
  const row = nodeRow;
  sums = scratch;
  v128.store(sums, splat(0));
  v128.store(sums, splat(0), 16);
  for (let n = integerAt(starts, 2 * task); n < integerAt(starts, 2 * task + 1); n++) {
    const cell = integerAt(order, n);
    for (let j = 0, at = local; j < count; j++) {
      let from = potential + row * <usize>integerAt(cellNodes, cell * count + j);
      for (const end = at + row; at < end; at += 32, from += 32) {
        v128.store(at, v128.load(from));
        v128.store(at, v128.load(from, 16), 16);
      }
    }
    visitAxis(dimension - 1, local, 0, cell * power(degree, dimension), local + row * <usize>count);
    for (let j = 0, at = local; j < count; j++) {
      let to = residual + row * <usize>integerAt(cellNodes, cell * count + j);
      for (const end = at + row; at < end; at += 32, to += 32) {
        v128.store(to, add(v128.load(to), v128.load(at)));
        v128.store(to, add(v128.load(to, 16), v128.load(at, 16)), 16);
      }
    }
  }
  v128.store(allSums + 32 * <usize>task, v128.load(sums));
  v128.store(allSums + 32 * <usize>task, v128.load(sums, 16), 16);
  returnScratch(scratch);
}
