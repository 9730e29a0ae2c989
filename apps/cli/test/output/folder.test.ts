import { InputError } from "@np/core";
import { existsSync, mkdirSync, readdirSync } from "node:fs";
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

test("a split run's pieces are cleared too, unless one was changed", () => {
  const [piece, checkpoint] = ["ranks/1/fields_0000.vtu", "ranks/1/checkpoint_7.npde"];
  for (const name of ["c", "d"]) {
    open(name).write("frames/fields_0000.pvtu", "whole");
    const second = new ResultFolder(join(folder, name), { rank: 1 });
    for (const file of [piece, checkpoint]) second.write(file, "piece");
  }
  open("c");
  expect(readdirSync(join(folder, "c"), { recursive: true }).sort()).toEqual([
    ".npde-files",
    "frames",
  ]);
  save(`d/${piece}`, "mine");
  expect(() => open("d")).toThrow(/fields_0000.vtu was not written by npde/);
  expect(read(`d/${checkpoint}`)).toBe("piece");
});
