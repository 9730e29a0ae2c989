import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { APP } from "../src/build/paths.js";
import { visitFolder } from "./browser.js";
import { COMPARISONS } from "./gpu/comparisons.js";
import { expectWithinTolerances } from "./gpu/tolerances.js";

// Bundled and minified, as in a user's page.
const folder = join(APP, "generated/gpu");
await build({
  configFile: false,
  logLevel: "error",
  base: "./",
  worker: { format: "es" },
  build: {
    outDir: folder,
    minify: true,
    rolldownOptions: {
      input: join(APP, "test/gpu/comparisons.ts"),
      preserveEntrySignatures: "strict",
      output: { entryFileNames: "comparisons.js" },
    },
  },
});
writeFileSync(
  join(folder, "index.html"),
  '<link rel="icon" href="data:,"><script type="module">window.compare = (await import("./comparisons.js")).compare;</script>',
);
const visit = await visitFolder(folder);

describe.each(["webgl2", "webgpu"])("%s in Chromium", async (wanted) => {
  const { page, faults } = await visit("index.html");
  await page.waitForFunction("window.compare");

  test.each(Object.keys(COMPARISONS))("%s agrees with double precision", async (name) => {
    const { backend, gaps } = await page.evaluate(
      ([wanted, name]) => window.compare(wanted, name),
      [wanted, name],
    );
    expect([backend, faults]).toEqual([wanted, []]);
    expectWithinTolerances(gaps);
  });
});
