import { formatNumber, type Observer } from "@np/core";
import { SingleBar } from "cli-progress";

/** Without a terminal, a line is printed this often at most. */
const LINE_MILLISECONDS = 5000;

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Shows progress on standard error: a bar on a terminal, plain lines otherwise. */
export function showProgress(): { observer: Observer; stop(): void } {
  const format = "{bar} {status}";
  const bar = process.stderr.isTTY
    ? new SingleBar({
        format,
        barsize: 30,
        barCompleteChar: "█",
        barIncompleteChar: "░",
        clearOnComplete: true,
        linewrap: true,
      })
    : undefined;
  const start = performance.now();
  let lastLine = start;
  const observer: Observer = ({ time, steps, progress }) => {
    const now = performance.now();
    const due = now - lastLine >= LINE_MILLISECONDS || progress === 1;
    if (!bar && !due) return;
    const left =
      progress > 0 && progress < 1
        ? `, ${duration(((now - start) / 1000) * (1 / progress - 1))} left`
        : "";
    const status = `${Math.floor(100 * progress)}%, t = ${formatNumber(time)}, step ${steps}${left}`;
    lastLine = now;
    if (!bar) console.error(status);
    else if (steps === 0) bar.start(1, progress, { status });
    else bar.update(progress, { status });
  };
  return { observer, stop: () => bar?.stop() };
}
