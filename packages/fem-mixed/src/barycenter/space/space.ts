import { InputError } from "@np/core";
import { range } from "@np/core/dense";
import { formatPoint } from "@np/core/options";
import type { Domain, Numbering } from "./domain.js";
import { cubeIndices, cubeProducts } from "./cube.js";
import { line, type Line } from "./line.js";

/** Elements of one degree on a domain. Gauss points are numbered cell by cell, the first axis fastest. */
export interface Space extends Numbering {
  readonly domain: Domain;
  readonly degree: number;
  readonly line: Line;
  readonly pointsPerCell: number;
  /** The length, area or volume that each Gauss point stands for. */
  readonly weights: Float64Array;
  /**
   * Unless on a box: for each Gauss point the d × d lower triangle C that takes a reference gradient to
   * components in an orthonormal frame of the cell. Fluxes are kept in that frame, so they are tangent.
   */
  readonly metric?: Float64Array;
}

/**
 * Turns the tangents into an orthonormal frame by Gram–Schmidt, and writes to `factors` the triangle
 * that does so. Returns the ratio of measures.
 */
export function orthonormalise(tangents: Float64Array, d: number, factors: Float64Array): number {
  let ratio = 1;
  factors.fill(0);
  for (let a = 0; a < d; a++) {
    factors[a * d + a] = 1;
    for (let b = 0; b < a; b++) {
      let along = 0;
      for (let c = 0; c < 3; c++) along += tangents[3 * a + c] * tangents[3 * b + c];
      for (let c = 0; c < 3; c++) tangents[3 * a + c] -= along * tangents[3 * b + c];
      for (let c = 0; c <= b; c++) factors[a * d + c] -= along * factors[b * d + c];
    }
    const length = Math.hypot(tangents[3 * a], tangents[3 * a + 1], tangents[3 * a + 2]);
    for (let c = 0; c < 3; c++) tangents[3 * a + c] /= length;
    for (let c = 0; c <= a; c++) factors[a * d + c] /= length;
    ratio *= length;
  }
  return ratio;
}

/** The tangent of a curve, the normal of a surface, or the handedness of a solid. It turns round at a fold. */
function orientation(t: Float64Array, d: number): number[] {
  if (d === 1) return [t[0], t[1], t[2]];
  const normal = [t[1] * t[5] - t[2] * t[4], t[2] * t[3] - t[0] * t[5], t[0] * t[4] - t[1] * t[3]];
  return d === 2 ? normal : [normal[0] * t[6] + normal[1] * t[7] + normal[2] * t[8], 0, 0];
}

/** The places of the Gauss points on the reference cell. */
export function gaussPlaces({ line, domain }: Pick<Space, "line" | "domain">): number[][] {
  return cubeIndices(line.points.length, domain.cellDimension).map((index) =>
    index.map((q) => line.points[q]),
  );
}

export function space(domain: Domain, degree: number): Space {
  const { cellDimension: d, cells, grid } = domain;
  const element = line(degree);
  const reference = cubeProducts(element.weights, d);
  const pointsPerCell = reference.length;
  const weights = new Float64Array(cells * pointsPerCell);
  const shared = {
    domain,
    degree,
    line: element,
    pointsPerCell,
    weights,
    ...domain.number(degree),
  };
  if (grid) {
    const volume = grid.spacing.reduce((product, width) => product * width);
    const own = reference.map((weight) => weight * volume);
    for (let cell = 0; cell < cells; cell++) weights.set(own, cell * pointsPerCell);
    return shared;
  }

  const metric = new Float64Array(weights.length * d * d);
  const samples = gaussPlaces(shared).map((xi) => domain.sampleAt(xi));
  const centre = domain.sampleAt(range(d).map(() => 0.5));
  const [x, tangents, factors] = [
    range(domain.dimension),
    new Float64Array(9),
    new Float64Array(d * d),
  ];
  for (let cell = 0, point = 0; cell < cells; cell++) {
    centre(cell, x, tangents);
    const facing = orientation(tangents, d);
    for (let q = 0; q < pointsPerCell; q++, point++) {
      samples[q](cell, x, tangents);
      const [a, b, c] = orientation(tangents, d);
      if (!(a * facing[0] + b * facing[1] + c * facing[2] > 0))
        throw new InputError(`the cell at ${formatPoint(x)} is folded over; mesh again`, [
          "domain",
        ]);
      weights[point] = reference[q] * orthonormalise(tangents, d, factors);
      metric.set(factors, point * d * d);
    }
  }
  return { ...shared, metric };
}

/** The triangle C of a Gauss point, on a box too. */
export function metricAt({ metric, domain }: Space, point: number): ArrayLike<number> {
  const d = domain.cellDimension;
  if (metric) return metric.subarray(point * d * d, (point + 1) * d * d);
  return range(d * d).map((k) => (k % (d + 1) ? 0 : 1 / (domain.grid?.spacing[k % d] ?? 1)));
}

/** Calls `visit` with the number, position and tangents of every Gauss point. */
export function forGaussPoints(
  of: Space,
  visit: (point: number, x: number[], tangents: Float64Array) => void,
): void {
  const { domain, pointsPerCell } = of;
  const [x, tangents] = [range(domain.dimension), new Float64Array(9)];
  gaussPlaces(of).forEach((xi, q) => {
    const sample = domain.sampleAt(xi);
    for (let cell = 0; cell < domain.cells; cell++) {
      sample(cell, x, tangents);
      visit(cell * pointsPerCell + q, x, tangents);
    }
  });
}

/** The integral of values at the Gauss points over each connected piece. */
export function pieceIntegrals(
  { domain, weights, pointsPerCell }: Space,
  values: Float64Array,
): number[] {
  const integrals: number[] = [];
  for (let cell = 0, point = 0; cell < domain.cells; cell++) {
    const piece = domain.pieces?.[cell] ?? 0;
    let integral = integrals[piece] ?? 0;
    for (let q = 0; q < pointsPerCell; q++, point++) integral += weights[point] * values[point];
    integrals[piece] = integral;
  }
  return integrals;
}

export function integral(of: Space, values: Float64Array): number {
  return pieceIntegrals(of, values).reduce((a, b) => a + b);
}

/** The mean and the variance of the position under some densities together, from the box's corner. */
export function placeOf(
  of: Space,
  densities: readonly Float64Array[],
): { mean: number[]; variance: number } {
  const { weights, domain } = of;
  const first = range(domain.dimension).fill(0);
  let [mass, second] = [0, 0];
  forGaussPoints(of, (point, x) => {
    let own = 0;
    for (const values of densities) own += weights[point] * values[point];
    mass += own;
    for (let a = 0; a < x.length; a++) {
      first[a] += own * (x[a] - domain.box[0][a]);
      second += own * (x[a] - domain.box[0][a]) ** 2;
    }
  });
  const mean = first.map((moment) => moment / mass);
  return {
    mean,
    variance: Math.max(
      0,
      mean.reduce((rest, x) => rest - x * x, second / mass),
    ),
  };
}
