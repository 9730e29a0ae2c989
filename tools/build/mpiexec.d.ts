export const LAUNCHERS: readonly string[];
export function mpiexec(launcher: string, ranks: number): string[];
