import { sweepTask } from "./sweep";
import { DILATATION, LINEAR, NONLINEAR, Plan, STATE_BASED, TALLY } from "./sweep-plan";

export { binPoints, listPoints, movePoints, repel } from "./contact";
export { clear, combine, dilate, inner, kickAndDrift } from "./vectors";

/**
 * Runs the loop for the plan's form and dimension. Each branch returns a number of its own, which
 * nobody reads: branches that end alike are merged by the optimiser into one loop of half the speed.
 */
// @inline
function sweep(pass: i32, address: usize, task: i32): i32 {
  const plan = changetype<Plan>(address);
  switch (plan.stencil ? plan.dimension : -plan.dimension) {
    case 3:
      sweepTask(true, 3, pass, plan, task);
      return 3;
    case 2:
      sweepTask(true, 2, pass, plan, task);
      return 2;
    case 1:
      sweepTask(true, 1, pass, plan, task);
      return 1;
    case -3:
      sweepTask(false, 3, pass, plan, task);
      return -3;
    case -2:
      sweepTask(false, 2, pass, plan, task);
      return -2;
    default:
      sweepTask(false, 1, pass, plan, task);
      return -1;
  }
}

export function nonlinearForces(task: i32, plan: usize): i32 {
  return sweep(NONLINEAR, plan, task);
}

export function linearForces(task: i32, plan: usize): i32 {
  return sweep(LINEAR, plan, task);
}

export function stateBasedForces(task: i32, plan: usize): i32 {
  return sweep(STATE_BASED, plan, task);
}

export function dilatations(task: i32, plan: usize): i32 {
  return sweep(DILATATION, plan, task);
}

export function tallies(task: i32, plan: usize): i32 {
  return sweep(TALLY, plan, task);
}
