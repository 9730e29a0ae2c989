/** Σ volume × value, summed in blocks so that rounding stays far below a drift worth reporting. */
export function integral(volumes: Float64Array, values: Float64Array): number {
  let total = 0;
  for (let first = 0; first < volumes.length; first += 1024) {
    const end = Math.min(first + 1024, volumes.length);
    let sum = 0;
    for (let i = first; i < end; i++) sum += volumes[i] * values[i];
    total += sum;
  }
  return total;
}

/**
 * Makes `density` add up to `mass`, with each node taking a share in proportion to its size, so that
 * none changes sign. Returns that relative change.
 */
export function restoreMass(density: Float64Array, volumes: Float64Array, mass: number): number {
  let gross = 0;
  for (let i = 0; i < density.length; i++) gross += volumes[i] * Math.abs(density[i]);
  const share = gross === 0 ? 0 : (mass - integral(volumes, density)) / gross;
  for (let i = 0; i < density.length; i++) density[i] += share * Math.abs(density[i]);
  return share;
}
