// The one loop over bonds. Each bond is visited once and acts on both of its ends. The loop is inlined
// for each form, dimension and pass, so that those tests cost nothing.
//
// Stencil form: an item is two neighbours along x, one in each lane. A record is their two 16-bit
// kinds for one offset. Vectors have one array per axis.
// Baked form: a stencil item whose bonds started just like those of many others reads
// them from one shared table with the kinds multiplied in. It gives the same bits in fewer instructions.
// List form: an item is one point, and a 48-byte record holds two of its bonds: the far slots, the
// kinds, the lengths and the stiffnesses. Vectors are interleaved.
import { addToDouble, addToPair, gather } from "@np/build/kernels/arrays";
import { add, dot, highs, lane, laneSum, lows, mul, splat, sub } from "@np/build/kernels/lanes";
import { breakBond, tallyFactor } from "./bond";
import { DILATATION, LINEAR, NONLINEAR, STATE_BASED, STIFFNESS, TALLY } from "./sweep-plan";
import { OFFSET_BYTES, OFFSET_RECORD, OFFSET_SLOTS, Plan, totalsOf } from "./sweep-plan";

const LIST = 0;
const STENCIL = 1;
const BAKED = 2;
/** Baked, for an item that has lost bonds: the records say which lanes to leave out. */
const MASKED = 3;
/** The lowest bit of each of the two kinds in a stencil record. */
const BOTH_BROKEN: u32 = 0x10001;

/**
 * Adds the bonds of one item to `plan.out` and their energy to the totals, and says whether any is
 * overstretched. With `undo`, it breaks those instead and takes their part back out, which keeps
 * branches out of the fast loop.
 */
