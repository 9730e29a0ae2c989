// Short-range repulsion. Each point keeps a sorted list of those within contact distance plus a skin,
// and gathers its own force, so the result depends neither on threads nor on when lists were made.
// On a rank, the points are followed by visitors: those of other ranks that are near, and only push.

import { lane, mul, sub } from "@np/build/kernels/lanes";
import { OFFSET_BYTES, OFFSET_SLOTS } from "./sweep-plan";

/** The arguments of the contact kernels. src/solid/contact/repulsion.ts mirrors it. */
@unmanaged
class Contact {
  /** Four doubles per point: x, y, z at the start, and half its contact distance. */
  rest!: usize;
  /** Four doubles per point: x, y, z now, and half its contact distance. */
  current!: usize;
  /** `current` when the lists were made. */
  listed!: usize;
  /** One double per point: the compliance of its half of a spring. */
  compliance!: usize;
  /** Per point its slot, or −1 for a visitor that has no bond here. */
  slotOf!: usize;
  /** One integer per point, by which it sorts among those of all ranks. */
  order!: usize;
  /** Per slot, the address of the sweep item that holds its bonds. */
  itemOf!: usize;
  /** The bonds' stencil, or 0 for lists. */
  stencil!: usize;
  /** Where each bucket starts in `sorted`. */
  buckets!: usize;
  /** `current` in the order of the buckets, each followed by its point's number: 40 bytes. */
  sorted!: usize;
  /** Per point: a count, a spare word, and `capacity` pairs of a point and its bond's kind address. */
  lists!: usize;
  /** One double per task. */
  results!: usize;
  displacement!: usize;
  out!: usize;
  pointBytes!: usize;
  axisBytes!: usize;
  dimension!: i32;
  points!: i32;
  visitors!: i32;
  capacity!: i32;
  bucketMask!: i32;
  taskPoints!: i32;
  skin!: f64;
  cellWidth!: f64;
}

const UNKNOWN: usize = 0;
const NO_BOND: usize = 1;

/** An intact bond already resists; contact joins in only under this share of the distance. */
const BONDED_SHARE = 0.9;

// @inline
function squaredGap(a: usize, b: usize): f64 {
  const xy = sub(v128.load(a), v128.load(b));
  const squares = mul(xy, xy);
  const z = load<f64>(a, 16) - load<f64>(b, 16);
  return lane(squares, 0) + lane(squares, 1) + z * z;
}

// @inline
function cellAlong(c: Contact, place: usize, axis: usize): i32 {
  return i32(i64(floor(load<f64>(place + 8 * axis) / c.cellWidth)));
}

/** Rows are hashed, and cells along x have consecutive buckets. */
// @inline
function bucketOf(c: Contact, x: i32, y: i32, z: i32): i32 {
  return (x + ((y * 0x1e3779b1 + z * 0x05ebca6b) >>> 7)) & c.bucketMask;
}

// @inline
function bucketAt(c: Contact, place: usize): usize {
  const bucket = bucketOf(
    c,
    cellAlong(c, place, 0),
    cellAlong(c, place, 1),
    cellAlong(c, place, 2),
  );
  return c.buckets + 4 * bucket;
}

// @inline
function listOf(c: Contact, point: i32): usize {
  return c.lists + 8 * point * (c.capacity + 1);
}

// @inline
function taskEnd(c: Contact, task: i32): i32 {
  return min(c.points, (task + 1) * c.taskPoints);
}

/** Moves the points. The result is the largest squared distance from where one was listed. */
export function movePoints(task: i32, address: usize): void {
  const c = changetype<Contact>(address);
  let farthest: f64 = 0;
  for (let i = task * c.taskPoints, end = taskEnd(c, task); i < end; i++) {
    const u = c.displacement + load<usize>(c.slotOf + 4 * i) * c.pointBytes;
    for (let axis: usize = 0; axis < <usize>c.dimension; axis++) {
      const at = <usize>(32 * i) + 8 * axis;
      store<f64>(c.current + at, load<f64>(c.rest + at) + load<f64>(u + axis * c.axisBytes));
    }
    const moved = squaredGap(c.current + 32 * i, c.listed + 32 * i);
    if (moved > farthest) farthest = moved;
  }
  store<f64>(c.results + 8 * task, farthest);
}

/** Sorts the points into their buckets, whose starts must be zero. */
export function binPoints(address: usize): void {
  const c = changetype<Contact>(address);
  const all = c.points + c.visitors;
  for (let i = 0; i < all; i++) {
    const bucket = bucketAt(c, c.current + 32 * i);
    store<i32>(bucket, load<i32>(bucket) + 1);
  }
  for (let at = c.buckets, end = c.buckets + 4 * c.bucketMask; at <= end; at += 4) {
    store<i32>(at, load<i32>(at) + load<i32>(at, 4), 4);
  }
  for (let i = 0; i < all; i++) {
    const place = c.current + 32 * i;
    const bucket = bucketAt(c, place);
    const rank = load<i32>(bucket) - 1;
    store<i32>(bucket, rank);
    v128.store(c.sorted + 40 * rank, v128.load(place));
    v128.store(c.sorted + 40 * rank, v128.load(place, 16), 16);
    store<i32>(c.sorted + 40 * rank, i, 32);
  }
}

/** Adds a point to a sorted list unless it is there, as it is when two rows share a bucket. */
function insert(c: Contact, list: usize, j: i32): void {
  const count = load<i32>(list);
  if (count >= c.capacity) return store<i32>(list, count + 1);
  const last = list + 8 * count;
  let before = last;
  while (before > list && load<i32>(before) > j) before -= 8;
  if (before > list && load<i32>(before) == j) return;
  for (let at = last; at > before; at -= 8) store<i64>(at, load<i64>(at), 8);
  store<i64>(before, j, 8);
  store<i32>(list, count + 1);
}

