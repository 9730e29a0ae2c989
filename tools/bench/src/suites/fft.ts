// Forward transforms against scipy.fft, one thread each, with plans made beforehand on both sides
// and the input left intact.
import { complexFft, realFft } from "@np/core/fft";
import { formatNumber } from "@np/core/options";
import { best, runPeer, seconds, type Benchmark, type Figure } from "../measure.js";

const REPEATS = 10;
/** The two sides take turns, so that a slow spell of the machine falls on both. */
const ROUNDS = 5;

const SCIPY = `
import sys, timeit, numpy, scipy.fft
kind, repeats, *shape = sys.argv[1:]
shape = [int(length) for length in shape]
values = numpy.random.default_rng(1).random(shape)
if kind == "complex":
    values = values + 1j * values[::-1]
transform = scipy.fft.fftn if kind == "complex" else scipy.fft.rfftn
print(min(timeit.repeat(lambda: transform(values, workers=1), number=1, repeat=int(repeats))))
`;

function compare(kind: "complex" | "real", shape: number[], label: string): Figure {
  const size = shape.reduce((product, length) => product * length);
  const real = kind === "real" ? realFft(shape) : undefined;
  const plan = real ?? complexFft(shape);
  const values = Float64Array.from({ length: real ? size : 2 * size }, Math.random);
  const out = new Float64Array(real?.spectrumLength ?? 2 * size);
  const args = ["-c", SCIPY, kind, ...[REPEATS, ...shape].map(String)];
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(
      ours,
      best(REPEATS, () => seconds(() => plan.forward(out, values))),
    );
    theirs = Math.min(theirs, Number(runPeer("/usr/bin/python3", args, "python3-scipy")));
  }
  const [oursText, theirsText] = [ours, theirs].map((time) => formatNumber(1000 * time, 3));
  return {
    name: `${kind} FFT of ${label}, speed over SciPy's`,
    value: theirs / ours,
    unit: "×",
    target: { min: 0.5 },
    detail: `${oursText} ms against ${theirsText} ms, best of ${ROUNDS * REPEATS}`,
  };
}

export const benchmark: Benchmark = () => [
  compare("complex", [2 ** 20], "2^20 points"),
  compare("real", [2 ** 20], "2^20 points"),
  compare("complex", [1000, 1000], "1000² points"),
  compare("real", [1000, 1000], "1000² points"),
  compare("complex", [100_003], "the prime 100,003"),
];
