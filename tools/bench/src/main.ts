// pnpm bench [NAME...]: runs the suites in suites/, and fails if a figure misses its target.
import { formatNumber, suggest } from "@np/core/options";
import { readdirSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Benchmark, Figure } from "./measure.js";

function verdict({ value, target }: Figure): string {
  if (!target) return "";
  const met = "min" in target ? value >= target.min : value <= target.max;
  if (!met) process.exitCode = 1;
  return `${met ? "meets" : "MISSES"} ${"min" in target ? `≥ ${target.min}` : `≤ ${target.max}`}`;
}

const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => file.slice(0, -3));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
for (const name of chosen.filter((name) => !suites.includes(name))) {
  console.error(`no benchmark "${name}"; ${suggest(name, suites)}`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of chosen) {
  console.log(`\n${name}`);
  const { benchmark } = (await import(`./suites/${name}.js`)) as { benchmark: Benchmark };
  for (const figure of await benchmark()) {
    const value = `${formatNumber(figure.value, 3)} ${figure.unit}`;
    console.log(`  ${figure.name.padEnd(56)} ${value.padEnd(14)} ${verdict(figure)}`);
    console.log(`      ${figure.detail}`);
  }
}
