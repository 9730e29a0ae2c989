// The pair loop of the mollified kernel: the plain rule on the owner, and on the other cell a rule
// that is refined where the rim of each point's ball passes (Aulisa et al. 2021, Algorithm 1).
import { farthestSquared, withinReach } from "./boxes";
import { at, Cell, cellAt, COUPLE_BYTES, Desk, increase, intAt } from "./records";
import { Plan, plusProduct, Shape, shapeOf, Tile } from "./records";
import { addPoints } from "./terms";
import { addMass, addPair, blockAt, closeTile, openTile, ownerPoints, pointAt } from "./tile";
import { boundTree, growTree, integrateBasis, squaresTo, Tree, treeSize } from "./tree";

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
    const table = at(tree.moments, j);
    let low = f64x2.splat(0);
    let high = low;
    for (let entry = 0; entry < count; entry++) {
      const moments = at(table, intAt(inside, entry) * stride);
      low = f64x2.add(low, v128.load(moments));
      high = f64x2.add(high, v128.load(moments, 16));
    }
    v128.store(at(sums, j), low);
    v128.store(at(sums, j), high, 16);
  }
  for (let entry = 0; plan.symmetric && entry < count; entry++) {
    increase(at(tree.cover, intAt(inside, entry)), load<f64>(point, 48));
  }
}

/** Writes the sums of an owner's point q over a cell that the rim of its ball may cut. */
function sumOverTree(sums: usize, plan: Plan, tree: Tree, cell: Cell, owner: usize, q: i32): void {
  const point = pointAt(owner, q);
  const x = v128.load64_splat(point);
  const y = v128.load64_splat(point, 16);
  const z = v128.load64_splat(point, 32);
  const cut = tree.cut;
  const inside = tree.inside;
  const levels = cell.levels;
  let level = 1;
  let head = 0;
  let tail = 0;
  let insideCount = 0;
  if (tree.minLevels == 1) {
    const square = f64x2.extract_lane(squaresTo(tree.x, tree.y, tree.z, x, y, z), 0);
    store<i32>(cut, 0);
    store<i32>(inside, 0);
    insideCount = <i32>(square < load<f64>(tree.near));
    tail = <i32>(square < load<f64>(tree.far)) - insideCount;
  } else {
    level = tree.minLevels == levels ? levels : tree.minLevels - 1;
    for (let k = treeSize(plan, level - 1); k < treeSize(plan, level); k++) {
      store<i32>(cut + <usize>(4 * tail++), k);
    }
  }
  // Every child is written to both lists, and kept by moving their ends: a branch would be missed
  // half the time.
  const brood = 1 << plan.dimension;
  for (; level < levels && head < tail; level++) {
    for (const last = tail; head < last; head++) {
      let k = brood * intAt(cut, head) + 1;
      for (const end = k + brood; k < end; k += 2) {
        const squares = squaresTo(at(tree.x, k), at(tree.y, k), at(tree.z, k), x, y, z);
        const within = i64x2.bitmask(f64x2.lt(squares, v128.load(at(tree.near, k))));
        const crossed = i64x2.bitmask(f64x2.lt(squares, v128.load(at(tree.far, k)))) ^ within;
        store<i32>(cut + <usize>(4 * tail), k);
        tail += crossed & 1;
        store<i32>(cut + <usize>(4 * tail), k + 1);
        tail += crossed >> 1;
        store<i32>(inside + <usize>(4 * insideCount), k);
        insideCount += within & 1;
        store<i32>(inside + <usize>(4 * insideCount), k + 1);
        insideCount += within >> 1;
      }
    }
  }
  const shape = shapeOf(cell);
  addMoments(at(sums, q * plan.stride), plan, tree, shape, tree.profile ? 0 : insideCount, point);
  if (tree.profile && insideCount)
    addPoints(sums, plan, tree, shape, inside, insideCount, owner, q, q + 1);
  if (head < tail)
    addPoints(sums, plan, tree, shape, cut + <usize>(4 * head), tail - head, owner, q, q + 1);
}

