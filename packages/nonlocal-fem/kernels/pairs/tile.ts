// What both quadratures do with a tile: place points in cells, and turn sums at points into blocks.
import { at, bothLanes, Cell, cellAt, COUPLE_BYTES, Desk, increase, intAt } from "./records";
import { Plan, plusProduct, Shape, shapeOf, Tile } from "./records";

/** The Jacobian at a couple of points. Axes beyond the dimension count as unit vectors. */
function jacobianAt(plan: Plan, cell: Cell, couple: i32): v128 {
  const shape = shapeOf(cell);
  const none = f64x2.splat(0);
  let xa = none;
  let xb = none;
  let xc = none;
  let ya = none;
  let yb = f64x2.splat(plan.dimension < 2 ? 1 : 0);
  let yc = none;
  let za = none;
  let zb = none;
  let zc = f64x2.splat(plan.dimension < 3 ? 1 : 0);
  let slopes = shape.slopes + <usize>couple * <usize>shape.nodes * 48;
  for (let n = 0; n < shape.nodes; n++, slopes += 48) {
    const node = at(plan.coordinates, 3 * intAt(cell.nodes, n));
    const x = v128.load64_splat(node);
    const y = v128.load64_splat(node, 8);
    const z = v128.load64_splat(node, 16);
    const a = v128.load(slopes);
    const b = v128.load(slopes, 16);
    const c = v128.load(slopes, 32);
    xa = plusProduct(xa, x, a);
    xb = plusProduct(xb, x, b);
    xc = plusProduct(xc, x, c);
    ya = plusProduct(ya, y, a);
    yb = plusProduct(yb, y, b);
    yc = plusProduct(yc, y, c);
    za = plusProduct(za, z, a);
    zb = plusProduct(zb, z, b);
    zc = plusProduct(zc, z, c);
  }
  let volume = f64x2.mul(xa, f64x2.sub(f64x2.mul(yb, zc), f64x2.mul(yc, zb)));
  volume = plusProduct(volume, xb, f64x2.sub(f64x2.mul(yc, za), f64x2.mul(ya, zc)));
  return plusProduct(volume, xc, f64x2.sub(f64x2.mul(ya, zb), f64x2.mul(yb, za)));
}

/** Writes the couples `from` up to `to` of a cell's tree to their places in `points`. */
export function placePoints(points: usize, plan: Plan, cell: Cell, from: i32, to: i32): void {
  const shape = shapeOf(cell);
  const rowBytes = (<usize>shape.stride) << 4;
  const end = points + <usize>to * COUPLE_BYTES;
  const start = points + <usize>from * COUPLE_BYTES;
  for (let couple = from, out = start; couple < to; couple++, out += COUPLE_BYTES) {
    const jacobian = cell.jacobian ? f64x2.splat(cell.jacobian) : jacobianAt(plan, cell, couple);
    v128.store(out, f64x2.splat(0));
    v128.store(out, f64x2.splat(0), 16);
    v128.store(out, f64x2.splat(0), 32);
    v128.store(out, f64x2.mul(jacobian, v128.load(at(shape.weights, 2 * couple))), 48);
  }
  for (let n = 0; n < shape.nodes; n++) {
    const node = at(plan.coordinates, 3 * intAt(cell.nodes, n));
    const x = v128.load64_splat(node);
    const y = v128.load64_splat(node, 8);
    const z = v128.load64_splat(node, 16);
    let values = at(shape.values, 2 * n) + <usize>from * rowBytes;
    for (let out = start; out < end; out += COUPLE_BYTES, values += rowBytes) {
      const value = v128.load(values);
      v128.store(out, plusProduct(v128.load(out), x, value));
      v128.store(out, plusProduct(v128.load(out, 16), y, value), 16);
      v128.store(out, plusProduct(v128.load(out, 32), z, value), 32);
    }
  }
}

/** The couples of one owner. */
// @inline
export function ownerPoints(plan: Plan, desk: Desk, owner: i32): usize {
  return desk.points + <usize>(owner * plan.couples) * COUPLE_BYTES;
}

/** The address of x of point q among some couples; y, z and the weight follow 16 bytes apart. */
// @inline
export function pointAt(points: usize, q: i32): usize {
  return at(points + <usize>(q >> 1) * COUPLE_BYTES, q & 1);
}

/** The matrix of one cell among those of several. */
// @inline
export function blockAt(plan: Plan, blocks: usize, index: i32): usize {
  return at(blocks, index * plan.stride * plan.stride);
}

/** Clears a desk and places the points of the owners, whose weights take on the scale. */
export function openTile(plan: Plan, tile: Tile, desk: Desk): void {
  memory.fill(desk.cross, 0, at(0, tile.rowCount * tile.columnCount));
  memory.fill(desk.ownerBlocks, 0, blockAt(plan, 0, tile.ownerCount));
  if (plan.symmetric) memory.fill(desk.otherBlocks, 0, blockAt(plan, 0, tile.otherCount));
  memory.fill(desk.totals, 0, at(0, 2 * tile.ownerCount * plan.couples));
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const cell = cellAt(plan, intAt(tile.owners, owner));
    const points = ownerPoints(plan, desk, owner);
    const couples = shapeOf(cell).couples;
    placePoints(points, plan, cell, 0, couples);
    for (let q = 0; q < 2 * couples; q++) {
      store<f64>(pointAt(points, q), plan.scale * load<f64>(pointAt(points, q), 48), 48);
    }
  }
}

