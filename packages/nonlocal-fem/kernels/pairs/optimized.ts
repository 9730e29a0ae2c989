// The pair loop of the ball rule (Pasetto et al. 2022). The ball's points form a grid, so those in a
// cell's box are a range of indices: each cell claims its points, and no point is ever searched for.
import { doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, addProduct, mul, splat, sub } from "@np/build/kernels/lanes";
import { withinReach } from "./boxes";
import { Cell, cellAt, Desk, Plan, shapeOf, Tile } from "./records";
import { addPair, blockAt, closeTile, openTile, ownerPoints, pointAt } from "./tile";

/** How far outside a reference cell a point still counts as in it. */
const SLACK: f64 = 1e-10;

/** The ball rule, and one desk's room for it. */
@unmanaged
class Ball {
  /** The distance between its points. */
  step!: f64;
  /** Points along an axis, and in the whole grid. */
  side!: i32;
  size!: i32;
  /** ω γ on the whole grid, with 0 outside the ball. */
  weights!: usize;
  /** Per cell, 0 or the address of a list that has each point's own `weights`. */
  ownWeights!: usize;
  /** One Frame per cell. */
  frames!: usize;
  /** Per point of the owner and of the grid, a byte: whether a cell has claimed it. */
  claimed!: usize;
  /** Room for three reference coordinates, and from byte 32 on for eight basis functions. */
  found!: usize;
}

// A frame inverts a cell's map. With s the reference position about the cell's middle, and t the
// position in the frame, t = s + a s₁s₂ + b s₂s₃ + c s₁s₃ + d s₁s₂s₃. Offsets of its vectors:
const ORIGIN = 0;
const INVERSE = 3;
const MIDDLE = 12;
const TWISTS = 15;
const FRAME_DOUBLES = 27;

// @inline
function entry(array: usize, index: i32): f64 {
  return load<f64>(doubleAddress(array, index));
}

/** Row `row` of the frame's inverse Jacobian, times a vector. */
// @inline
function along(frame: usize, row: i32, x: f64, y: f64, z: f64): f64 {
  const first = INVERSE + 3 * row;
  return entry(frame, first) * x + entry(frame, first + 1) * y + entry(frame, first + 2) * z;
}

/** Component `axis` of a·ab + b·bc + c·ac + d·abc, for the frame's twists a, b, c and d. */
// @inline
function twist(frame: usize, axis: i32, ab: f64, bc: f64, ac: f64, abc: f64): f64 {
  const k = TWISTS + axis;
  return (
    entry(frame, k) * ab +
    entry(frame, k + 3) * bc +
    entry(frame, k + 6) * ac +
    entry(frame, k + 9) * abc
  );
}

/** Solves for s by Newton's method, into `out`. It may fail for a point outside the cell. */
function untwist(out: usize, frame: usize, t1: f64, t2: f64, t3: f64): bool {
  let a = t1;
  let b = t2;
  let c = t3;
  for (let iteration = 0; iteration < 20; iteration++) {
    const r1 = t1 - a - twist(frame, 0, a * b, b * c, a * c, a * b * c);
    const r2 = t2 - b - twist(frame, 1, a * b, b * c, a * c, a * b * c);
    const r3 = t3 - c - twist(frame, 2, a * b, b * c, a * c, a * b * c);
    if (abs(r1) + abs(r2) + abs(r3) < 1e-14) {
      store<f64>(out, a);
      store<f64>(out, b, 8);
      store<f64>(out, c, 16);
      return true;
    }
    const a1 = 1 + twist(frame, 0, b, 0, c, b * c);
    const a2 = twist(frame, 1, b, 0, c, b * c);
    const a3 = twist(frame, 2, b, 0, c, b * c);
    const b1 = twist(frame, 0, a, c, 0, a * c);
    const b2 = 1 + twist(frame, 1, a, c, 0, a * c);
    const b3 = twist(frame, 2, a, c, 0, a * c);
    const c1 = twist(frame, 0, 0, b, a, a * b);
    const c2 = twist(frame, 1, 0, b, a, a * b);
    const c3 = 1 + twist(frame, 2, 0, b, a, a * b);
    // Cramer's rule, with n = ∂t/∂s₂ × ∂t/∂s₃ and m = ∂t/∂s₁ × r.
    const n1 = b2 * c3 - b3 * c2;
    const n2 = b3 * c1 - b1 * c3;
    const n3 = b1 * c2 - b2 * c1;
    const m1 = a2 * r3 - a3 * r2;
    const m2 = a3 * r1 - a1 * r3;
    const m3 = a1 * r2 - a2 * r1;
    const share = 1 / (a1 * n1 + a2 * n2 + a3 * n3);
    a += share * (r1 * n1 + r2 * n2 + r3 * n3);
    b += share * (c1 * m1 + c2 * m2 + c3 * m3);
    c -= share * (b1 * m1 + b2 * m2 + b3 * m3);
  }
  return false;
}

