/**
 * Test settings of every package. The mode `system` runs the tests that need more than Node. The
 * time limits only catch hangs: no test measures speed.
 */
export default ({ mode }) => ({
  test: {
    include: [mode === "system" ? "test/**/*.system.ts" : "test/**/*.test.ts"],
    // Loading the solvers afresh for each file would take a third of the time.
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
