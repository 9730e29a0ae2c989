// Table 4: Fourier modes on [−Mπ, Mπ) at t = 3.5, with relative errors on [−π, π].
import { gaussianPulse } from "@np/peridynamics";
import { memo, pick, type Measure } from "@np/verify";
import { pulseBar } from "./pulse.js";

interface Params {
  points: number;
  M: number;
}

const END = 3.5;
const exact = gaussianPulse({ youngsModulus: 1, length: 1, density: 1 });

const errors = memo(({ points, M }: Params) => {
  const D = M * Math.PI;
  const bar = pulseBar({ h: (2 * D) / points, D }, { method: { space: "spectral" } });
  bar.step(END);
  const { mesh, fields } = bar.snapshot();
  let [largestGap, largest, squaredGap, squared] = [0, 0, 0, 0];
  fields.displacement.values.forEach((u, i) => {
    const x = mesh.coordinates[i];
    if (Math.abs(x) > Math.PI) return;
    const gap = Math.abs(u - exact([x], END));
    largestGap = Math.max(largestGap, gap);
    largest = Math.max(largest, Math.abs(u));
    squaredGap += gap * gap;
    squared += u * u;
  });
  return { relativeMaxError: largestGap / largest, relativeSquaredL2Error: squaredGap / squared };
});

export const measure: Measure<Params> = ({ params, quantity }) => pick(errors(params), quantity);
