import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { breakPlate, install, projects, root, sh } from "./consumer.js";

const project = projects();

test("the last commit installs from git as a working command", { timeout: 900_000 }, () => {
  const folder = project("from git");
  // The checkout's build cache spares compiling the same sources again.
  const common = sh(root, "git", [
    "rev-parse",
    "--path-format=absolute",
    "--git-common-dir",
  ]).trim();
  const commit = sh(root, "git", ["rev-parse", "HEAD"]).trim();
  install(folder, [`git+${pathToFileURL(common)}#${commit}`], {
    TURBO_CACHE_DIR: join(common, "../.turbo/cache"),
  });
  expect(breakPlate(folder).diagnostics.brokenBonds).toBeGreaterThan(0);
});