/** Writes a cell's basis at a position relative to its frame, if the cell holds it. */
// @inline
function basisAt(found: usize, cell: Cell, frame: usize, x: f64, y: f64, z: f64): bool {
  let a = along(frame, 0, x, y, z);
  let b = along(frame, 1, x, y, z);
  let c = along(frame, 2, x, y, z);
  if (!cell.jacobian) {
    if (!untwist(found, frame, a, b, c)) return false;
    a = entry(found, 0);
    b = entry(found, 1);
    c = entry(found, 2);
  }
  a += entry(frame, MIDDLE);
  b += entry(frame, MIDDLE + 1);
  c += entry(frame, MIDDLE + 2);
  const floor = splat(-SLACK);
  if (shapeOf(cell).simplex) {
    const low = f64x2(1 - a - b - c, a);
    const high = f64x2(b, c);
    v128.store(found, low, 32);
    v128.store(found, high, 48);
    return i64x2.all_true(f64x2.ge(f64x2.pmin(low, high), floor));
  }
  const across = f64x2(1 - a, a);
  const least = f64x2.pmin(across, f64x2.pmin(f64x2(1 - b, b), f64x2(1 - c, c)));
  const front = mul(across, splat(1 - b));
  const back = mul(f64x2(a, 1 - a), splat(b));
  v128.store(found, mul(front, splat(1 - c)), 32);
  v128.store(found, mul(back, splat(1 - c)), 48);
  v128.store(found, mul(front, splat(c)), 64);
  v128.store(found, mul(back, splat(c)), 80);
  return i64x2.all_true(f64x2.ge(least, floor));
}

/** Adds `factor` times `count` doubles, a multiple of four. */
// @inline
function addScaled(out: usize, factor: v128, values: usize, count: i32): void {
  for (let j = 0; j < count; j += 4, out += 32, values += 32) {
    v128.store(out, addProduct(v128.load(out), factor, v128.load(values)));
    v128.store(out, addProduct(v128.load(out, 16), factor, v128.load(values, 16)), 16);
  }
}

/** Along two axes, the indices of the grid round `centre` that lie in a box: both firsts, both lasts. */
// @inline
function indicesIn(ball: Ball, box: usize, centre: v128): v128 {
  const density = splat(1 / ball.step);
  const last = splat(<f64>(ball.side - 1));
  const middle = mul(last, splat(0.5));
  const from = addProduct(middle, sub(v128.load(box), centre), density);
  const to = addProduct(middle, sub(v128.load(box, 16), centre), density);
  const slack = splat(1e-9);
  return v128.shuffle<i64>(
    i32x4.trunc_sat_f64x2_s_zero(f64x2.pmax(f64x2.ceil(sub(from, slack)), splat(0))),
    i32x4.trunc_sat_f64x2_s_zero(f64x2.pmin(f64x2.floor(add(to, slack)), last)),
    0,
    2,
  );
}

