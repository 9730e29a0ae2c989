// Case files as people write them, through the command. The case package tests each form alone.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sandbox } from "./npde.js";

const { folder, npde, save } = sandbox();

const clean = `# Épaisseur à 20 °C
model: nonlocal-wave
domain: { box: [[0], [1]], cells: [10] }
density: 2
horizon: 0.25
micromodulus: 10^2
boundary: free
initial: { displacement: "départ 1.csv", velocity: -0.001 }
time: { end: 0.5 }
probes:
  côté: { field: displacement, mean: all }
`;
const typed = clean
  .replace("density: 2", 'density: "2"')
  .replace("10^2", "10**2")
  .replace("0.001", "1E-3")
  .replaceAll("\n", "\r\n");
const pasted = typed.replace("-1E", "−1E");

mkdirSync(join(folder, "Mes études"));
for (const place of ["", "Mes études/"]) save(`${place}départ 1.csv`, "x,u\n0,0\n1,0.01\n");

function summaryOf(name, contents) {
  save(name, contents);
  const { status, stdout, stderr } = npde("run", name, "--json", "--threads", "1");
  expect(status, stderr).toBe(0);
  return { ...JSON.parse(stdout), seconds: undefined };
}

const expected = summaryOf("clean.yaml", clean);

test("the clean case drifts at its starting speed", () => {
  expect(expected.probes.côté).toBeCloseTo(0.005 - 0.001 * 0.5, 12);
});

test.each([
  ["with a byte-order mark", Buffer.from(`\ufeff${pasted}`)],
  ["in UTF-16", Buffer.from(`\ufeff${pasted}`, "utf16le")],
  ["in a Windows code page", Buffer.from(typed, "latin1")],
])("typed on Windows and saved %s, it gives the same result", (_, contents) => {
  expect(summaryOf("Mes études/essai n° 1.yaml", contents)).toEqual(expected);
});

const doubling = Array.from({ length: 40 }, (_, k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}]`);

test.each([
  ["a decimal comma", "0.25", "0,25", /:5: .*decimals with a point/],
  ["a key given twice", "boundary: free", "density: 3", /:7: density is given twice.* line 4/],
  ["a tab", "  côté", "\tcôté", /:11: tabs cannot indent/],
  ["a formula split by its comma", "-0.001", "min(x, 1)", /:8: a comma splits .* in quotes/],
  ["too many bytes", "°C", "C".repeat(2e6), /: is over 2 MB/],
  ["too deep a nesting", "[10]", "[".repeat(1e5), /:3: it nests deeper than 50/],
  ["too many aliases", "model", `a0: &a0 1\n${doubling.join("\n")}\nmodel`, /:\d+: its aliases/],
  ["too long a formula", "10^2", `${"1+".repeat(1e4)}1`, /:6: .* the limit is 20000/],
  ["too large a problem", "[10]", "[1e9]", /:3: domain: .* GB of memory/],
])("%s is refused in one line, with its place", (_, right, wrong, message) => {
  save("slip.yaml", clean.replace(right, wrong));
  const { status, stderr } = npde("run", "slip.yaml");
  expect(stderr).toMatch(/^error: slip\.yaml.*\n$/);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
