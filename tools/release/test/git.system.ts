import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { breakPlate, install, ON_GPU, ON_MPI, projects, root, snapshot } from "./consumer.js";

const project = projects();

test("the repository installs from git as a working command", { timeout: 900_000 }, () => {
  const folder = project("from git");
  // The checkout's build cache spares compiling the same sources again.
  install(folder, [`git+${pathToFileURL(snapshot(project("source")))}`], {
    TURBO_CACHE_DIR: join(root, ".turbo/cache"),
  });
  expect(breakPlate(folder).diagnostics.brokenBonds).toBeGreaterThan(0);
  expect(breakPlate(folder, ON_GPU).backend).toBe("webasm");
  expect(breakPlate(folder, ON_MPI).ranks).toBe(1);
});
