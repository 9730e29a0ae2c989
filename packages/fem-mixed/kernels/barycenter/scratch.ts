// Each running task borrows one block of scratch memory. The area starts with the number of blocks
// and their size, and each block with a cache line that holds its lock.

/** The block that this thread had last, and so has in its cache. Globals are not shared. */
let favourite: usize = 0;

export function borrowScratch(area: usize): usize {
  const blocks = load<usize>(area);
  const size = load<usize>(area, 4);
  favourite %= blocks;
  while (atomic.cmpxchg<i32>(area + 64 + favourite * size, 0, 1) != 0)
    favourite = (favourite + 1) % blocks;
  return area + 128 + favourite * size;
}

export function returnScratch(scratch: usize): void {
  atomic.store<i32>(scratch - 64, 0);
}
