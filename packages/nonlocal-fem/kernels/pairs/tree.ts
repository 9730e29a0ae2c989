// The sub-cells of one outer cell, each with its points, its moments and a sphere round its points.
import { doubleAddress } from "@np/build/kernels/arrays";
import { add, addProduct, laneMax, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";
import { Cell, COUPLE_BYTES, Plan, shapeOf } from "./records";
import { placePoints } from "./tile";

/** The mollified kernel, and one desk's room for a tree. */
@unmanaged
export class Tree {
  horizon!: f64;
  width!: f64;
  /** Entries of `profile` per unit of distance. */
  density!: f64;
  /** 1/ε. */
  steepness!: f64;
  one!: f64;
  /** The coefficients of 1, s, s³ … s⁹ in the cut-off. */
  half!: f64;
  linear!: f64;
  cubic!: f64;
  quintic!: f64;
  septic!: f64;
  nonic!: f64;
  minLevels!: i32;
  /** Of the tree at hand: the sub-cells that have children. */
  branches!: i32;
  /** The value and the rise of η on each of many short intervals, or 0 if η is 1. */
  profile!: usize;
  points!: usize;
  /** Per sub-cell: ∫ φⱼ, in rows of the shape's stride. */
  moments!: usize;
  /** Per sub-cell: a sphere. See {@link sphereAt}. */
  spheres!: usize;
  /** Lists of the sub-cells that the rim of a ball cuts, and of those wholly inside it. */
  cut!: usize;
  inside!: usize;
  /** γ w_x at the points of a list. */
  terms!: usize;
  /** Symmetric form: Σ γ w_x w_y at each point, and Σ w_y over the balls that hold each sub-cell. */
  loads!: usize;
  cover!: usize;
  /** Per owner: ∫ φᵢ in rows of the plan's stride, and the measure of the cells wholly in reach. */
  ownerMoments!: usize;
  ownerCover!: usize;
}

// Spheres come in couples, one per lane, and siblings share a couple. After x, y and z of the centre:
/** The squared distances from the centre up to which ξ is 1, and from which it is 0. */
export const NEAR: usize = 48;
export const FAR: usize = 64;
const RADIUS: usize = 80;
export const SPHERE_BYTES: usize = 96;

/** The address of x of a sub-cell's sphere. The root has the second lane of the first couple. */
// @inline
export function sphereAt(spheres: usize, k: i32): usize {
  return doubleAddress(spheres + <usize>((k + 1) >> 1) * SPHERE_BYTES, (k + 1) & 1);
}

/** The number of sub-cells on the first `levels` levels. */
// @inline
export function treeSize(plan: Plan, levels: i32): i32 {
  return ((1 << (plan.dimension * levels)) - 1) / ((1 << plan.dimension) - 1);
}

/** Writes ∫ φⱼ over one sub-cell, whose couples start at `points`. */
export function integrateBasis(out: usize, cell: Cell, subCell: i32, points: usize): void {
  const shape = shapeOf(cell);
  const rowBytes = doubleAddress(0, 2 * shape.stride);
  const end = points + <usize>shape.couples * COUPLE_BYTES;
  for (let j = 0; j < shape.stride; j += 2) {
    let values = doubleAddress(shape.values, 2 * j) + <usize>(subCell * shape.couples) * rowBytes;
    let first = splat(0);
    let second = first;
    for (let couple = points; couple < end; couple += COUPLE_BYTES, values += rowBytes) {
      first = addProduct(first, v128.load(couple, 48), v128.load(values));
      second = addProduct(second, v128.load(couple, 48), v128.load(values, 16));
    }
    v128.store(doubleAddress(out, j), f64x2(laneSum(first), laneSum(second)));
  }
}

/** Places the points and finds the moments of the sub-cells `from` up to `to`. */
export function growTree(tree: Tree, plan: Plan, cell: Cell, from: i32, to: i32): void {
  const shape = shapeOf(cell);
  placePoints(tree.points, plan, cell, from * shape.couples, to * shape.couples);
  for (let k = from; k < to; k++) {
    const points = tree.points + <usize>(k * shape.couples) * COUPLE_BYTES;
    if (!tree.profile)
      integrateBasis(doubleAddress(tree.moments, k * shape.stride), cell, k, points);
    if (!plan.symmetric) continue;
    store<f64>(doubleAddress(tree.cover, k), 0);
    memory.fill(
      doubleAddress(tree.loads, 2 * k * shape.couples),
      0,
      doubleAddress(0, 2 * shape.couples),
    );
  }
}

// @inline
function setSphere(tree: Tree, k: i32, x: f64, y: f64, z: f64, radius: f64): void {
  const near = tree.horizon - tree.width - radius;
  const far = tree.horizon + tree.width + radius;
  const sphere = sphereAt(tree.spheres, k);
  store<f64>(sphere, x);
  store<f64>(sphere, y, 16);
  store<f64>(sphere, z, 32);
  store<f64>(sphere, near * abs(near), NEAR);
  store<f64>(sphere, far * far, FAR);
  store<f64>(sphere, radius, RADIUS);
}

/** The squared distances of a couple of points or centres from (x, y, z). */
// @inline
export function squaresTo(couple: usize, x: v128, y: v128, z: v128): v128 {
  const dx = sub(v128.load(couple), x);
  const dy = sub(v128.load(couple, 16), y);
  const dz = sub(v128.load(couple, 32), z);
  return addProduct(addProduct(mul(dx, dx), dy, dy), dz, dz);
}

function boundLeaf(tree: Tree, k: i32, couples: i32): void {
  const start = tree.points + <usize>(k * couples) * COUPLE_BYTES;
  const end = start + <usize>couples * COUPLE_BYTES;
  let xs = splat(0);
  let ys = xs;
  let zs = xs;
  let weights = xs;
  for (let couple = start; couple < end; couple += COUPLE_BYTES) {
    const weight = v128.load(couple, 48);
    xs = addProduct(xs, weight, v128.load(couple));
    ys = addProduct(ys, weight, v128.load(couple, 16));
    zs = addProduct(zs, weight, v128.load(couple, 32));
    weights = add(weights, weight);
  }
  const share = 1 / laneSum(weights);
  const x = share * laneSum(xs);
  const y = share * laneSum(ys);
  const z = share * laneSum(zs);
  let most = splat(0);
  for (let c = start; c < end; c += COUPLE_BYTES) {
    const squares = squaresTo(c, splat(x), splat(y), splat(z));
    most = f64x2.pmax(most, squares);
  }
  setSphere(tree, k, x, y, z, sqrt(laneMax(most)));
}

function boundBranch(tree: Tree, k: i32, brood: i32): void {
  const first = brood * k + 1;
  let x: f64 = 0;
  let y: f64 = 0;
  let z: f64 = 0;
  const share = 1 / <f64>brood;
  for (let child = first; child < first + brood; child++) {
    const sphere = sphereAt(tree.spheres, child);
    x += share * load<f64>(sphere);
    y += share * load<f64>(sphere, 16);
    z += share * load<f64>(sphere, 32);
  }
  let most = splat(0);
  for (let child = first; child < first + brood; child += 2) {
    const couple = sphereAt(tree.spheres, child);
    const squares = squaresTo(couple, splat(x), splat(y), splat(z));
    most = f64x2.pmax(most, add(f64x2.sqrt(squares), v128.load(couple, RADIUS)));
  }
  setSphere(tree, k, x, y, z, laneMax(most));
}

/**
 * Puts a sphere round the points of the leaves under each sub-cell. That is tighter than a bound on
 * the sub-cell itself, and decides the same sums.
 */
export function boundTree(tree: Tree, plan: Plan, cell: Cell): void {
  const branches = (tree.branches = treeSize(plan, cell.levels - 1));
  const couples = shapeOf(cell).couples;
  for (let k = treeSize(plan, cell.levels) - 1; k >= branches; k--) boundLeaf(tree, k, couples);
  for (let k = branches - 1; k >= 0; k--) boundBranch(tree, k, 1 << plan.dimension);
}
