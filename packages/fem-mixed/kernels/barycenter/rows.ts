// The two linear maps that everything is made of. Data stand in rows, one for each node or point in
// space, whose entries ("lanes") run over the species and over time. Lengths and strides are in bytes.
import { add, addProduct, mul, splat } from "@np/build/kernels/lanes";

// @inline
function put(out: usize, left: v128, right: v128, onto: bool): void {
  v128.store(out, onto ? add(v128.load(out), left) : left);
  v128.store(out, onto ? add(v128.load(out, 16), right) : right, 16);
}

/** `height` rows of {@link combineRows}. It is a constant at each call, so the sums stay in registers. */
// @inline
function combineStrip(
  height: i32,
  out: usize,
  outStride: usize,
  from: usize,
  stride: usize,
  matrix: usize,
  step: usize,
  depth: i32,
  length: usize,
  onto: bool,
): void {
  const end = matrix + step * <usize>depth;
  for (let lane: usize = 0; lane < length; lane += 32) {
    let at = from + lane;
    let left = v128.load(at);
    let right = v128.load(at, 16);
    let factor = v128.load64_splat(matrix);
    let left0 = mul(left, factor);
    let right0 = mul(right, factor);
    if (height > 1) factor = v128.load64_splat(matrix, 8);
    let left1 = mul(left, factor);
    let right1 = mul(right, factor);
    if (height > 2) factor = v128.load64_splat(matrix, 16);
    let left2 = mul(left, factor);
    let right2 = mul(right, factor);
    if (height > 3) factor = v128.load64_splat(matrix, 24);
    let left3 = mul(left, factor);
    let right3 = mul(right, factor);
    for (let column = matrix + step; column < end; column += step) {
      at += stride;
      left = v128.load(at);
      right = v128.load(at, 16);
      factor = v128.load64_splat(column);
      left0 = addProduct(left0, left, factor);
      right0 = addProduct(right0, right, factor);
      if (height < 2) continue;
      factor = v128.load64_splat(column, 8);
      left1 = addProduct(left1, left, factor);
      right1 = addProduct(right1, right, factor);
      if (height < 3) continue;
      factor = v128.load64_splat(column, 16);
      left2 = addProduct(left2, left, factor);
      right2 = addProduct(right2, right, factor);
      if (height < 4) continue;
      factor = v128.load64_splat(column, 24);
      left3 = addProduct(left3, left, factor);
      right3 = addProduct(right3, right, factor);
    }
    put(out + lane, left0, right0, onto);
    if (height > 1) put(out + lane + outStride, left1, right1, onto);
    if (height > 2) put(out + lane + 2 * outStride, left2, right2, onto);
    if (height > 3) put(out + lane + 3 * outStride, left3, right3, onto);
  }
}

/**
 * Row i of `out` becomes, or with `onto` gains, Σⱼ matrix[j][i] × row j of `from`, for i below `rows`
 * and j below `depth`. The length is a multiple of four doubles.
 */
export function combineRows(
  out: usize,
  outStride: usize,
  from: usize,
  stride: usize,
  matrix: usize,
  rows: i32,
  depth: i32,
  length: usize,
  onto: bool,
): void {
  const step: usize = 8 * <usize>rows;
  while (rows > 0) {
    // A single row would leave the arithmetic units waiting, so five are taken as three and two.
    const height = rows == 5 ? 3 : min(rows, 4);
    if (height == 4)
      combineStrip(4, out, outStride, from, stride, matrix, step, depth, length, onto);
    else if (height == 3)
      combineStrip(3, out, outStride, from, stride, matrix, step, depth, length, onto);
    else if (height == 2)
      combineStrip(2, out, outStride, from, stride, matrix, step, depth, length, onto);
    else combineStrip(1, out, outStride, from, stride, matrix, step, depth, length, onto);
    rows -= height;
    out += outStride * <usize>height;
    matrix += 8 * <usize>height;
  }
}

/** `height` rows of {@link mapLanes}. */
// @inline
function mapStrip(
  height: i32,
  out: usize,
  outStride: usize,
  from: usize,
  stride: usize,
  map: usize,
): void {
  const from1 = from + stride;
  const from2 = from1 + stride;
  const from3 = from2 + stride;
  for (const last = out + outStride; out < last; out += 16) {
    let sum0 = splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    const end = map + load<usize>(map);
    for (map += 8; map < end; map += 24) {
      const lane = load<usize>(map);
      const factors = v128.load(map, 8);
      sum0 = addProduct(sum0, factors, v128.load64_splat(from + lane));
      if (height > 1) sum1 = addProduct(sum1, factors, v128.load64_splat(from1 + lane));
      if (height > 2) sum2 = addProduct(sum2, factors, v128.load64_splat(from2 + lane));
      if (height > 3) sum3 = addProduct(sum3, factors, v128.load64_splat(from3 + lane));
    }
    v128.store(out, sum0);
    if (height > 1) v128.store(out + outStride, sum1);
    if (height > 2) v128.store(out + 2 * outStride, sum2);
    if (height > 3) v128.store(out + 3 * outStride, sum3);
  }
}

/**
 * Applies a sparse matrix to the lanes of each row. For each pair of output lanes, `map` has the bytes
 * of its record, and then for each input lane that it reads the offset and the two factors.
 */
export function mapLanes(
  out: usize,
  outStride: usize,
  from: usize,
  stride: usize,
  map: usize,
  rows: i32,
): void {
  for (; rows >= 4; rows -= 4, out += 4 * outStride, from += 4 * stride)
    mapStrip(4, out, outStride, from, stride, map);
  if (rows == 3) mapStrip(3, out, outStride, from, stride, map);
  else if (rows == 2) mapStrip(2, out, outStride, from, stride, map);
  else if (rows == 1) mapStrip(1, out, outStride, from, stride, map);
}
