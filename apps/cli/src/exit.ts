/** The command's exit statuses. */
export const Exit = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** The exit status for how a run ended. */
export function exitStatus(status: "completed" | "stopped" | "failed" | "interrupted"): number {
  return status === "completed" || status === "stopped" ? Exit.done : Exit[status];
}