// @inline
function sweepItem(
  form: i32,
  dimension: i32,
  pass: i32,
  undo: bool,
  plan: Plan,
  task: i32,
  item: usize,
): i32 {
  const onStencil = form != LIST;
  const i = load<usize>(item);
  const firstRecord = load<usize>(item, 4);
  const baked = load<usize>(item, 12);
  // The first entry of a baked table says where it ends.
  const start = form >= BAKED ? baked + OFFSET_BYTES : firstRecord;
  const end = form >= BAKED ? load<usize>(baked) : load<usize>(item, 8);
  const recordBytes = form >= BAKED ? OFFSET_BYTES : onStencil ? 4 : 48;
  const kinds = plan.kinds,
    displacement = plan.displacement,
    positions = plan.positions;
  const out = plan.out,
    scalar = plan.scalar,
    axisBytes = plan.axisBytes;
  const pointBytes: usize = onStencil ? 8 : 8 * dimension;
  const own = i * pointBytes;
  const linear = pass == LINEAR || (pass == TALLY && plan.law == LINEAR);
  const usesScalar = pass == STATE_BASED || (pass == TALLY && scalar != 0);
  const givesScalar = pass == DILATATION || (pass == TALLY && plan.tally < STIFFNESS);
  const leastSquare = v128.load(changetype<usize>(plan), offsetof<Plan>("leastSquare"));

  // In the list form uX holds both x and y, so that one subtraction serves two axes.
  const uX = v128.load(displacement + own);
  let uY = splat(0),
    uZ = splat(0),
    xXY = splat(0),
    xZ = splat(0),
    ownScalar = splat(0);
  if (onStencil) {
    if (dimension > 1) uY = v128.load(displacement + own + axisBytes);
    if (dimension > 2) uZ = v128.load(displacement + own + 2 * axisBytes);
    if (usesScalar) ownScalar = v128.load(scalar + 8 * i);
  } else {
    xXY = v128.load(positions + own);
    if (dimension > 2) uZ = v128.load64_splat(displacement + own, 16);
    if (dimension > 2) xZ = v128.load64_splat(positions + own, 16);
    if (usesScalar) ownScalar = v128.load64_splat(scalar + 8 * i);
  }

  let sumX = splat(0),
    sumY = splat(0),
    sumZ = splat(0),
    energy = splat(0),
    over = splat(0);
  let offset = plan.stencil - OFFSET_BYTES;
  for (let record = start; record < end; record += recordBytes) {
    let j0: usize,
      j1: usize,
      kind0: usize = 0,
      kind1: usize = 0,
      broken: u32 = 0;
    // d is the direction of the force: the deformed bond, or the starting one under the linear law.
    let dX: v128,
      dY = splat(0),
      dZ = splat(0),
      etaX: v128,
      etaY = splat(0),
      etaZ = splat(0);
    let length: v128, k: v128;
    if (onStencil) {
      offset = form >= BAKED ? record : offset + OFFSET_BYTES;
      if (form == STENCIL) {
        kind0 = load<u16>(record);
        kind1 = load<u16>(record, 2);
        // Without this, an offset that leaves the body would reach outside the arrays.
        if (!(kind0 | kind1)) continue;
        // Two broken bonds add nothing.
        if (kind0 & kind1 & 1) continue;
      } else if (form == MASKED) {
        broken = load<u32>(firstRecord + load<usize>(record, OFFSET_RECORD)) & BOTH_BROKEN;
        if (broken == BOTH_BROKEN) continue;
      }
      j0 = i + load<usize>(offset, OFFSET_SLOTS);
      j1 = j0 + 1;
      dX = v128.load(offset);
      if (dimension > 1) dY = v128.load(offset, 16);
      if (dimension > 2) dZ = v128.load(offset, 32);
      length = v128.load(offset, 48);
      k = v128.load(offset, 64);
      const far = displacement + 8 * j0;
      etaX = sub(v128.load(far), uX);
      if (dimension > 1) etaY = sub(v128.load(far + axisBytes), uY);
      if (dimension > 2) etaZ = sub(v128.load(far + 2 * axisBytes), uZ);
      if (!linear) {
        dX = add(dX, etaX);
        dY = add(dY, etaY);
      }
    } else {
      j0 = load<usize>(record);
      j1 = load<usize>(record, 4);
      kind0 = load<usize>(record, 8);
      kind1 = load<usize>(record, 12);
      length = v128.load(record, 16);
      k = v128.load(record, 32);
      const x0 = positions + j0 * pointBytes,
        x1 = positions + j1 * pointBytes;
      const u0 = displacement + j0 * pointBytes,
        u1 = displacement + j1 * pointBytes;
      const eta0 = sub(v128.load(u0), uX),
        eta1 = sub(v128.load(u1), uX);
      let d0 = sub(v128.load(x0), xXY),
        d1 = sub(v128.load(x1), xXY);
      if (!linear) {
        d0 = add(d0, eta0);
        d1 = add(d1, eta1);
      }
      dX = lows(d0, d1);
      etaX = lows(eta0, eta1);
      if (dimension > 1) dY = highs(d0, d1);
      if (dimension > 1) etaY = highs(eta0, eta1);
      if (dimension > 2) dZ = sub(lows(v128.load(x0, 16), v128.load(x1, 16)), xZ);
      if (dimension > 2) etaZ = sub(lows(v128.load(u0, 16), v128.load(u1, 16)), uZ);
    }
    if (!linear) dZ = add(dZ, etaZ);

    // The loop is bound by latency, so 1/r is r/r²: the root and the division then run side by side.
    const rSquared = linear ? mul(length, length) : dot(dimension, dX, dY, dZ, dX, dY, dZ);
    const r = linear ? length : f64x2.sqrt(rSquared);
    const along = dot(dimension, dX, dY, dZ, etaX, etaY, etaZ);
    const extension = linear ? f64x2.div(along, length) : sub(r, length);
    let limit: v128;
    if (form >= BAKED) {
      limit = v128.load(record, 80);
      if (form == MASKED && broken) {
        // Exactly one of the two is broken.
        const gone = i64x2(broken & 1 ? -1 : 0, broken & 1 ? 0 : -1);
        k = v128.andnot(k, gone);
        // All bits set is NaN, which no extension reaches.
        limit = v128.or(limit, gone);
      }
    } else {
      const first = v128.load(kinds + 16 * kind0),
        second = v128.load(kinds + 16 * kind1);
      k = mul(k, lows(first, second));
      limit = mul(highs(first, second), length);
    }
    if (undo) {
      if (!v128.any_true(f64x2.ge(extension, limit))) continue;
      const at0 = onStencil ? record : record + 8,
        at1 = onStencil ? record + 2 : record + 12;
      const totals = totalsOf(plan, task, item);
      const broke0 = breakBond(plan, totals, at0, i, j0, 0, k, length, extension, limit);
      const broke1 = breakBond(
        plan,
        totals,
        at1,
        onStencil ? i + 1 : i,
        j1,
        1,
        k,
        length,
        extension,
        limit,
      );
      k = mul(k, f64x2(broke0 ? -1 : 0, broke1 ? -1 : 0));
    } else if (pass != STATE_BASED && pass != TALLY) {
      over = v128.or(over, f64x2.ge(extension, limit));
    }

    let p = splat(0);
    if (usesScalar) {
      p = add(
        ownScalar,
        onStencil ? v128.load(scalar + 8 * j0) : gather(scalar + 8 * j0, scalar + 8 * j1, 0),
      );
    }
    // The force on this end is g d.
    // A baked lane is an intact bond or, where there is none, a very long one: it needs no floor.
    const kOverSquare = f64x2.div(k, form == BAKED ? rSquared : f64x2.pmax(rSquared, leastSquare));
    let g: v128;
    if (pass == TALLY) {
      g = tallyFactor(plan, k, mul(kOverSquare, r), length, extension, p);
      if (!givesScalar) g = mul(g, plan.axis == 0 ? dX : plan.axis == 1 ? dY : dZ);
    } else if (pass == STATE_BASED) {
      g = mul(mul(kOverSquare, r), add(extension, mul(length, p)));
    } else if (pass == DILATATION) {
      const tension = mul(k, extension);
      g = mul(tension, length);
      energy = add(energy, mul(tension, extension));
    } else {
      const rExtension = linear ? along : mul(r, extension);
      g = mul(kOverSquare, rExtension);
      energy = add(energy, mul(g, rExtension));
    }

    if (givesScalar) {
      sumX = add(sumX, g);
      if (onStencil) addToPair(out + 8 * j0, g);
      else {
        addToDouble(out + 8 * j0, lane(g, 0));
        addToDouble(out + 8 * j1, lane(g, 1));
      }
      continue;
    }
    // The far end gets the opposite force, but the same tally.
    const fX = mul(g, dX),
      fY = mul(g, dY),
      fZ = mul(g, dZ);
    sumX = add(sumX, fX);
    if (dimension > 1) sumY = add(sumY, fY);
    if (dimension > 2) sumZ = add(sumZ, fZ);
    const far0 = out + j0 * pointBytes,
      far1 = out + j1 * pointBytes;
    if (onStencil) {
      react(pass, far0, fX);
      if (dimension > 1) react(pass, far0 + axisBytes, fY);
      if (dimension > 2) react(pass, far0 + 2 * axisBytes, fZ);
    } else if (dimension == 1) {
      reactApart(pass, far0, far1, 0, fX);
    } else {
      react(pass, far0, lows(fX, fY));
      react(pass, far1, highs(fX, fY));
      if (dimension > 2) reactApart(pass, far0, far1, 16, fZ);
    }
  }

  const to = givesScalar ? out + 8 * i : out + own;
  const axes = givesScalar ? 1 : dimension;
  if (onStencil) {
    addToPair(to, sumX);
    if (axes > 1) addToPair(to + axisBytes, sumY);
    if (axes > 2) addToPair(to + 2 * axisBytes, sumZ);
  } else {
    addToDouble(to, laneSum(sumX));
    if (axes > 1) addToDouble(to + 8, laneSum(sumY));
    if (axes > 2) addToDouble(to + 16, laneSum(sumZ));
  }
  totalsOf(plan, task, item).strainEnergy += 0.5 * laneSum(energy);
  return i32(v128.any_true(over));
}

