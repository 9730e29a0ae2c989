import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../src/build/paths.js";

const manual = readFileSync(join(ROOT, "docs/gpu.md"), "utf8");

/** The tolerances are those of the manual's table, so that the two cannot part. */
export function expectWithinTolerances(gaps) {
  for (const [name, gap] of Object.entries(gaps)) {
    const [, stated] =
      new RegExp(`^\\|[^|]*\\b${name}\\b[^|]*\\| ([\\d.e-]+) `, "im").exec(manual) ?? [];
    expect(gap, name).toBeLessThanOrEqual(Number(stated));
  }
}