// @inline
function scanBuckets(c: Contact, i: i32, first: i32, last: i32): void {
  const place = c.current + 32 * i;
  const own = load<f64>(place, 24) + c.skin;
  const end = c.sorted + 40 * load<i32>(c.buckets + 4 * last, 4);
  for (let other = c.sorted + 40 * load<i32>(c.buckets + 4 * first); other < end; other += 40) {
    const reach = own + load<f64>(other, 24);
    if (squaredGap(place, other) < reach * reach && load<i32>(other, 32) != i) {
      insert(c, listOf(c, i), load<i32>(other, 32));
    }
  }
}

/** Moves the visitors at the end of a list to where one process would have them. */
function placeVisitors(c: Contact, list: usize): void {
  for (let entry = list + 16, last = list + 8 * load<i32>(list); entry <= last; entry += 8) {
    const j = load<i32>(entry);
    if (j < c.points) continue;
    const order = load<i32>(c.order + 4 * j);
    let at = entry;
    for (; at > list + 8 && load<i32>(c.order + 4 * load<i32>(at - 8)) > order; at -= 8)
      store<i64>(at, load<i64>(at - 8));
    store<i64>(at, j);
  }
}

/** Makes the lists. The result is the longest, which may be beyond the capacity. */
export function listPoints(task: i32, address: usize): void {
  const c = changetype<Contact>(address);
  const reachY = i32(c.dimension > 1),
    reachZ = i32(c.dimension > 2);
  let longest = 0;
  for (let i = task * c.taskPoints, end = taskEnd(c, task); i < end; i++) {
    const place = c.current + 32 * i;
    const x = cellAlong(c, place, 0),
      y = cellAlong(c, place, 1),
      z = cellAlong(c, place, 2);
    store<i32>(listOf(c, i), 0);
    for (let rowZ = z - reachZ; rowZ <= z + reachZ; rowZ++) {
      for (let rowY = y - reachY; rowY <= y + reachY; rowY++) {
        const first = bucketOf(c, x - 1, rowY, rowZ);
        scanBuckets(c, i, first, min(first + 2, c.bucketMask));
        if (first + 2 > c.bucketMask) scanBuckets(c, i, 0, (first + 2) & c.bucketMask);
      }
    }
    const count = load<i32>(listOf(c, i));
    if (c.visitors && count <= c.capacity) placeVisitors(c, listOf(c, i));
    longest = max(longest, count);
  }
  store<f64>(c.results + 8 * task, longest);
}

/** The address of the kind of the bond to slot j, if slot i holds it. */
function findKind(c: Contact, i: usize, j: usize): usize {
  const item = load<usize>(c.itemOf + 4 * i);
  const end = load<usize>(item, 8);
  if (c.stencil) {
    for (
      let record = load<usize>(item, 4), offset = c.stencil;
      record < end;
      record += 4, offset += OFFSET_BYTES
    ) {
      const kind = record + 2 * (i & 1);
      if (i + load<usize>(offset, OFFSET_SLOTS) == j && load<u16>(kind)) return kind;
    }
  } else {
    for (let record = load<usize>(item, 4); record < end; record += 48) {
      if (load<usize>(record) == j) return record + 8;
      if (load<usize>(record, 4) == j) return record + 12;
    }
  }
  return NO_BOND;
}

function isBonded(c: Contact, i: i32, entry: usize): bool {
  if (load<usize>(entry, 4) == UNKNOWN) {
    const a = load<usize>(c.slotOf + 4 * i),
      b = load<usize>(c.slotOf + 4 * load<i32>(entry));
    if (<i32>b < 0) return false;
    const kind = findKind(c, min(a, b), max(a, b));
    store<usize>(
      entry,
      kind == NO_BOND && !c.stencil ? findKind(c, max(a, b), min(a, b)) : kind,
      4,
    );
  }
  const kind = load<usize>(entry, 4);
  return kind != NO_BOND && !(load<u8>(kind) & 1);
}

/** Adds the forces. Points never repel at their starting distance. The result is the energy. */
export function repel(task: i32, address: usize): void {
  const c = changetype<Contact>(address);
  let energy: f64 = 0;
  for (let i = task * c.taskPoints, end = taskEnd(c, task); i < end; i++) {
    const list = listOf(c, i);
    const place = c.current + 32 * i;
    for (let entry = list + 8, last = list + 8 * load<i32>(list); entry <= last; entry += 8) {
      const j = load<i32>(entry);
      const other = c.current + 32 * j;
      const touching = load<f64>(place, 24) + load<f64>(other, 24);
      const square = squaredGap(place, other);
      if (square >= touching * touching || square == 0) continue;
      const restSquare = min(touching * touching, squaredGap(c.rest + 32 * i, c.rest + 32 * j));
      if (square >= restSquare) continue;
      const share = isBonded(c, i, entry) ? BONDED_SHARE : 1.0;
      if (square >= share * share * restSquare) continue;
      const r = sqrt(square);
      const overlap = share * sqrt(restSquare) - r;
      const push = overlap / (load<f64>(c.compliance + 8 * i) + load<f64>(c.compliance + 8 * j));
      energy += 0.25 * push * overlap;
      const f = c.out + load<usize>(c.slotOf + 4 * i) * c.pointBytes;
      for (let axis: usize = 0; axis < <usize>c.dimension; axis++) {
        const away = load<f64>(place + 8 * axis) - load<f64>(other + 8 * axis);
        store<f64>(f + axis * c.axisBytes, load<f64>(f + axis * c.axisBytes) + (push / r) * away);
      }
    }
  }
  store<f64>(c.results + 8 * task, energy);
}
