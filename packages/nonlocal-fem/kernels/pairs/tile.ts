// What both quadratures do with a tile: place points in cells, and turn sums at points into blocks.
import { addToDouble, doubleAddress, integerAt } from "@np/build/kernels/arrays";
import { add, addProduct, lane, laneSum, mul, splat, sub } from "@np/build/kernels/lanes";
import { Cell, cellAt, COUPLE_BYTES, Desk } from "./records";
import { Plan, Shape, shapeOf, Tile } from "./records";

/** The Jacobian at a couple of points. Axes beyond the dimension count as unit vectors. */
function jacobianAt(plan: Plan, cell: Cell, couple: i32): v128 {
  const shape = shapeOf(cell);
  const none = splat(0);
  let xa = none;
  let xb = none;
  let xc = none;
  let ya = none;
  let yb = splat(plan.dimension < 2 ? 1 : 0);
  let yc = none;
  let za = none;
  let zb = none;
  let zc = splat(plan.dimension < 3 ? 1 : 0);
  let slopes = shape.slopes + <usize>couple * <usize>shape.nodes * 48;
  for (let n = 0; n < shape.nodes; n++, slopes += 48) {
    const node = doubleAddress(plan.coordinates, 3 * integerAt(cell.nodes, n));
    const x = v128.load64_splat(node);
    const y = v128.load64_splat(node, 8);
    const z = v128.load64_splat(node, 16);
    const a = v128.load(slopes);
    const b = v128.load(slopes, 16);
    const c = v128.load(slopes, 32);
    xa = addProduct(xa, x, a);
    xb = addProduct(xb, x, b);
    xc = addProduct(xc, x, c);
    ya = addProduct(ya, y, a);
    yb = addProduct(yb, y, b);
    yc = addProduct(yc, y, c);
    za = addProduct(za, z, a);
    zb = addProduct(zb, z, b);
    zc = addProduct(zc, z, c);
  }
  let volume = mul(xa, sub(mul(yb, zc), mul(yc, zb)));
  volume = addProduct(volume, xb, sub(mul(yc, za), mul(ya, zc)));
  return addProduct(volume, xc, sub(mul(ya, zb), mul(yb, za)));
}

