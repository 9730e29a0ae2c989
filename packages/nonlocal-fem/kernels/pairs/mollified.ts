// The pair loop of the mollified kernel: the plain rule on the owner, and on the other cell a rule
// that is refined where the rim of each point's ball passes (Aulisa et al. 2021, Algorithm 1).
import { addToDouble, doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, addProduct, laneSum, mul, splat } from "@np/build/kernels/lanes";
import { farthestSquared, withinReach } from "./boxes";
import { Cell, cellAt, COUPLE_BYTES, Desk } from "./records";
import { Plan, Shape, shapeOf, Tile } from "./records";
import { addPoints } from "./terms";
import { addMass, addPair, addToRow } from "./tile";
import { blockAt, closeTile, openTile, ownerPoints, pointAt } from "./tile";
import { boundTree, FAR, growTree, integrateBasis, NEAR, SPHERE_BYTES, sphereAt } from "./tree";
import { squaresTo, Tree, treeSize } from "./tree";

/** Starts the sums of a point with the sub-cells on which γ is constant: those need no quadrature. */
// @inline
function addMoments(
  sums: usize,
  plan: Plan,
  tree: Tree,
  shape: Shape,
  count: i32,
  point: usize,
): void {
  const inside = tree.inside;
  const stride = shape.stride;
  for (let j = 0; j < shape.nodes; j += 4) {
    const table = doubleAddress(tree.moments, j);
    let low = splat(0);
    let high = low;
    for (let entry = 0; entry < count; entry++) {
      const moments = doubleAddress(table, integerAt(inside, entry) * stride);
      low = add(low, v128.load(moments));
      high = add(high, v128.load(moments, 16));
    }
    v128.store(doubleAddress(sums, j), low);
    v128.store(doubleAddress(sums, j), high, 16);
  }
  for (let entry = 0; plan.symmetric && entry < count; entry++) {
    addToDouble(doubleAddress(tree.cover, integerAt(inside, entry)), load<f64>(point, 48));
  }
}

/** Writes the sums of an owner's point q over a cell. Sub-cells from `first` up to `end` are cut. */
function sumOverTree(
  sums: usize,
  plan: Plan,
  tree: Tree,
  cell: Cell,
  owner: usize,
  q: i32,
  first: i32,
  end: i32,
): void {
  const point = pointAt(owner, q);
  const x = v128.load64_splat(point);
  const y = v128.load64_splat(point, 16);
  const z = v128.load64_splat(point, 32);
  const spheres = tree.spheres;
  const brood = 1 << plan.dimension;
  const branches = tree.branches;
  let head = tree.cut;
  let tail = head;
  let inside = tree.inside;
  for (let k = first; k < end; k++, tail += 4) store<i32>(tail, k);
  // The list of cut sub-cells is a queue, in which the leaves come last. Every child is written to
  // both lists, and kept by moving their ends: a branch would be mispredicted half the time.
  for (; head < tail && load<i32>(head) < branches; head += 4) {
    let k = brood * load<i32>(head) + 1;
    let couple = spheres + <usize>((k + 1) >> 1) * SPHERE_BYTES;
    for (const last = k + brood; k < last; k += 2, couple += SPHERE_BYTES) {
      const squares = squaresTo(couple, x, y, z);
      const within = i64x2.bitmask(f64x2.lt(squares, v128.load(couple, NEAR)));
      const crossed = i64x2.bitmask(f64x2.lt(squares, v128.load(couple, FAR))) ^ within;
      store<i32>(tail, k);
      tail += <usize>((crossed & 1) << 2);
      store<i32>(tail, k + 1);
      tail += <usize>((crossed & 2) << 1);
      store<i32>(inside, k);
      inside += <usize>((within & 1) << 2);
      store<i32>(inside, k + 1);
      inside += <usize>((within & 2) << 1);
    }
  }
  const shape = shapeOf(cell);
  const count = <i32>((inside - tree.inside) >> 2);
  if (!tree.profile)
    addMoments(doubleAddress(sums, q * plan.stride), plan, tree, shape, count, point);
  else if (count) addPoints(sums, plan, tree, shape, tree.inside, count, owner, q, q + 1);
  if (head < tail)
    addPoints(sums, plan, tree, shape, head, <i32>((tail - head) >> 2), owner, q, q + 1);
}

/** Writes the sums of all points of an owner over a cell whose tree is grown and bounded. */
function sumPoints(
  sums: usize,
  plan: Plan,
  tree: Tree,
  cell: Cell,
  owner: usize,
  count: i32,
): void {
  if (tree.minLevels > 1) {
    const level = tree.minLevels == cell.levels ? cell.levels : tree.minLevels - 1;
    const first = treeSize(plan, level - 1);
    const end = treeSize(plan, level);
    for (let q = 0; q < count; q++) sumOverTree(sums, plan, tree, cell, owner, q, first, end);
    return;
  }
  const root = sphereAt(tree.spheres, 0);
  for (let q = 0; q < count; q++) {
    const point = pointAt(owner, q);
    const dx = load<f64>(point) - load<f64>(root);
    const dy = load<f64>(point, 16) - load<f64>(root, 16);
    const dz = load<f64>(point, 32) - load<f64>(root, 32);
    const square = dx * dx + dy * dy + dz * dz;
    if (square >= load<f64>(root, FAR)) continue;
    if (square >= load<f64>(root, NEAR)) {
      sumOverTree(sums, plan, tree, cell, owner, q, 0, 1);
      continue;
    }
    store<i32>(tree.inside, 0);
    if (tree.profile) addPoints(sums, plan, tree, shapeOf(cell), tree.inside, 1, owner, q, q + 1);
    else addMoments(doubleAddress(sums, q * plan.stride), plan, tree, shapeOf(cell), 1, point);
  }
}

