import type { Progress } from "@np/cases";
import { formatNumber } from "@np/core/options";
import { WIPE } from "./print.js";

/** Milliseconds between updates of the bar, and between plain lines. */
const [BAR_MILLISECONDS, LINE_MILLISECONDS] = [100, 5000];
const BAR_WIDTH = 24;
/** Room for the ^C that a terminal echoes: a line that wraps cannot be wiped. */
const SPARE_COLUMNS = 3;

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Shows progress on standard error: a bar on a terminal, plain lines otherwise. */
export function showProgress(
  stream: Pick<NodeJS.WriteStream, "isTTY" | "columns" | "write"> = process.stderr,
): { show(progress: Progress): void; stop(): void } {
  const { isTTY } = stream;
  let shown = isTTY ? -Infinity : performance.now();
  // A resumed run, or the next level of a study, has a start of its own.
  let first = { at: performance.now(), progress: Infinity };
  let last = Infinity;
  const show = ({ time, steps, progress }: Progress): void => {
    const now = performance.now();
    if (steps < last) first = { at: now, progress };
    last = steps;
    if (progress < 1 && now - shown < (isTTY ? BAR_MILLISECONDS : LINE_MILLISECONDS)) return;
    shown = now;
    const seconds = (((now - first.at) / 1000) * (1 - progress)) / (progress - first.progress);
    const left = progress > first.progress && progress < 1 ? `${duration(seconds)} left, ` : "";
    const place =
      time === undefined ? `iteration ${steps}` : `t = ${formatNumber(time)}, step ${steps}`;
    const status = `${Math.floor(100 * progress)}%, ${left}${place}`;
    const bar = "█".repeat(Math.floor(BAR_WIDTH * progress)).padEnd(BAR_WIDTH, "░");
    const room = (stream.columns || 80) - SPARE_COLUMNS;
    stream.write(isTTY ? WIPE + `${bar} ${status}`.slice(0, room) : `${status}\n`);
  };
  return { show, stop: () => void (isTTY && stream.write(WIPE)) };
}