/** Adds four values to a row of the cross block, at the listed columns. */
// @inline
export function addToRow(row: usize, columns: usize, low: v128, high: v128): void {
  increase(at(row, load<i32>(columns)), f64x2.extract_lane(low, 0));
  increase(at(row, load<i32>(columns, 4)), f64x2.extract_lane(low, 1));
  increase(at(row, load<i32>(columns, 8)), f64x2.extract_lane(high, 0));
  increase(at(row, load<i32>(columns, 12)), f64x2.extract_lane(high, 1));
}

/** Adds the pair whose sums are on the desk to the cross block and to the owner's totals. */
export function addPair(plan: Plan, tile: Tile, desk: Desk, owner: i32, other: i32): void {
  const own = shapeOf(cellAt(plan, intAt(tile.owners, owner)));
  const nodes = shapeOf(cellAt(plan, intAt(tile.others, other))).nodes;
  const points = ownerPoints(plan, desk, owner);
  const sumBytes = at(0, plan.stride);
  const valueBytes = at(0, 2 * own.stride);
  const count = own.points;
  const totals = at(desk.totals, 2 * owner * plan.couples);
  for (let q = 0, sums = desk.sums; q < count; q++, sums += sumBytes) {
    const weight = v128.load64_splat(pointAt(points, q), 48);
    let total = f64x2.splat(0);
    for (let four = sums, end = at(sums, nodes); four < end; four += 32) {
      const low = v128.load(four);
      const high = v128.load(four, 16);
      total = f64x2.add(total, f64x2.add(low, high));
      v128.store(four, f64x2.mul(low, weight));
      v128.store(four, f64x2.mul(high, weight), 16);
    }
    increase(at(totals, q), bothLanes(total));
  }
  const columns = tile.otherColumns + <usize>(4 * other * plan.stride);
  const rows = tile.ownerRows + <usize>(4 * owner * plan.stride);
  const cross = desk.cross;
  const width = tile.columnCount;
  // Two rows by four columns at a time. Places past the last node are 0, and get nothing added.
  for (let i = 0; i < own.nodes; i += 2) {
    for (let j = 0; j < nodes; j += 4) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let values = at(own.values, 2 * i);
      let sums = at(desk.sums, j);
      for (let left = count; ; left -= 2, values += valueBytes) {
        let upper = v128.load64_splat(values);
        let lower = v128.load64_splat(values, 16);
        a = plusProduct(a, upper, v128.load(sums));
        b = plusProduct(b, upper, v128.load(sums, 16));
        c = plusProduct(c, lower, v128.load(sums));
        d = plusProduct(d, lower, v128.load(sums, 16));
        if (left == 1) break;
        // The second point of the couple.
        sums += sumBytes;
        upper = v128.load64_splat(values, 8);
        lower = v128.load64_splat(values, 24);
        a = plusProduct(a, upper, v128.load(sums));
        b = plusProduct(b, upper, v128.load(sums, 16));
        c = plusProduct(c, lower, v128.load(sums));
        d = plusProduct(d, lower, v128.load(sums, 16));
        if (left == 2) break;
        sums += sumBytes;
      }
      addToRow(at(cross, intAt(rows, i) * width), columns + <usize>(4 * j), a, b);
      addToRow(at(cross, intAt(rows, i + 1) * width), columns + <usize>(4 * j), c, d);
    }
  }
}

/** Adds Σ density φᵢ φⱼ over the first `couples` of a tree to a cell's matrix. */
export function addMass(
  block: usize,
  plan: Plan,
  shape: Shape,
  density: usize,
  couples: i32,
): void {
  const rowBytes = at(0, 2 * shape.stride);
  for (let i = 0; i < shape.nodes; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = f64x2.splat(0);
      for (let couple = 0, values = shape.values; couple < couples; couple++, values += rowBytes) {
        const product = f64x2.mul(v128.load(at(values, 2 * i)), v128.load(at(values, 2 * j)));
        sum = plusProduct(sum, product, v128.load(at(density, 2 * couple)));
      }
      increase(at(block, i * plan.stride + j), bothLanes(sum));
      if (j < i) increase(at(block, j * plan.stride + i), bothLanes(sum));
    }
  }
}

/** Turns the totals at the owners' points into their blocks. */
export function closeTile(plan: Plan, tile: Tile, desk: Desk): void {
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const shape = shapeOf(cellAt(plan, intAt(tile.owners, owner)));
    const totals = at(desk.totals, 2 * owner * plan.couples);
    const points = ownerPoints(plan, desk, owner);
    for (let q = 0; q < 2 * shape.couples; q++) {
      store<f64>(at(totals, q), load<f64>(at(totals, q)) * load<f64>(pointAt(points, q), 48));
    }
    addMass(blockAt(plan, desk.ownerBlocks, owner), plan, shape, totals, shape.couples);
  }
}
