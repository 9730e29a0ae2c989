import { expect, test } from "vitest";
import { InputError } from "../../src/index.js";
import { requireChoice, requireCount, requireFinite } from "../../src/options/index.js";
import { requireKnownKeys, requirePositive, requireVector } from "../../src/options/index.js";
import { requireFlag, requireMethod, requireTolerance } from "../../src/options/index.js";

const method = (given) => requireMethod(given, { euler: ["theta"], rk: ["order"] }, "euler");

test("a method is a name, an object, or left out", () => {
  expect(method(undefined)).toEqual({ name: "euler" });
  expect(method("rk")).toEqual({ name: "rk" });
  expect(method({ theta: 1 })).toEqual({ name: "euler", theta: 1 });
});

test("a sound value is returned", () => {
  expect(requireFinite(-2.5, ["a"])).toBe(-2.5);
  expect(requirePositive(1e-300, ["a"])).toBe(1e-300);
  expect(requireCount(0, ["a"], 0)).toBe(0);
  expect(requireChoice("strain", ["stress", "strain"], ["a"])).toBe("strain");
  expect(requireVector([1, 2], 2, ["a"])).toEqual([1, 2]);
  expect(() => requireKnownKeys({ end: 1, other: undefined }, ["end"])).not.toThrow();
});

test.each([
  ["a: is missing; give a finite number", () => requireFinite(undefined, ["a"])],
  ["a: is NaN; give a finite number", () => requireFinite(NaN, ["a"])],
  ["a: is null; give a finite number", () => requireFinite(null, ["a"])],
  ['a: is the text "3"; give a positive number', () => requirePositive("3", ["a"])],
  ["a: is a list; give a positive number", () => requirePositive([3], ["a"])],
  ["a: is a function; give a positive number", () => requirePositive(() => 3, ["a"])],
  ["a: is an object; give a positive number", () => requirePositive({ x: 3 }, ["a"])],
  ["a: is 0; give a positive number", () => requirePositive(0, ["a"])],
  ["a: is Infinity; give a positive number", () => requirePositive(Infinity, ["a"])],
  ["a: is 1.5; give a whole number of at least 1", () => requireCount(1.5, ["a"])],
  ["a: is 1; give a whole number of at least 2", () => requireCount(1, ["a"], 2)],
  [
    'a: "stres" is not known; did you mean "stress"?',
    () => requireChoice("stres", ["stress"], ["a"]),
  ],
  ["a: is missing; use one of x, y", () => requireChoice(undefined, ["x", "y"], ["a"])],
  ["a: give a list of 2 numbers, one per axis", () => requireVector([1], 2, ["a"])],
  ["a[1]: is NaN; give a finite number", () => requireVector([1, NaN], 2, ["a"])],
  ['a.edn: unknown key; did you mean "end"?', () => requireKnownKeys({ edn: 1 }, ["end"], ["a"])],
  ['a: is the text "no"; give true or false', () => requireFlag("no", ["a"])],
  ["a: is a relative error; give one below 1", () => requireTolerance(1, ["a"])],
  ['method: "eulr" is not known; did you mean "euler"?', () => method("eulr")],
  ['method.order: is for the method "rk"', () => method({ name: "euler", order: 2 })],
  ['method.oder: unknown key; did you mean "order"?', () => method({ name: "rk", oder: 2 })],
  ["a: give an object with keys among end", () => requireKnownKeys(null, ["end"], ["a"])],
])("%s", (message, check) => {
  expect(check).toThrow(InputError);
  expect(check).toThrow(message);
});