// @inline
function reacted(pass: i32, old: v128, f: v128): v128 {
  return pass == TALLY ? add(old, f) : sub(old, f);
}

// @inline
function react(pass: i32, address: usize, f: v128): void {
  v128.store(address, reacted(pass, v128.load(address), f));
}

// @inline
function reactApart(pass: i32, first: usize, second: usize, bytes: usize, f: v128): void {
  const both = reacted(pass, gather(first, second, bytes), f);
  v128.store64_lane(first + bytes, both, 0);
  v128.store64_lane(second + bytes, both, 1);
}

function breakItem(pass: i32, plan: Plan, task: i32, item: usize): void {
  // A 3D lattice has the most bonds to look through, which pays for a loop of its own.
  if (plan.stencil && plan.dimension == 3 && pass == NONLINEAR)
    sweepItem(STENCIL, 3, NONLINEAR, true, plan, task, item);
  else sweepItem(plan.stencil ? STENCIL : LIST, plan.dimension, pass, true, plan, task, item);
}

/** Sweeps the items of one task. */
// @inline
export function sweepTask(onStencil: bool, dimension: i32, pass: i32, plan: Plan, task: i32): void {
  const bounds = plan.itemStart + 4 * task;
  const end = plan.items + 16 * load<usize>(bounds, 4);
  for (let item = plan.items + 16 * load<usize>(bounds); item < end; item += 16) {
    // Each branch ends in a number of its own, for the reason that index.ts gives.
    let overstretched: i32;
    if (!onStencil || pass == TALLY || !load<usize>(item, 12)) {
      overstretched =
        1 * sweepItem(onStencil ? STENCIL : LIST, dimension, pass, false, plan, task, item);
    } else if (load<i64>(plan.lost + 4 * load<usize>(item))) {
      overstretched = 3 * sweepItem(MASKED, dimension, pass, false, plan, task, item);
    } else overstretched = 5 * sweepItem(BAKED, dimension, pass, false, plan, task, item);
    if (overstretched) breakItem(pass, plan, task, item);
  }
}
