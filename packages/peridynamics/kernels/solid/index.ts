import { sweepTask } from "./sweep";
import { DILATATION, LINEAR, NONLINEAR, Plan, STATE_BASED, TALLY } from "./sweep-plan";

export { binPoints, listPoints, movePoints, repel } from "./contact";
export { clear, combine, dilate, inner } from "./vectors";

// @inline
function sweepForm(onStencil: bool, pass: i32, plan: Plan, task: i32): void {
  if (plan.dimension == 3) sweepTask(onStencil, 3, pass, plan, task);
  else if (plan.dimension == 2) sweepTask(onStencil, 2, pass, plan, task);
  else sweepTask(onStencil, 1, pass, plan, task);
}

// @inline
function sweep(pass: i32, address: usize, task: i32): void {
  const plan = changetype<Plan>(address);
  if (plan.stencil) sweepForm(true, pass, plan, task);
  else sweepForm(false, pass, plan, task);
}

export function nonlinearForces(task: i32, plan: usize): void {
  sweep(NONLINEAR, plan, task);
}

export function linearForces(task: i32, plan: usize): void {
  sweep(LINEAR, plan, task);
}

export function stateBasedForces(task: i32, plan: usize): void {
  sweep(STATE_BASED, plan, task);
}

export function dilatations(task: i32, plan: usize): void {
  sweep(DILATATION, plan, task);
}

export function tallies(task: i32, plan: usize): void {
  sweep(TALLY, plan, task);
}
