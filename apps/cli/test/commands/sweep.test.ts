import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { combinations } from "../../src/sweep/grid.js";
import { bar, sandbox } from "../npde.js";

const { folder, npde, save, read } = sandbox();
save("bar.yaml", bar);
const sweep = (...lists) =>
  npde("sweep", "bar.yaml", "--json", ...lists.flatMap((list) => ["--vary", list]));

test("commas within brackets and quotes do not part values", () => {
  const values = combinations([`a=[1, 2], max(x, 0),"p,q" ,3`]).map(([[, value]]) => value);
  expect(values).toEqual(["[1, 2]", "max(x, 0)", '"p,q"', "3"]);
});

test(
  "every combination is a row, a failure is one too, and a second call runs only what is new",
  { timeout: 60_000 },
  () => {
    const hostile = "=$(touch ran)";
    const first = sweep(`initial.velocity=3,${hostile}`, "time.end=0.1,0.2");
    const rows = JSON.parse(first.stdout);
    expect(first.status).toBe(1);
    expect(rows.map(({ status, probes }) => probes?.bonds ?? status)).toEqual([
      expect.closeTo(0.3, 12),
      expect.closeTo(0.6, 12),
      "invalid",
      "invalid",
    ]);
    expect(rows[2].values).toEqual({ "initial.velocity": hostile, "time.end": 0.1 });
    expect(rows[2].error).toContain("initial.velocity");
    const lines = read("results/bar-sweep/sweep.csv").split("\n");
    expect(lines[0]).toMatch(
      /^initial.velocity,time.end,status,cause,.*probes.bonds,diagnostics\./,
    );
    expect(lines[3]).toMatch(/^"'=\$\(touch ran\)",0.1,invalid,/);
    expect(existsSync(join(folder, "ran"))).toBe(false);
    expect(read("results/bar-sweep/sweep.png")).toContain("PNG");

    const second = sweep("initial.velocity=3", "time.end=0.1,0.2,0.3");
    expect([second.status, second.stderr]).toEqual([
      0,
      "3 of 3: initial.velocity=3 time.end=0.3: completed\n",
    ]);
    expect(JSON.parse(second.stdout).slice(0, 2)).toEqual(rows.slice(0, 2));
  },
);

test.each([
  ["time.ned=1,2", 'did you mean "end"'],
  ["time.end=1,,2", "a value is empty"],
  ["time.end", "key.path=a,b,c"],
])("%s is refused before anything runs", (list, message) => {
  expect(sweep(list)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
