import fc from "fast-check";
import { expect, test } from "vitest";
import { nearestSearch } from "../../src/data/nearest.js";

test.each([1, 2, 3])("in %dD it finds what a search of all points does", (dimension) => {
  const coordinate = fc.integer({ min: -99, max: 99 });
  const place = fc.array(coordinate, { minLength: dimension, maxLength: dimension });
  const cloud = fc.array(place, { minLength: 1, maxLength: 300, size: "max" });
  const property = fc.property(cloud, place, (places, x) => {
    const distances = places.map((at) => Math.hypot(...at.map((part, axis) => part - x[axis])));
    const least = Math.min(...distances);
    const points = { dimension, coordinates: Float64Array.from(places.flat()) };
    const squares = distances.map((distance) => Math.round(distance ** 2));
    expect(nearestSearch(points)(x)).toBe(squares.indexOf(Math.min(...squares)));
    expect(nearestSearch(points, 0.99 * least)(x)).toBe(-1);
  });
  fc.assert(property, { seed: 5 });
});
