import { expect, test } from "vitest";
import { override } from "../../src/file/override.js";
import { load, plate } from "../plate.js";

test("overrides replace, add and remove, and leave shared values alone", () => {
  const shared = { x: 1 };
  const original = { a: shared, b: shared, list: [1, 2], method: "verlet", gone: 1 };
  const set = [
    "a.x=[2, h]",
    "list[2]=3",
    "list.0=null",
    "method.order=4",
    "new.0.y=x == 1",
    "gone=null",
  ];
  expect(override(original, set).data).toEqual({
    a: { x: [2, "h"] },
    b: { x: 1 },
    list: [2, 3],
    method: { name: "verlet", order: 4 },
    new: [{ y: "x == 1" }],
  });
});

test("a parameter that is set reaches every formula", async () => {
  expect((await load(plate, ["parameters.h=1/n", "parameters.n=5"])).points).toBe(50);
});

test.each([
  ["time.end", /key\.path=value/],
  ["time.end=[1", /brackets and quotes/],
  ["time.end=-1", /time\.end: is -1/],
  ["tim.end=1", /did you mean "time"/],
  ["time.ende=null", /did you mean "end"/],
  ["parameters.hh=1", /no formula uses it; did you mean "h"/],
  ["h=1", /write parameters\.h/],
  ["boundary.3.region=all", /list of 2/],
  ["horizon.a=1", /as a whole/],
  ["__proto__.end=1", /not of the form/],
])("--set %s is refused, and blamed", async (assignment, message) => {
  await expect(load(plate, [assignment])).rejects.toMatchObject({
    file: "--set",
    message: expect.stringMatching(message),
  });
});