/** A pair on which γ is constant: its cross block is the outer product of the cells' moments. */
function addWholePair(plan: Plan, tile: Tile, desk: Desk, owner: i32, other: i32): void {
  const tree = changetype<Tree>(desk.scratch);
  const ownNodes = shapeOf(cellAt(plan, intAt(tile.owners, owner))).nodes;
  const nodes = shapeOf(cellAt(plan, intAt(tile.others, other))).nodes;
  const columns = tile.otherColumns + <usize>(4 * other * plan.stride);
  const moments = tree.moments;
  let ownMeasure: f64 = 0;
  let measure: f64 = 0;
  for (let i = 0, place = owner * plan.stride; i < ownNodes; i++, place++) {
    const row = at(desk.cross, intAt(tile.ownerRows, place) * tile.columnCount);
    const own = load<f64>(at(tree.ownerMoments, place));
    ownMeasure += own;
    for (let j = 0; j < nodes; j++) {
      increase(at(row, intAt(columns, j)), own * load<f64>(at(moments, j)));
    }
  }
  for (let j = 0; j < nodes; j++) measure += load<f64>(at(moments, j));
  increase(at(tree.ownerCover, owner), measure);
  if (plan.symmetric) increase(tree.cover, ownMeasure);
}

/** The block of the other cell in the symmetric form, from the first `size` sub-cells. */
function addOtherBlock(block: usize, plan: Plan, tree: Tree, shape: Shape, size: i32): void {
  for (let couple = 0; couple < size * shape.couples; couple++) {
    const cover = v128.load64_splat(at(tree.cover, couple / shape.couples));
    const weights = v128.load(tree.points + <usize>couple * COUPLE_BYTES, 48);
    const loads = at(tree.loads, 2 * couple);
    v128.store(loads, plusProduct(v128.load(loads), cover, weights));
  }
  addMass(block, plan, shape, tree.loads, size * shape.couples);
}

/** All pairs with one other cell, which share its tree. That is grown only as far as they need it. */
function addOther(plan: Plan, tile: Tile, desk: Desk, other: i32): void {
  const tree = changetype<Tree>(desk.scratch);
  const cell = cellAt(plan, intAt(tile.others, other));
  const box = changetype<usize>(cell);
  const shape = shapeOf(cell);
  const core = tree.horizon - tree.width;
  let grown = 0;
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const own = cellAt(plan, intAt(tile.owners, owner));
    if (!(own.wanted | (plan.symmetric & cell.wanted))) continue;
    if (!withinReach(plan, changetype<usize>(own), box)) continue;
    if (!grown) growTree(tree, plan, cell, 0, (grown = 1));
    const whole = tree.minLevels == 1 && farthestSquared(changetype<usize>(own), box) < core * core;
    if (whole && !tree.profile) {
      addWholePair(plan, tile, desk, owner, other);
      continue;
    }
    const points = ownerPoints(plan, desk, owner);
    const count = shapeOf(own).points;
    if (whole || cell.levels == 1) {
      for (let k = 0; k < count * plan.stride; k += 2) v128.store(at(desk.sums, k), f64x2.splat(0));
      store<i32>(tree.inside, 0);
      addPoints(desk.sums, plan, tree, shape, tree.inside, 1, points, 0, count);
    } else {
      if (grown == 1) {
        growTree(tree, plan, cell, 1, (grown = treeSize(plan, cell.levels)));
        boundTree(tree, plan, cell);
      }
      for (let q = 0; q < count; q++) sumOverTree(desk.sums, plan, tree, cell, points, q);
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
    const cell = cellAt(plan, intAt(tile.owners, owner));
    const moments = at(tree.ownerMoments, owner * plan.stride);
    integrateBasis(moments, cell, 0, ownerPoints(plan, desk, owner));
    store<f64>(at(tree.ownerCover, owner), 0);
  }
  for (let other = 0; other < tile.otherCount; other++) addOther(plan, tile, desk, other);
  const points = 2 * plan.couples;
  for (let k = 0; k < tile.ownerCount * points; k++) {
    increase(at(desk.totals, k), load<f64>(at(tree.ownerCover, k / points)));
  }
  closeTile(plan, tile, desk);
}
