const MOST_TASKS = 32;

/** How many tasks to cut `count` items into, if one of `least` items is worth a thread's while. */
export function taskCount(count: number, least: number): number {
  return Math.max(1, Math.min(MOST_TASKS, Math.floor(count / least)));
}

/** Joins what each task found, in their order: three sums, a least and a greatest value. */
export function joinParts(parts: Float64Array): number[] {
  const whole = [0, 0, 0, Infinity, -Infinity];
  for (let at = 0; at < parts.length; at += 5) {
    for (let k = 0; k < 3; k++) whole[k] += parts[at + k];
    whole[3] = Math.min(whole[3], parts[at + 3]);
    whole[4] = Math.max(whole[4], parts[at + 4]);
  }
  return whole;
}
