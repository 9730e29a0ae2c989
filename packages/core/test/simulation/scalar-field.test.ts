import { expect, test } from "vitest";
import { scalarField, scalarNames } from "../../src/index.js";

const field = (components, values, componentNames?) => ({
  location: "point",
  components,
  componentNames,
  values: Float64Array.from(values),
});
const snapshot = {
  fields: {
    damage: field(1, [-1, 2]),
    "species.a": field(1, [5, 6]),
    velocity: field(2, [3, 4, -5, 12]),
    stress: field(3, [1, 2, 3, 4, 5, 6], ["xx", "yy", "xy"]),
  },
};

test.each([
  ["damage", [-1, 2]],
  ["damage.x", [-1, 2]],
  ["species.a", [5, 6]],
  ["velocity", [5, 13]],
  ["velocity.y", [4, 12]],
  ["stress.xy", [3, 6]],
])("%s is %j", (name, values) => {
  expect(scalarField(snapshot, name)).toEqual(field(1, values));
});

test.each(["velocity.z", "stress", "damage.y", "toString", ""])("%j is refused", (name) => {
  expect(() => scalarField(snapshot, name)).toThrow(
    /is not a scalar field; (did you mean|use one of)/,
  );
});

test("the names are those of scalars, lengths and components", () => {
  expect(scalarNames(snapshot).join(" ")).toBe(
    "damage species.a velocity velocity.x velocity.y stress.xx stress.yy stress.xy",
  );
});
