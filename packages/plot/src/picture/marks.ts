import { LETTER_WIDTH } from "./canvas.js";
import type { Range } from "./colours.js";
import { tickLabels, ticks } from "./ticks.js";

/** The ticks of an axis with their labels, and the pixels that the longest label takes. */
export interface Marks {
  readonly labelled: readonly (readonly [at: number, label: string])[];
  readonly width: number;
}

/** Round values on a linear axis. */
export function marks(range: Range): Marks {
  const values = ticks(range);
  const labels = tickLabels(values);
  return {
    labelled: values.map((value, k) => [value, labels[k]]),
    width: LETTER_WIDTH * Math.max(6, ...labels.map(({ length }) => length)),
  };
}

/** Round values on an axis of decimal logarithms. */
export function logMarks([min, max]: Range): Marks {
  const factors = max - min > 2.5 ? [1] : [1, 2, 5];
  const stride = Math.ceil((max - min) / 10);
  const labelled: [number, string][] = [];
  for (let power = Math.floor(min); power <= max; power += stride) {
    for (const factor of factors) {
      const at = power + Math.log10(factor);
      const label =
        Math.abs(power) > 3 ? `${factor}e${power}` : String(Number(`${factor}e${power}`));
      if (at >= min && at <= max) labelled.push([at, label]);
    }
  }
  return { labelled, width: 6 * LETTER_WIDTH };
}
