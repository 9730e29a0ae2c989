import { expect, test } from "vitest";
import { pointCloud, pointSize } from "../../src/points/index.js";

const pair = { dimension: 2, coordinates: [0, 0, 1, 2], volumes: 3 };

test("a cloud copies its input, and takes one volume for all or one each", () => {
  const coordinates = Float64Array.from(pair.coordinates);
  const cloud = pointCloud({ ...pair, coordinates });
  coordinates.fill(9);
  expect([...cloud.coordinates, ...cloud.volumes]).toEqual([0, 0, 1, 2, 3, 3]);
  expect([...pointCloud({ ...pair, volumes: [4, 5] }).volumes]).toEqual([4, 5]);
});

test("a point's size is the side of its volume", () => {
  expect([1, 2, 3].map((dimension) => pointSize(dimension, 64))).toEqual([64, 8, 4]);
});

test.each([
  [/dimension: /, { dimension: 4 }],
  [/dimension: /, { dimension: "2" }],
  [/coordinates: has 3 numbers/, { coordinates: [0, 0, 1] }],
  [/coordinates: has 0 numbers/, { coordinates: undefined }],
  [/coordinates\[2\]: is NaN/, { coordinates: [0, 0, NaN, 0] }],
  [/volumes: has 1 entries; give 2/, { volumes: [1] }],
  [/volumes\[1\]: is 0/, { volumes: [1, 0] }],
])("refuses with %s", (message, change) => {
  expect(() => pointCloud({ ...pair, ...change })).toThrow(message);
});