/** Writes the couples `from` up to `to` of a cell's tree to their places in `points`. */
export function placePoints(points: usize, plan: Plan, cell: Cell, from: i32, to: i32): void {
  const shape = shapeOf(cell);
  const rowBytes = (<usize>shape.stride) << 4;
  const end = points + <usize>to * COUPLE_BYTES;
  const start = points + <usize>from * COUPLE_BYTES;
  for (let couple = from, out = start; couple < to; couple++, out += COUPLE_BYTES) {
    const jacobian = cell.jacobian ? splat(cell.jacobian) : jacobianAt(plan, cell, couple);
    v128.store(out, splat(0));
    v128.store(out, splat(0), 16);
    v128.store(out, splat(0), 32);
    v128.store(out, mul(jacobian, v128.load(doubleAddress(shape.weights, 2 * couple))), 48);
  }
  for (let n = 0; n < shape.nodes; n++) {
    const node = doubleAddress(plan.coordinates, 3 * integerAt(cell.nodes, n));
    const x = v128.load64_splat(node);
    const y = v128.load64_splat(node, 8);
    const z = v128.load64_splat(node, 16);
    let values = doubleAddress(shape.values, 2 * n) + <usize>from * rowBytes;
    for (let out = start; out < end; out += COUPLE_BYTES, values += rowBytes) {
      const value = v128.load(values);
      v128.store(out, addProduct(v128.load(out), x, value));
      v128.store(out, addProduct(v128.load(out, 16), y, value), 16);
      v128.store(out, addProduct(v128.load(out, 32), z, value), 32);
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
  return doubleAddress(points + <usize>(q >> 1) * COUPLE_BYTES, q & 1);
}

/** The matrix of one cell among those of several. */
// @inline
export function blockAt(plan: Plan, blocks: usize, index: i32): usize {
  return doubleAddress(blocks, index * plan.stride * plan.stride);
}

/** Clears a desk and places the points of the owners, whose weights take on the scale. */
export function openTile(plan: Plan, tile: Tile, desk: Desk): void {
  memory.fill(desk.cross, 0, doubleAddress(0, tile.rowCount * tile.columnCount));
  memory.fill(desk.ownerBlocks, 0, blockAt(plan, 0, tile.ownerCount));
  if (plan.symmetric) memory.fill(desk.otherBlocks, 0, blockAt(plan, 0, tile.otherCount));
  memory.fill(desk.totals, 0, doubleAddress(0, 2 * tile.ownerCount * plan.couples));
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const cell = cellAt(plan, integerAt(tile.owners, owner));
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
  addToDouble(doubleAddress(row, load<i32>(columns)), lane(low, 0));
  addToDouble(doubleAddress(row, load<i32>(columns, 4)), lane(low, 1));
  addToDouble(doubleAddress(row, load<i32>(columns, 8)), lane(high, 0));
  addToDouble(doubleAddress(row, load<i32>(columns, 12)), lane(high, 1));
}

/** Adds the pair whose sums are on the desk to the cross block and to the owner's totals. */
export function addPair(plan: Plan, tile: Tile, desk: Desk, owner: i32, other: i32): void {
  const own = shapeOf(cellAt(plan, integerAt(tile.owners, owner)));
  const nodes = shapeOf(cellAt(plan, integerAt(tile.others, other))).nodes;
  const points = ownerPoints(plan, desk, owner);
  const sumBytes = doubleAddress(0, plan.stride);
  const valueBytes = doubleAddress(0, 2 * own.stride);
  const count = own.points;
  const totals = doubleAddress(desk.totals, 2 * owner * plan.couples);
  for (let q = 0, sums = desk.sums; q < count; q++, sums += sumBytes) {
    const weight = v128.load64_splat(pointAt(points, q), 48);
    let total = splat(0);
    for (let four = sums, end = doubleAddress(sums, nodes); four < end; four += 32) {
      const low = v128.load(four);
      const high = v128.load(four, 16);
      total = add(total, add(low, high));
      v128.store(four, mul(low, weight));
      v128.store(four, mul(high, weight), 16);
    }
    addToDouble(doubleAddress(totals, q), laneSum(total));
  }
  const columns = tile.otherColumns + <usize>(4 * other * plan.stride);
  const rows = tile.ownerRows + <usize>(4 * owner * plan.stride);
  const cross = desk.cross;
  const width = tile.columnCount;
  // Two rows by four columns at a time. Places past the last node are 0, and get nothing added.
  for (let i = 0; i < own.nodes; i += 2) {
    for (let j = 0; j < nodes; j += 4) {
      let a = splat(0);
      let b = a;
      let c = a;
      let d = a;
      let values = doubleAddress(own.values, 2 * i);
      let sums = doubleAddress(desk.sums, j);
      for (let left = count; ; left -= 2, values += valueBytes) {
        let upper = v128.load64_splat(values);
        let lower = v128.load64_splat(values, 16);
        a = addProduct(a, upper, v128.load(sums));
        b = addProduct(b, upper, v128.load(sums, 16));
        c = addProduct(c, lower, v128.load(sums));
        d = addProduct(d, lower, v128.load(sums, 16));
        if (left == 1) break;
        // The second point of the couple.
        sums += sumBytes;
        upper = v128.load64_splat(values, 8);
        lower = v128.load64_splat(values, 24);
        a = addProduct(a, upper, v128.load(sums));
        b = addProduct(b, upper, v128.load(sums, 16));
        c = addProduct(c, lower, v128.load(sums));
        d = addProduct(d, lower, v128.load(sums, 16));
        if (left == 2) break;
        sums += sumBytes;
      }
      addToRow(doubleAddress(cross, integerAt(rows, i) * width), columns + <usize>(4 * j), a, b);
      addToRow(
        doubleAddress(cross, integerAt(rows, i + 1) * width),
        columns + <usize>(4 * j),
        c,
        d,
      );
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
  const rowBytes = doubleAddress(0, 2 * shape.stride);
  for (let i = 0; i < shape.nodes; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = splat(0);
      for (let couple = 0, values = shape.values; couple < couples; couple++, values += rowBytes) {
        const product = mul(
          v128.load(doubleAddress(values, 2 * i)),
          v128.load(doubleAddress(values, 2 * j)),
        );
        sum = addProduct(sum, product, v128.load(doubleAddress(density, 2 * couple)));
      }
      addToDouble(doubleAddress(block, i * plan.stride + j), laneSum(sum));
      if (j < i) addToDouble(doubleAddress(block, j * plan.stride + i), laneSum(sum));
    }
  }
}

/** Turns the totals at the owners' points into their blocks. */
export function closeTile(plan: Plan, tile: Tile, desk: Desk): void {
  for (let owner = 0; owner < tile.ownerCount; owner++) {
    const shape = shapeOf(cellAt(plan, integerAt(tile.owners, owner)));
    const totals = doubleAddress(desk.totals, 2 * owner * plan.couples);
    const points = ownerPoints(plan, desk, owner);
    for (let q = 0; q < 2 * shape.couples; q++) {
      store<f64>(
        doubleAddress(totals, q),
        load<f64>(doubleAddress(totals, q)) * load<f64>(pointAt(points, q), 48),
      );
    }
    addMass(blockAt(plan, desk.ownerBlocks, owner), plan, shape, totals, shape.couples);
  }
}
