import type { Communicator } from "./communicator.js";

/**
 * Does work that every rank does, and waits for the others. If it throws on any of them, all throw the
 * first error. Without a communicator it only does the work.
 */
export async function together<Result>(
  communicator: Communicator | undefined,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const meet = (): unknown => communicator?.allGather(new Float64Array(1));
  // An error from before the work belongs to whoever called.
  meet();
  try {
    const result = await work();
    meet();
    return result;
  } catch (error) {
    throw communicator ? communicator.fail(error) : error;
  }
}
