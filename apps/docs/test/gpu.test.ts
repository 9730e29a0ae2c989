import { expect, test } from "vitest";
import { compare, COMPARISONS } from "./gpu/comparisons.js";
import { expectWithinTolerances } from "./gpu/tolerances.js";

test.each(Object.keys(COMPARISONS))("%s agrees with double precision on webasm", async (name) => {
  const { backend, gaps } = await compare("webasm", name);
  expect(backend).toBe("webasm");
  expectWithinTolerances(gaps);
});
