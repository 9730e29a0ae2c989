// Passes of the Stockham transform. Each does `groups` × `run` butterflies of its radix: those of a
// run are adjacent in memory and share their twiddles. `xGroup` and `yGroup` are the bytes from one
// group to the next in the input and the output, `xLeg` and `yLeg` those between a butterfly's legs.
// `twiddles` holds radix − 1 factors per group, and is 0 in the last pass, which needs none.
import { add, addProduct, mul, splat, sub } from "@np/build/kernels/lanes";
import { COMPLEX, direction, swap, times, turn, turned } from "./complex";

/** Stores output `leg` of a butterfly, times its twiddle. */
// @inline
function put(y: usize, yLeg: usize, leg: usize, z: v128, twiddles: usize, way: v128): void {
  v128.store(y + leg * yLeg, twiddles ? times(z, twiddles + (leg - 1) * COMPLEX, way) : z);
}

/** Stores the four-point transform of z0 … z3 as the outputs `leg`, `leg + step`, and so on. */
// @inline
function putFour(
  y: usize,
  yLeg: usize,
  leg: usize,
  step: usize,
  z0: v128,
  z1: v128,
  z2: v128,
  z3: v128,
  twiddles: usize,
  way: v128,
): void {
  const sum02 = add(z0, z2);
  const sum13 = add(z1, z3);
  put(y, yLeg, leg, add(sum02, sum13), leg ? twiddles : 0, way);
  put(y, yLeg, leg + 2 * step, sub(sum02, sum13), twiddles, way);
  const even = sub(z0, z2);
  const odd = turn(sub(z1, z3), way);
  put(y, yLeg, leg + step, add(even, odd), twiddles, way);
  put(y, yLeg, leg + 3 * step, sub(even, odd), twiddles, way);
}

/** Radix 2. */
export function pass2(
  x: usize,
  xGroup: usize,
  xLeg: usize,
  y: usize,
  yGroup: usize,
  yLeg: usize,
  groups: i32,
  run: usize,
  twiddles: usize,
  sign: f64,
): void {
  const way = direction(sign);
  for (; groups > 0; groups--, x += xGroup, y += yGroup) {
    for (
      let from = x, to = y, end = x + run * COMPLEX;
      from < end;
      from += COMPLEX, to += COMPLEX
    ) {
      const x0 = v128.load(from);
      const x1 = v128.load(from + xLeg);
      v128.store(to, add(x0, x1));
      put(to, yLeg, 1, sub(x0, x1), twiddles, way);
    }
    if (twiddles) twiddles += COMPLEX;
  }
}

/** Radix 3. */
export function pass3(
  x: usize,
  xGroup: usize,
  xLeg: usize,
  y: usize,
  yGroup: usize,
  yLeg: usize,
  groups: i32,
  run: usize,
  twiddles: usize,
  sign: f64,
): void {
  const way = direction(sign);
  const cos = splat(-0.5);
  const sin = turned(0.8660254037844386, way);
  for (; groups > 0; groups--, x += xGroup, y += yGroup) {
    for (
      let from = x, to = y, end = x + run * COMPLEX;
      from < end;
      from += COMPLEX, to += COMPLEX
    ) {
      const x0 = v128.load(from);
      const x1 = v128.load(from + xLeg);
      const x2 = v128.load(from + 2 * xLeg);
      const sum = add(x1, x2);
      const even = addProduct(x0, cos, sum);
      const odd = mul(sin, swap(sub(x1, x2)));
      v128.store(to, add(x0, sum));
      put(to, yLeg, 1, add(even, odd), twiddles, way);
      put(to, yLeg, 2, sub(even, odd), twiddles, way);
    }
    if (twiddles) twiddles += 2 * COMPLEX;
  }
}

/** Radix 4. */
export function pass4(
  x: usize,
  xGroup: usize,
  xLeg: usize,
  y: usize,
  yGroup: usize,
  yLeg: usize,
  groups: i32,
  run: usize,
  twiddles: usize,
  sign: f64,
): void {
  const way = direction(sign);
  for (; groups > 0; groups--, x += xGroup, y += yGroup) {
    for (
      let from = x, to = y, end = x + run * COMPLEX;
      from < end;
      from += COMPLEX, to += COMPLEX
    ) {
      const x0 = v128.load(from);
      const x1 = v128.load(from + xLeg);
      const x2 = v128.load(from + 2 * xLeg);
      const x3 = v128.load(from + 3 * xLeg);
      putFour(to, yLeg, 0, 1, x0, x1, x2, x3, twiddles, way);
    }
    if (twiddles) twiddles += 3 * COMPLEX;
  }
}

