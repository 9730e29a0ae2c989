import { SolveError } from "@np/core";
import type { Point } from "@np/core/mesh";
import { formatPoint } from "@np/core/options";
import type { Flow } from "./api.js";

/** What can end a run on a moving mesh. */
export type Mishap = "inversion" | "distortion" | "contact" | "wall" | "blowUp";

/** A density that attraction has raised this far, where the mesh fails, is taken to blow up. */
const PEAKED = 5;

const EVENTS: Record<Mishap, string> = {
  inversion: "a cell turns inside out",
  distortion: "the mesh is too distorted",
  contact: "two fronts touch",
  wall: "the front reaches a wall",
  blowUp: "the density blows up",
};

function advice({ model, dimension }: Flow, mishap: Mishap): string {
  if (mishap === "blowUp") {
    return dimension === 1
      ? "to go on with a point mass, try the method { name: trajectory, merge: true }"
      : "to resolve the peak on a fixed grid, try the model keller-segel";
  }
  if (model === "porous-medium")
    return "to go on, try the method mixed or log-density, whose mesh is fixed";
  if (mishap === "inversion" && dimension === 1)
    return "try a shorter step, or the method { name: trajectory, merge: true }";
  return mishap === "inversion"
    ? "try a shorter step, another regulariser of flow-dynamic, or the method variational"
    : "to go on, add a thin layer to the starting density so that it has no front, and try the method flow-dynamic";
}

/** What happened, where, and what to try instead. The stepper adds the time. */
function describeMishap(flow: Flow, mishap: Mishap, place: Point): string {
  return `${EVENTS[mishap]} at ${formatPoint(place)}; ${advice(flow, mishap)}`;
}

/** Ends the run. Throw it at the start of a step, so that the state that shows the mishap is kept. */
export function endOfRun(flow: Flow, mishap: Mishap, place: Point): SolveError {
  return new SolveError(describeMishap(flow, mishap, place));
}

/** The same, for a step that cannot be taken. A shorter one is tried first. */
export function failedStep(flow: Flow, mishap: Mishap, place: Point): SolveError {
  return new SolveError(describeMishap(flow, mishap, place), { retryable: true });
}

/** What it means that a cell gives way, given the highest density before it did. */
export function mishapAt(flow: Flow, highest: number): Mishap {
  return flow.energy.interaction && highest > PEAKED * flow.scales.density ? "blowUp" : "inversion";
}
