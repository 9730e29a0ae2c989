/**
 * The first Ctrl-C or SIGTERM ends the work after its current step, and a second one the process.
 * @param echoed Ignores the second, which a rank hears when its launcher passes on the first.
 */
export function stopOnSignals(echoed: boolean = false): AbortSignal {
  const stop = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM"])
    process[echoed ? "on" : "once"](signal, () => stop.abort());
  return stop.signal;
}