/** A pair on which γ is constant: its cross block is the outer product of the cells' moments. */
function addWholePair(plan: Plan, tile: Tile, desk: Desk, owner: i32, other: i32): void {
  const tree = changetype<Tree>(desk.scratch);
  const ownNodes = shapeOf(cellAt(plan, integerAt(tile.owners, owner))).nodes;
  const nodes = shapeOf(cellAt(plan, integerAt(tile.others, other))).nodes;
  const columns = tile.otherColumns + <usize>(4 * other * plan.stride);
  const moments = tree.moments;
  const rows = tile.ownerRows + <usize>(4 * owner * plan.stride);
  const ownMoments = doubleAddress(tree.ownerMoments, owner * plan.stride);
  const cross = desk.cross;
  const width = tile.columnCount;
  let measure: f64 = 0;
  for (let j = 0; j < nodes; j += 4) {
    const low = v128.load(doubleAddress(moments, j));
    const high = v128.load(doubleAddress(moments, j), 16);
    measure += laneSum(add(low, high));
    for (let i = 0; i < ownNodes; i++) {
      const own = v128.load64_splat(doubleAddress(ownMoments, i));
      const row = doubleAddress(cross, integerAt(rows, i) * width);
      addToRow(row, columns + <usize>(4 * j), mul(own, low), mul(own, high));
    }
  }
  addToDouble(doubleAddress(tree.ownerCover, owner), measure);
  for (let i = 0; plan.symmetric && i < ownNodes; i++)
    addToDouble(tree.cover, load<f64>(doubleAddress(ownMoments, i)));
}

/** The block of the other cell in the symmetric form, from the first `size` sub-cells. */
function addOtherBlock(block: usize, plan: Plan, tree: Tree, shape: Shape, size: i32): void {
  for (let couple = 0; couple < size * shape.couples; couple++) {
    const cover = v128.load64_splat(doubleAddress(tree.cover, couple / shape.couples));
    const weights = v128.load(tree.points + <usize>couple * COUPLE_BYTES, 48);
    const loads = doubleAddress(tree.loads, 2 * couple);
    v128.store(loads, addProduct(v128.load(loads), cover, weights));
  }
  addMass(block, plan, shape, tree.loads, size * shape.couples);
}

/** All pairs with one other cell, which share its tree. That is grown only as far as they need it. */
function addOther(plan: Plan, tile: Tile, desk: Desk, other: i32): void {
  const tree = changetype<Tree>(desk.scratch);
  const cell = cellAt(plan, integerAt(tile.others, other));
  const box = changetype<usize>(cell);
  const shape = shapeOf(cell);
  const core = tree.horizon - tree.width;
  let grown = 0;
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const own = cellAt(plan, integerAt(tile.owners, owner));
    if (!withinReach(plan, changetype<usize>(own), box)) continue;
    if (!(own.wanted | (plan.symmetric & cell.wanted))) continue;
    if (!grown) growTree(tree, plan, cell, 0, (grown = 1));
    const whole = tree.minLevels == 1 && farthestSquared(changetype<usize>(own), box) < core * core;
    if (whole && !tree.profile) {
      addWholePair(plan, tile, desk, owner, other);
      continue;
    }
    const points = ownerPoints(plan, desk, owner);
    const count = shapeOf(own).points;
    for (let k = 0, end = count * plan.stride, sums = desk.sums; k < end; k += 4, sums += 32) {
      v128.store(sums, splat(0));
      v128.store(sums, splat(0), 16);
    }
    if (whole || cell.levels == 1) {
      store<i32>(tree.inside, 0);
      addPoints(desk.sums, plan, tree, shape, tree.inside, 1, points, 0, count);
    } else {
      if (grown == 1) {
        growTree(tree, plan, cell, 1, (grown = treeSize(plan, cell.levels)));
        boundTree(tree, plan, cell);
      }
      sumPoints(desk.sums, plan, tree, cell, points, count);
    }
    addPair(plan, tile, desk, owner, other);
  }
  if (plan.symmetric && grown) {
    addOtherBlock(blockAt(plan, desk.otherBlocks, other), plan, tree, shape, grown);
  }
}

/** Works out a tile on a desk. */
export function mollifiedTile(plan: Plan, tile: Tile, desk: Desk): void {
  const tree = changetype<Tree>(desk.scratch);
  openTile(plan, tile, desk);
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const cell = cellAt(plan, integerAt(tile.owners, owner));
    const moments = doubleAddress(tree.ownerMoments, owner * plan.stride);
    integrateBasis(moments, cell, 0, ownerPoints(plan, desk, owner));
    store<f64>(doubleAddress(tree.ownerCover, owner), 0);
  }
  for (let other = 0; other < tile.otherCount; other++) addOther(plan, tile, desk, other);
  const points = 2 * plan.couples;
  for (let k = 0; k < tile.ownerCount * points; k++) {
    addToDouble(
      doubleAddress(desk.totals, k),
      load<f64>(doubleAddress(tree.ownerCover, k / points)),
    );
  }
  closeTile(plan, tile, desk);
}