/** Sums the ball of point q of an owner over one cell. Returns whether any of it lies there. */
function sumOverCell(
  plan: Plan,
  desk: Desk,
  index: i32,
  block: usize,
  weights: usize,
  q: i32,
  point: usize,
): bool {
  const ball = changetype<Ball>(desk.scratch);
  const cell = cellAt(plan, index);
  const box = changetype<usize>(cell);
  const shape = shapeOf(cell);
  const sums = doubleAddress(desk.sums, q * plan.stride);
  for (let j = 0; j < shape.stride; j += 2) v128.store(doubleAddress(sums, j), splat(0));
  let xy = indicesIn(ball, box, f64x2(entry(point, 0), entry(point, 2)));
  if (plan.dimension < 2) xy = v128.and(xy, i32x4(-1, 0, -1, 0));
  const zs =
    plan.dimension < 3 ? i32x4.splat(0) : indicesIn(ball, box + 32, v128.load64_splat(point, 32));
  const frame = doubleAddress(ball.frames, index * FRAME_DOUBLES);
  const step = ball.step;
  const corner = -0.5 * step * <f64>(ball.side - 1);
  const x0 = entry(point, 0) + corner - entry(frame, ORIGIN);
  const y0 = entry(point, 2) + corner - entry(frame, ORIGIN + 1);
  const z0 = entry(point, 4) + corner - entry(frame, ORIGIN + 2);
  const claimed = ball.claimed + <usize>q * <usize>ball.size;
  const values = ball.found + 32;
  let any = false;
  for (let k = i32x4.extract_lane(zs, 0); k <= i32x4.extract_lane(zs, 2); k++) {
    for (let j = i32x4.extract_lane(xy, 1); j <= i32x4.extract_lane(xy, 3); j++) {
      for (let i = i32x4.extract_lane(xy, 0); i <= i32x4.extract_lane(xy, 2); i++) {
        const place = i + ball.side * (j + ball.side * k);
        const weight = entry(weights, place);
        if (weight == 0 || load<u8>(claimed + <usize>place)) continue;
        const x = x0 + step * <f64>i;
        if (!basisAt(ball.found, cell, frame, x, y0 + step * <f64>j, z0 + step * <f64>k)) continue;
        store<u8>(claimed + <usize>place, 1);
        any = true;
        addScaled(sums, splat(weight), values, shape.stride);
        const both = splat(weight * entry(point, 6));
        for (let n = 0; n < shape.nodes; n++) {
          const factor = mul(both, v128.load64_splat(doubleAddress(values, n)));
          addScaled(doubleAddress(block, n * plan.stride), factor, values, shape.stride);
        }
      }
    }
  }
  return any;
}

/** Works out a tile on a desk. */
export function optimizedTile(plan: Plan, tile: Tile, desk: Desk): void {
  const ball = changetype<Ball>(desk.scratch);
  openTile(plan, tile, desk);
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const own = cellAt(plan, integerAt(tile.owners, owner));
    const count = shapeOf(own).points;
    const points = ownerPoints(plan, desk, owner);
    const ownWeights = <usize>integerAt(ball.ownWeights, integerAt(tile.owners, owner));
    memory.fill(ball.claimed, 0, <usize>count * <usize>ball.size);
    for (let other = 0; other < tile.otherCount; other++) {
      const index = integerAt(tile.others, other);
      const cell = cellAt(plan, index);
      if (!(own.wanted | cell.wanted)) continue;
      if (!withinReach(plan, changetype<usize>(own), changetype<usize>(cell))) continue;
      const block = blockAt(plan, desk.otherBlocks, other);
      let any = false;
      for (let q = 0; q < count; q++) {
        const weights = ownWeights ? <usize>integerAt(ownWeights, q) : ball.weights;
        if (sumOverCell(plan, desk, index, block, weights, q, pointAt(points, q))) any = true;
      }
      if (any) addPair(plan, tile, desk, owner, other);
    }
  }
  closeTile(plan, tile, desk);
}
