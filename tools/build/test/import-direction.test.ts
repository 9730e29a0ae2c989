import { Linter } from "eslint";
import { expect, test } from "vitest";
import { importDirection } from "../import-direction.js";

const lint = (file, code) =>
  new Linter({ cwd: "/repo" }).verify(
    code,
    {
      files: ["**/*.ts"],
      plugins: { npde: { rules: { importDirection } } },
      rules: { "npde/importDirection": "error" },
    },
    `/repo/${file}`,
  );

test.each([
  ["packages/io/src/a.ts", "@np/core/mesh"],
  ["packages/cases/src/a.ts", "@np/peridynamics"],
  ["apps/cli/src/a.ts", "node:fs"],
  ["packages/core/src/a.node.ts", "node:os"],
  ["packages/io/verification/a.ts", "@np/io"],
  ["packages/io/verification/a.ts", "@np/verify"],
])("%s may import %s", (file, target) => {
  expect(lint(file, `import "${target}";`)).toEqual([]);
});

test.each([
  ["packages/core/src/a.ts", "@np/io"],
  ["packages/peridynamics/test/a.ts", "@np/plot"],
  ["packages/cases/src/a.ts", "@np/cli"],
  ["packages/plot/src/a.ts", "../../io/src/index.js"],
  ["packages/io/src/a.ts", "node:fs"],
  ["packages/io/src/a.ts", "@np/verify"],
  ["packages/io/verification/a.ts", "../src/vtu.js"],
])("%s may not import %s, in any form", (file, target) => {
  const code = `import "${target}"; import("${target}"); export * from "${target}";`;
  expect(lint(file, code).map((message) => message.ruleId)).toEqual(
    Array(3).fill("npde/importDirection"),
  );
});
