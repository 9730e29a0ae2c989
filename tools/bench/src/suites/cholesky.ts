// Ordering, analysis and factorisation of Laplacians, against SuperLU and CHOLMOD on one thread.
// SuperLU is told that the matrix is symmetric; CHOLMOD is supernodal and picks its own ordering.
import { maxNorm } from "@np/core/dense";
import { formatNumber } from "@np/core/options";
import { multiply, SparseCholesky, type Csr } from "@np/core/sparse";
import { gridName, laplacian } from "../laplacian.js";
import { best, runPeer, seconds, type Benchmark, type Figure } from "../measure.js";

const ROUNDS = 3;
const REPEATS = 2;

const PEERS = `
import ctypes, json, os, sys, timeit
# CHOLMOD asks OpenMP for four threads whatever OMP_NUM_THREADS says.
os.environ["OMP_THREAD_LIMIT"] = "1"
import cvxopt, cvxopt.cholmod as cholmod, scipy.sparse as sparse
from scipy.sparse.linalg import splu

side, dimension, repeats = map(int, sys.argv[1:])
a = line = sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (side, side))
for _ in range(dimension - 1):
    a = sparse.kronsum(a, line)
a = a.tocsc()
half = sparse.tril(a).tocoo()
half = cvxopt.spmatrix(half.data, half.row.tolist(), half.col.tolist())
best = lambda work, repeats: min(timeit.repeat(work, number=1, repeat=repeats))

def blas():
    try:
        describe = ctypes.CDLL("libblas.so.3").openblas_get_config
        describe.restype = ctypes.c_char_p
        return describe().decode()
    except (OSError, AttributeError):
        return "a BLAS other than OpenBLAS"

symmetric = dict(permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
cholmod.options["supernodal"] = 2
plan = cholmod.symbolic(half)
print(json.dumps({
    "superlu": best(lambda: splu(a, **symmetric), 1),
    "cholmod": best(lambda: cholmod.numeric(half, cholmod.symbolic(half)), repeats),
    "cholmodAgain": best(lambda: cholmod.numeric(half, plan), repeats),
    "blas": blas(),
}))
`;

type Timing = "whole" | "again" | "superlu" | "cholmod" | "cholmodAgain";
type Round = Record<Timing, number> & { blas: string };

function requireAccurate(factor: SparseCholesky, a: Csr): void {
  const exact = Float64Array.from({ length: a.rows }, Math.random);
  const x = new Float64Array(a.rows);
  multiply(x, a, exact);
  factor.solve(x, x);
  const error = maxNorm(x.map((entry, i) => entry - exact[i]));
  if (!(error < 1e-10)) throw new Error(`the factor solves with an error of ${error}`);
}

/** One turn for each code. Turns alternate, so that a busy spell on the machine slows all alike. */
function round(side: number, dimension: number): Round {
  const a = laplacian(side, dimension);
  // A copy of the pattern, so that no repeat finds the analysis done.
  const whole = best(REPEATS, () =>
    seconds(() => new SparseCholesky({ ...a, column: a.column.slice() }).factor()),
  );
  const factor = new SparseCholesky(a).factor();
  const again = best(REPEATS, () => seconds(() => factor.factor()));
  requireAccurate(factor, a);
  const args = ["-c", PEERS, ...[side, dimension, REPEATS].map(String)];
  const printed = runPeer("/usr/bin/python3", args, "python3-scipy python3-cvxopt");
  return { whole, again, ...(JSON.parse(printed) as Omit<Round, "whole" | "again">) };
}

function compare(side: number, dimension: number): Figure[] {
  const rounds = Array.from({ length: ROUNDS }, () => round(side, dimension));
  function figure(what: string, ourTime: Timing, theirTime: Timing): Figure {
    const [ours, theirs] = [ourTime, theirTime].map((key) =>
      Math.min(...rounds.map((times) => times[key])),
    );
    return {
      name: `${gridName(side, dimension)} Laplacian, ${what}`,
      value: theirs / ours,
      unit: "×",
      detail: `${formatNumber(ours, 3)} s against ${formatNumber(theirs, 3)} s on ${rounds[0].blas}`,
    };
  }
  return [
    { ...figure("speed over SuperLU's", "whole", "superlu"), target: { min: 1 } },
    figure("speed over CHOLMOD's", "whole", "cholmod"),
    figure("refactoring speed over CHOLMOD's", "again", "cholmodAgain"),
  ];
}

export const benchmark: Benchmark = () => [...compare(500, 2), ...compare(32, 3)];
