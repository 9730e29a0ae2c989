import { InputError } from "@np/core";
import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ResultFolder } from "../../src/output/folder.js";
import { sandbox } from "../npde.js";

const { folder, save, read } = sandbox();
const open = (name) => new ResultFolder(join(folder, name));

test("an earlier run is cleared, and other files stay", () => {
  open("a").write("frames/fields_0007.vtu", "old");
  save("a/frames/notes.txt", "mine");
  open("a");
  expect(existsSync(join(folder, "a/frames/fields_0007.vtu"))).toBe(false);
  expect(read("a/frames/notes.txt")).toBe("mine");
});

test.each(["history.csv", "report.html", "frames/fields_0001.vtu"])(
  "a changed or foreign %s stops the run, and nothing is touched",
  (name) => {
    const out = name.replace("/", "-");
    const first = open(out);
    first.write("summary.json", "ours");
    first.write("history.csv", "ours");
    save(`${out}/${name}`, "mine");
    expect(() => open(out)).toThrow(/not written by npde.*--out/);
    expect([read(`${out}/${name}`), read(`${out}/summary.json`)]).toEqual(["mine", "ours"]);
  },
);

test("a file where a folder must go is bad input", () => {
  mkdirSync(join(folder, "b"));
  save("b/frames", "mine");
  for (const name of ["b", "b/frames"]) expect(() => open(name)).toThrow(InputError);
  expect(read("b/frames")).toBe("mine");
});
