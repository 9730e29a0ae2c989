export type { Backend } from "./backend.js";
export { CaseError } from "./file/case-file.js";
export { checkCaseKeys, loadCase, type Case, type LoadOptions } from "./load.js";
export { caseSchema } from "./schema/case-keys.js";
export type { CaseFiles, Problem } from "./model.js";
export type { FieldError } from "./results/errors.js";
export type { Progress, RunCaseOptions } from "./case-run.js";
export { resumeCase, type Gathered } from "./checkpoint/resume.js";
export { runCase, type Summary } from "./run.js";
export type { Measured, Misfit } from "./results/measured.js";
export {
  convergeCase,
  type Convergence,
  type ConvergeOptions,
  type Level,
} from "./convergence/converge.js";
export type { Refinement } from "./convergence/levels.js";
