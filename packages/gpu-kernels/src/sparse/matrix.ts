import { InputError, SolveError } from "@np/core";
import { norm } from "@np/core/dense";
import { requireCount, requireKnownKeys, requireTolerance } from "@np/core/options";
import { diagonalOf, multiply, type Csr } from "@np/core/sparse";
import { below, FINITE, requireEntries, unitOf } from "../device/checks.js";
import type { DeviceArray, Program } from "../device/program.js";
import type { GpuMatrix } from "./api.js";
import { conjugateGradient, type RoughSolve } from "./conjugate-gradient.js";

/** What a solve in single precision is asked to gain. */
const REDUCTION = 1e-5;

function checkMatrix({ rows, columns, rowStart, column, value }: Csr): void {
  requireEntries(value, undefined, FINITE, ["value"]);
  if (!value.length) throw new InputError("is empty; give at least one entry", ["value"]);
  requireEntries(column, value.length, below(requireCount(columns, ["columns"])), ["column"]);
  requireEntries(rowStart, requireCount(rows, ["rows"]) + 1, below(value.length + 1), ["rowStart"]);
}

/** Puts a matrix on the device, in units of its largest entry. */
export async function matrix(program: Program, a: Csr): Promise<GpuMatrix> {
  checkMatrix(a);
  const { rows, rowStart, column, value } = a;
  const unit = unitOf(value);
  const shape = { rows: 1, columns: rows };
  const lengths = rowStart.subarray(1).map((end, row) => end - rowStart[row]);
  const body = `
    let total = 0;
    let place = spans[0][i];
    const end = spans[1][i];
    for (let k = 0; k < ${unitOf(lengths)}; k++) {
      if (place >= end) break;
      const j = entries[0][place];
      total += entries[1][place] * x[0][j];
      place += 1;
    }
    return total;`;
  const product = program.kernel(shape, body, {
    spans: await program.table({ rows: 2, columns: rows }, (end, row) => rowStart[row + end]),
    entries: await program.table({ rows: 2, columns: value.length }, (isValue, place) =>
      isValue ? value[place] / unit : column[place],
    ),
  });

  /** Applies a linear map on the device to a vector of any size, and multiplies the result by `factor`. */
  const apply = async (
    x: Float64Array,
    factor: number,
    map: (x: DeviceArray) => Promise<DeviceArray>,
  ): Promise<Float64Array> => {
    const size = unitOf(x);
    const given = await program.upload({ rows: 1, columns: x.length }, (_, k) => x[k] / size);
    const [image] = await program.read(await map(given));
    program.keep();
    return new Float64Array(image).map((entry) => entry * size * factor);
  };

  const prepare = async (): Promise<RoughSolve> => {
    const diagonal = rows === a.columns ? diagonalOf(new Float64Array(rows), a) : undefined;
    if (!diagonal?.every((entry) => entry > 0))
      throw new InputError(
        "CG needs a square matrix with a positive diagonal; use GMRES of @np/core",
      );
    return conjugateGradient(
      program,
      product,
      await program.table(shape, (_, k) => diagonal[k] / unit),
    );
  };
  let prepared: RoughSolve | undefined;

  return {
    async multiply(x) {
      requireEntries(x, a.columns, FINITE, ["x"]);
      return apply(x, unit, (given) => product({ x: given }));
    },
    async solve(b, options = {}) {
      requireKnownKeys(options, ["tolerance", "maxIterations"]);
      requireEntries(b, rows, FINITE, ["b"]);
      const tolerance = requireTolerance(options.tolerance ?? 1e-10, ["tolerance"]);
      const most = requireCount(options.maxIterations ?? 20_000, ["maxIterations"]);
      const roughly = (prepared ??= await prepare());
      const [x, r] = [new Float64Array(rows), b.slice()];
      let [iterations, residual] = [0, norm(b) ? 1 : 0];
      while (residual > tolerance) {
        const correction = await apply(r, 1 / unit, async (given) => {
          const reduction = Math.max(REDUCTION, (0.3 * tolerance) / residual);
          const solved = await roughly(given, reduction, most - iterations);
          iterations += solved.iterations;
          return solved.x;
        });
        correction.forEach((entry, k) => (x[k] += entry));
        multiply(r, a, x);
        b.forEach((entry, k) => (r[k] = entry - r[k]));
        const before = residual;
        residual = norm(r) / norm(b);
        if (residual <= tolerance || (residual < 0.7 * before && iterations < most)) continue;
        const cause =
          iterations < most
            ? "the matrix is not positive definite, or too ill-conditioned for single precision; use the CPU"
            : "the residual is still too large; raise maxIterations";
        throw new SolveError(`CG failed after ${iterations} iterations: ${cause}`, { residual });
      }
      return { x, iterations, residual };
    },
    dispose: () => program.dispose(),
  };
}
