import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { caseKeys, flags } from "./names/command.js";
import { exportedNames } from "./names/exports.js";

// A list has a line for each name: the name, a colon, and its members.
const read = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split(":"))
    .map(([name, members]) => [name, members.split(" ").filter(Boolean)]);
const write = (list) =>
  list
    .map(([name, members]) => `${[`${name}:`, ...[...new Set(members)].sort()].join(" ")}\n`)
    .sort()
    .join("");

const spelledOut = (list) =>
  list.flatMap(([name, members]) => [name, ...members.map((member) => `${name} ${member}`)]);
function without(list, other) {
  const others = new Set(spelledOut(other));
  return spelledOut(list).filter((name) => !others.has(name));
}

test.each([
  ["exports", exportedNames],
  ["case-keys", caseKeys],
  ["flags", flags],
])("no released name is lost, and none is added unseen: %s", (kind, find) => {
  const file = new URL(`../released/${kind}.txt`, import.meta.url);
  const current = find();
  const released = () => read(readFileSync(file, "utf8"));
  expect(without(released(), current), "these were released, and must stay").toEqual([]);
  if (process.env.ADD_NAMES) writeFileSync(file, write(current));
  expect(
    without(current, released()),
    "these are new; if they are to stay for ever, run this test with ADD_NAMES=1",
  ).toEqual([]);
});
