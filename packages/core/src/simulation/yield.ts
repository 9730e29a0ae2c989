/** Signals and messages only arrive when the event loop turns. */
const MILLISECONDS = 100;

let last = 0;

/** Lets the event loop turn, if it has not done so lately. A long loop awaits this after each piece of work. */
export async function yieldIfDue(): Promise<void> {
  if (performance.now() - last < MILLISECONDS) return;
  await new Promise((resume) => setTimeout(resume));
  last = performance.now();
}
