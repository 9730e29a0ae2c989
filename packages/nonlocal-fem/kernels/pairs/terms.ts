// The mollified kernel at pairs of points: where most of the time of an assembly goes.
import { doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, addProduct, mul, splat, sub } from "@np/build/kernels/lanes";
import { COUPLE_BYTES, Plan, Shape } from "./records";
import { pointAt } from "./tile";
import { Tree } from "./tree";

/** η at two distances, given in entries of its table. */
// @inline
function profileAt(table: usize, place: v128): v128 {
  const whole = f64x2.trunc(place);
  const index = i32x4.trunc_sat_f64x2_s_zero(whole);
  const first = v128.load(doubleAddress(table, 2 * i32x4.extract_lane(index, 0)));
  const second = v128.load(doubleAddress(table, 2 * i32x4.extract_lane(index, 1)));
  const rises = v128.shuffle<f64>(first, second, 1, 3);
  return addProduct(v128.shuffle<f64>(first, second, 0, 2), rises, sub(place, whole));
}

/** The flags are constants wherever this is inlined. */
// @inline
function writeTermsAs(
  solid: bool,
  shaped: bool,
  tree: Tree,
  couples: i32,
  list: usize,
  count: i32,
  owner: usize,
  from: i32,
  to: i32,
): void {
  // Constants come from memory: the compiler would build a literal anew in every pass.
  const horizon = splat(tree.horizon);
  const steepness = splat(tree.steepness);
  const one = splat(tree.one);
  const minusOne = splat(-tree.one);
  const half = splat(tree.half);
  const linear = splat(tree.linear);
  const cubic = splat(tree.cubic);
  const quintic = splat(tree.quintic);
  const septic = splat(tree.septic);
  const nonic = splat(tree.nonic);
  const points = tree.points;
  const bytes = <usize>couples * COUPLE_BYTES;
  for (let q = from, out = tree.terms; q < to; q++) {
    const x = v128.load64_splat(pointAt(owner, q));
    const y = v128.load64_splat(pointAt(owner, q), 16);
    const z = v128.load64_splat(pointAt(owner, q), 32);
    for (let entry = 0; entry < count; entry++) {
      let couple = points + <usize>integerAt(list, entry) * bytes;
      for (const end = couple + bytes; couple < end; couple += COUPLE_BYTES, out += 16) {
        const dx = sub(v128.load(couple), x);
        const dy = sub(v128.load(couple, 16), y);
        let squares = addProduct(mul(dx, dx), dy, dy);
        if (solid) {
          const dz = sub(v128.load(couple, 32), z);
          squares = addProduct(squares, dz, dz);
        }
        const r = f64x2.sqrt(squares);
        const s = f64x2.pmin(one, f64x2.pmax(minusOne, mul(sub(horizon, r), steepness)));
        const s2 = mul(s, s);
        const high = addProduct(quintic, s2, addProduct(septic, s2, nonic));
        const odd = addProduct(addProduct(linear, s2, cubic), mul(s2, s2), high);
        let term = mul(addProduct(half, s, odd), v128.load(couple, 48));
        if (shaped) {
          const within = f64x2.pmin(r, splat(tree.horizon + tree.width));
          term = mul(term, profileAt(tree.profile, mul(within, splat(tree.density))));
        }
        v128.store(out, term);
      }
    }
  }
}

/** Writes η ξ w_x for an owner's points `from` up to `to`, against those of the listed sub-cells. */
function writeTerms(
  plan: Plan,
  tree: Tree,
  couples: i32,
  list: usize,
  count: i32,
  owner: usize,
  from: i32,
  to: i32,
): void {
  if (tree.profile) writeTermsAs(true, true, tree, couples, list, count, owner, from, to);
  else if (plan.dimension == 3)
    writeTermsAs(true, false, tree, couples, list, count, owner, from, to);
  else writeTermsAs(false, false, tree, couples, list, count, owner, from, to);
}

/** Adds the sum of the lanes of each of two vectors to two doubles. */
// @inline
function addLaneSums(out: usize, a: v128, b: v128): void {
  const sums = add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
  v128.store(out, add(v128.load(out), sums));
}

/** Adds the terms, times the weights of the owner's points, to the loads on the other cell's points. */
function addLoads(
  tree: Tree,
  couples: i32,
  list: usize,
  count: i32,
  owner: usize,
  from: i32,
  to: i32,
): void {
  for (let q = from, terms = tree.terms; q < to; q++) {
    const weight = v128.load64_splat(pointAt(owner, q), 48);
    for (let entry = 0; entry < count; entry++) {
      let loads = doubleAddress(tree.loads, 2 * couples * integerAt(list, entry));
      for (let couple = 0; couple < couples; couple++, loads += 16, terms += 16) {
        v128.store(loads, addProduct(v128.load(loads), weight, v128.load(terms)));
      }
    }
  }
}

/** For an owner's points `from` up to `to`, adds Σ γ w_x φⱼ(x) over the listed sub-cells to their sums. */
export function addPoints(
  sums: usize,
  plan: Plan,
  tree: Tree,
  shape: Shape,
  list: usize,
  count: i32,
  owner: usize,
  from: i32,
  to: i32,
): void {
  writeTerms(plan, tree, shape.couples, list, count, owner, from, to);
  const rowBytes = doubleAddress(0, 2 * shape.stride);
  const bytes = <usize>shape.couples * rowBytes;
  for (let j = 0; j < shape.nodes; j += 4) {
    const table = doubleAddress(shape.values, 2 * j);
    for (let q = from, terms = tree.terms; q < to; q++) {
      let a = splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let entry = 0; entry < count; entry++) {
        let values = table + <usize>integerAt(list, entry) * bytes;
        for (const end = values + bytes; values < end; values += rowBytes, terms += 16) {
          const term = v128.load(terms);
          a = addProduct(a, term, v128.load(values));
          b = addProduct(b, term, v128.load(values, 16));
          c = addProduct(c, term, v128.load(values, 32));
          d = addProduct(d, term, v128.load(values, 48));
        }
      }
      addLaneSums(doubleAddress(sums, q * plan.stride + j), a, b);
      addLaneSums(doubleAddress(sums, q * plan.stride + j + 2), c, d);
    }
  }
  if (plan.symmetric) addLoads(tree, shape.couples, list, count, owner, from, to);
}
