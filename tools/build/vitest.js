/** Test settings of every package. The time limit only catches hangs: no test measures speed. */
export default { test: { include: ["test/**/*.test.ts"], testTimeout: 180_000 } };