/** Radix 5. */
export function pass5(
  x: usize,
  xGroup: usize,
  xLeg: usize,
  y: usize,
  yGroup: usize,
  yLeg: usize,
  groups: i32,
  run: usize,
  twiddles: usize,
  sign: f64,
): void {
  const way = direction(sign);
  const cos1 = splat(0.30901699437494745);
  const cos2 = splat(-0.8090169943749475);
  const sin1 = turned(0.9510565162951535, way);
  const sin2 = turned(0.5877852522924731, way);
  for (; groups > 0; groups--, x += xGroup, y += yGroup) {
    for (
      let from = x, to = y, end = x + run * COMPLEX;
      from < end;
      from += COMPLEX, to += COMPLEX
    ) {
      const x0 = v128.load(from);
      const x1 = v128.load(from + xLeg);
      const x2 = v128.load(from + 2 * xLeg);
      const x3 = v128.load(from + 3 * xLeg);
      const x4 = v128.load(from + 4 * xLeg);
      const sum1 = add(x1, x4);
      const sum2 = add(x2, x3);
      const gap1 = swap(sub(x1, x4));
      const gap2 = swap(sub(x2, x3));
      v128.store(to, add(x0, add(sum1, sum2)));
      const even1 = addProduct(addProduct(x0, cos1, sum1), cos2, sum2);
      const odd1 = addProduct(mul(sin1, gap1), sin2, gap2);
      put(to, yLeg, 1, add(even1, odd1), twiddles, way);
      put(to, yLeg, 4, sub(even1, odd1), twiddles, way);
      const even2 = addProduct(addProduct(x0, cos2, sum1), cos1, sum2);
      const odd2 = sub(mul(sin2, gap1), mul(sin1, gap2));
      put(to, yLeg, 2, add(even2, odd2), twiddles, way);
      put(to, yLeg, 3, sub(even2, odd2), twiddles, way);
    }
    if (twiddles) twiddles += 4 * COMPLEX;
  }
}

/** Radix 8. */
export function pass8(
  x: usize,
  xGroup: usize,
  xLeg: usize,
  y: usize,
  yGroup: usize,
  yLeg: usize,
  groups: i32,
  run: usize,
  twiddles: usize,
  sign: f64,
): void {
  const way = direction(sign);
  const cos = splat(0.7071067811865476);
  for (; groups > 0; groups--, x += xGroup, y += yGroup) {
    for (
      let from = x, to = y, end = x + run * COMPLEX;
      from < end;
      from += COMPLEX, to += COMPLEX
    ) {
      const x0 = v128.load(from);
      const x4 = v128.load(from + 4 * xLeg);
      const sum0 = add(x0, x4);
      const gap0 = sub(x0, x4);
      const x1 = v128.load(from + xLeg);
      const x5 = v128.load(from + 5 * xLeg);
      const sum1 = add(x1, x5);
      const gap1 = sub(x1, x5);
      const x2 = v128.load(from + 2 * xLeg);
      const x6 = v128.load(from + 6 * xLeg);
      const sum2 = add(x2, x6);
      const gap2 = sub(x2, x6);
      const x3 = v128.load(from + 3 * xLeg);
      const x7 = v128.load(from + 7 * xLeg);
      const sum3 = add(x3, x7);
      const gap3 = sub(x3, x7);
      putFour(to, yLeg, 0, 2, sum0, sum1, sum2, sum3, twiddles, way);
      const odd1 = mul(cos, add(turn(gap1, way), gap1));
      const odd3 = mul(cos, sub(turn(gap3, way), gap3));
      putFour(to, yLeg, 1, 2, gap0, odd1, turn(gap2, way), odd3, twiddles, way);
    }
    if (twiddles) twiddles += 7 * COMPLEX;
  }
}

/** Any odd radix. `roots` holds its roots of unity, and `pairs` has room for radix − 1 numbers. */
export function passOdd(
  x: usize,
  xGroup: usize,
  xLeg: usize,
  y: usize,
  yGroup: usize,
  yLeg: usize,
  groups: i32,
  run: usize,
  twiddles: usize,
  sign: f64,
  radix: usize,
  roots: usize,
  pairs: usize,
): void {
  const way = direction(sign);
  const period = radix * COMPLEX;
  const pairsEnd = pairs + period - COMPLEX;
  for (; groups > 0; groups--, x += xGroup, y += yGroup) {
    for (
      let from = x, to = y, end = x + run * COMPLEX;
      from < end;
      from += COMPLEX, to += COMPLEX
    ) {
      const x0 = v128.load(from);
      let total = x0;
      for (let leg: usize = 1, pair = pairs; pair < pairsEnd; leg++, pair += 2 * COMPLEX) {
        const low = v128.load(from + leg * xLeg);
        const high = v128.load(from + (radix - leg) * xLeg);
        const sum = add(low, high);
        v128.store(pair, sum);
        v128.store(pair, turn(sub(low, high), way), 16);
        total = add(total, sum);
      }
      v128.store(to, total);
      for (let leg: usize = 1; leg < radix - leg; leg++) {
        let even = x0;
        let odd = splat(0);
        for (let root: usize = 0, pair = pairs; pair < pairsEnd; pair += 2 * COMPLEX) {
          root += leg * COMPLEX;
          root -= select<usize>(period, 0, root >= period);
          even = addProduct(even, v128.load64_splat(roots + root), v128.load(pair));
          odd = addProduct(odd, v128.load64_splat(roots + root, 8), v128.load(pair, 16));
        }
        put(to, yLeg, leg, add(even, odd), twiddles, way);
        put(to, yLeg, radix - leg, sub(even, odd), twiddles, way);
      }
    }
    if (twiddles) twiddles += (radix - 1) * COMPLEX;
  }
}
