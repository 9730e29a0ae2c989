import { loadCase } from "@np/cases";
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { expect, test } from "vitest";
import { RESULTS, sidebar } from "../src/build/manual.js";
import { APP, ROOT } from "../src/build/paths.js";
import { methods } from "../src/build/results.js";

const within = (folder, suffix = "") =>
  readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}${suffix}`);
const manual = within("docs").filter((path) => path.endsWith(".md"));
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...manual,
  ...within("packages", "/README.md"),
  ...within("apps", "/README.md"),
];
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, text], k) => ({
    name: `${page.replaceAll("/", "-")}-${k + 1}`,
    language,
    text,
  })),
);
const programs = blocks.filter(({ language }) => language === "ts" || language === "js");
const cases = blocks.filter(({ language, text }) => language === "yaml" && /^model:/m.test(text));

// Programs run beside the examples' files, and find the packages from here.
const folder = join(APP, "generated/snippets");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
cpSync(join(ROOT, "examples"), folder, { recursive: true });
const options = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
};

test("the TypeScript in the docs has no type error", () => {
  const paths = programs
    .filter(({ language }) => language === "ts")
    .map(({ name, text }) => {
      writeFileSync(join(folder, `${name}.ts`), text);
      return join(folder, `${name}.ts`);
    });
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(paths, { ...options, noEmit: true }));
  expect(
    errors.map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  ).toEqual([]);
});

test.each(programs)("the program $name runs", async ({ name, text }) => {
  const compilerOptions = { ...options, module: ts.ModuleKind.ESNext };
  writeFileSync(
    join(folder, `${name}.js`),
    ts.transpileModule(text, { compilerOptions }).outputText,
  );
  // The verification runner is a tool of the checkout, and is never built.
  const loader = text.includes("@np/verify") ? ["--import", "tsx"] : [];
  const { stdout } = await promisify(execFile)(process.execPath, [...loader, `${name}.js`], {
    cwd: folder,
  });
  expect(stdout).not.toMatch(/NaN|undefined/);
});

test.each(cases)("the case $name loads", async ({ name, text }) => {
  const files = {
    read: (path) => (existsSync(join(folder, path)) ? readFileSync(join(folder, path)) : undefined),
    list: () => [],
  };
  expect((await loadCase(text, { name, files, threads: 1 })).points).toBeGreaterThan(0);
});

test("the README lists every page, and every method has its results on one", () => {
  const listed = sidebar().flatMap(({ items }) => items.map(({ link }) => `docs${link}.md`));
  expect(listed).toEqual(expect.arrayContaining(manual));
  const shown = manual.flatMap((page) =>
    [...read(page).matchAll(RESULTS)].map(([, method]) => method),
  );
  expect(shown.sort()).toEqual([...methods.keys()].sort());
});
