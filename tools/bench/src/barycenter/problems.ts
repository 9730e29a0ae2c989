import { prepareBarycenter, type PrimalDualMethod, type TransportSolver } from "@np/fem-mixed";

/** The mean, and the entries xx, xy and yy of the covariance. */
export type Normal = [mx: number, my: number, xx: number, xy: number, yy: number];

export const TILTED: Normal[] = [
  [0.35, 0.4, 6e-3, 3e-3, 4e-3],
  [0.65, 0.6, 3e-3, -1e-3, 6e-3],
];
/** Their barycenter in the whole plane, from the closed form for Gaussians. */
export const HALFWAY: Normal = [0.5, 0.5, 4.12862e-3, 1.01563e-3, 4.74259e-3];

export function normal([mx, my, xx, xy, yy]: Normal): (x: ArrayLike<number>) => number {
  const det = xx * yy - xy * xy;
  return (at) => {
    const [x, y] = [at[0] - mx, at[1] - my];
    return (
      Math.exp(-(yy * x * x - 2 * xy * x * y + xx * y * y) / (2 * det)) /
      (2 * Math.PI * Math.sqrt(det))
    );
  };
}

export function twoGaussians(cells: number, method: PrimalDualMethod): TransportSolver {
  const domain = {
    box: [
      [0, 0],
      [1, 1],
    ],
    cells: [cells, cells],
  } as const;
  return prepareBarycenter({
    domain,
    inputs: TILTED.map(normal),
    normalize: true,
    method,
    threads: 1,
  });
}

/** Section 4.1 of the paper, at degree 4. */
export function threeGaussians(
  cells: number,
  method: PrimalDualMethod,
  threads?: number,
): TransportSolver {
  const offset = 0.15 * Math.sqrt(3);
  const centres = [
    [0.8, 0.5],
    [0.35, 0.5 + offset],
    [0.35, 0.5 - offset],
  ];
  const inputs = centres.map(
    ([cx, cy]) =>
      (x: readonly number[]) =>
        Math.exp(-50 * ((x[0] - cx) ** 2 + (x[1] - cy) ** 2 + (x[2] - 0.5) ** 2)),
  );
  const domain = {
    box: [
      [0, 0, 0],
      [1, 1, 1],
    ],
    cells: [cells, cells, cells],
  } as const;
  return prepareBarycenter({ domain, inputs, normalize: true, method, threads });
}
