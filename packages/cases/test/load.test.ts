import Ajv from "ajv/dist/2020.js";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { caseSchema, loadCase, runCase } from "../src/index.js";
import { plate } from "./plate.js";

const folder = new URL("../../../examples/", import.meta.url);
const examples = readdirSync(folder).filter((name) => name.endsWith(".yaml"));
const files = {
  read: (name) =>
    existsSync(new URL(name, folder)) ? readFileSync(new URL(name, folder)) : undefined,
  list: (name) => readdirSync(new URL(name, folder)),
};
const ajv = new Ajv({ strictTuples: false, allowUnionTypes: true });
const schema = await caseSchema();
const validate = ajv.compile(schema);

test.each([
  ["horizon", "horizn"],
  ["peridynamics", "elastic"],
  ["time:", "method: euler\ntime:"],
  ["{ end: 0.1 }", "{ step: 0.1 }"],
])("the JSON Schema refuses %s written as %j", (right, wrong) => {
  expect([plate, plate.replace(right, wrong)].map((text) => validate(parse(text)))).toEqual([
    true,
    false,
  ]);
});

test("every key has a description", () => {
  const described = (node) => node.description ?? (node.$ref && described(target(node)));
  const target = ({ $ref }) => schema.$defs[$ref.split("/").at(-1)];
  const bare = new Set();
  JSON.stringify(schema, (name, node) => {
    if (name === "properties")
      for (const [key, entry] of Object.entries(node)) if (!described(entry)) bare.add(key);
    return node;
  });
  expect([...bare]).toEqual([]);
});

test.each(examples)("the example %s fits the schema and takes its first steps", async (name) => {
  const text = readFileSync(new URL(name, folder), "utf8");
  expect(text, "npde init shows the first line").toMatch(/^# \S/);
  expect(validate(parse(text, { merge: true })), ajv.errorsText(validate.errors)).toBe(true);

  // Shortened after loading, since setting up costs more than the steps.
  const loaded = await loadCase(text, { name, files });
  expect(loaded.warnings.join()).not.toMatch(/nothing in the case uses/);
  let { time } = loaded;
  if (time) {
    const own = time.step ?? loaded.problem.simulation.suggestedStep();
    const step = Math.min(own, time.end / 100);
    time = { end: 2 * step, step };
  }
  const { summary } = await runCase({ ...loaded, time });
  expect(summary, summary.error).toMatchObject({ status: "completed", time: time?.end ?? 0 });
  const numbers = [...Object.values(summary.diagnostics), ...Object.values(summary.probes)];
  expect(numbers.length).toBeGreaterThan(0);
  expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
});
