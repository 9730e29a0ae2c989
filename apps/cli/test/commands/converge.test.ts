import { expect, test } from "vitest";
import { bar, sandbox } from "../npde.js";

const { npde, save, read } = sandbox();
save("bar.yaml", `${bar}bodyForce: cos(t)\nexact: { displacement: 2*t + 1 - cos(t) }\n`);

test("prints errors and orders, and writes them with a plot", () => {
  const { status, stdout } = npde(
    "converge",
    "bar.yaml",
    "--refine",
    "time",
    "--set",
    "output.every=null",
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/displacement, against the exact field:(.*\n){4} +3 +\S+ +2\.00 /);
  expect(read("results/bar-convergence/convergence.csv")).toMatch(
    /^points,steps,seconds,displacement.l2,/,
  );
  expect(read("results/bar-convergence/convergence.png")).toContain("PNG");
});

test("one level is bad input", () => {
  const { status, stdout } = npde("converge", "bar.yaml", "--levels", "1", "--json");
  expect([status, JSON.parse(stdout).status]).toEqual([2, "invalid"]);
});
