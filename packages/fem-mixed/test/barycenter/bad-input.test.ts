import { InputError, SolveError } from "@np/core";
import { meshBox } from "@np/core/generators";
import { expect, test } from "vitest";
import { barycenter, prepareBarycenter, prepareTransportDistance } from "../../src/index.js";
import { bell, unitBox, waves } from "./common.js";

const good = { domain: unitBox(4), inputs: waves.slice(0, 2), normalize: true };
const quads = (coordinates, nodes) => ({
  dimension: 2,
  coordinates: Float64Array.from(coordinates),
  cells: [{ type: "quad4", nodes: Int32Array.from(nodes) }],
  groups: [],
});
const hanging = quads(
  [0, 0, 1, 0, 1, 2, 0, 2, 2, 0, 2, 1, 1, 1, 2, 2],
  [0, 1, 2, 3, 1, 4, 5, 6, 6, 5, 7, 2],
);
const islands = quads([0, 0, 1, 0, 1, 1, 0, 1, 2, 0, 3, 0, 3, 1, 2, 1], [0, 1, 2, 3, 4, 5, 6, 7]);

test.each([
  [{ inputs: [1] }, /^inputs: give a list of two or more/],
  [{ method: { subsamples: 1e9 } }, /^method.subsamples: .* at most/],
  [{ method: { degree: 0 } }, /^method.degree: is 0/],
  [{ method: "sinkhorn" }, /^method: "sinkhorn" is not known/],
  [{ duration: 0 }, /^duration: is 0/],
  [{ alpha: -1 }, /^alpha: is -1/],
  [{ beta: [0, -1] }, /^beta\[1\]: is -1/],
  [{ weights: [1] }, /^weights: give a list of 2/],
  [{ weights: [1, 0] }, /^weights\[1\]: is 0/],
  [{ inputs: [1, ([x]) => x - 0.5] }, /^inputs\[1\]: is -0.* not negative/],
  [{ inputs: [() => NaN, 1] }, /^inputs\[0\]: is NaN/],
  [{ inputs: [0, 1] }, /^inputs\[0\]: has no mass/],
  [{ inputs: ["x", 1] }, /^inputs\[0\]: give a number, a function/],
  [{ inputs: [{ cells: [3], values: [1, 2] }, 1] }, /^inputs\[0\].values: give 3 values/],
  [{ method: { stepProduct: 1.1 } }, /^method.stepProduct: .*diverges/],
  [{ method: { relaxation: 2 } }, /^method.relaxation/],
  [{ method: { floor: 2 } }, /^method.floor/],
  [{ method: { ceiling: 0.5 } }, /^method.ceiling/],
  [{ method: { timecells: 2 } }, /did you mean "timeCells"/],
  [{ alpha: 1, reactions: [[1], [-0.5]] }, /^reactions: column 1 sums to 0.5/],
  [
    { inputs: [1, 1 + 3e-6], normalize: false },
    /^inputs: the masses are 1, 1.000003.*normalize: true/,
  ],
  [
    { inputs: [1, 2, 3], normalize: false, alpha: 1, reactions: [[1], [-1], [0]] },
    /these reactions cannot/,
  ],
  [{ domain: islands, inputs: [1, ([x]) => x] }, /on the piece of the mesh at \(0.5, 0.5\)/],
  [{ domain: hanging }, /^domain: .*hanging nodes/],
  [{ domain: quads([0, 0, 1, 0, 2, 0, 3, 0], [0, 1, 2, 3]) }, /^domain: .*has no area/],
  [{ domain: quads([0, 0, 1, 0, 0.2, 0.2, 0, 1], [0, 1, 2, 3]) }, /^domain: .*folded over/],
  [{ domain: unitBox(200, 200, 200) }, /^domain: the paths would need about/],
])("refuses %j", (bad, message) => {
  expect(() => prepareBarycenter({ ...good, ...bad })).toThrow(InputError);
  expect(() => prepareBarycenter({ ...good, ...bad })).toThrow(message);
});

test("a distance refuses masses that nothing can change", () => {
  const ends = { domain: unitBox(1), inputs: [1, 2], targets: [2, 2] };
  expect(() => prepareTransportDistance({ ...ends, alpha: 1 })).toThrow(
    /are 1, 2 and must become 2, 2/,
  );
  expect(() => prepareTransportDistance({ ...ends, targets: [1] })).toThrow(
    /^targets: give a list of 2/,
  );
});

const many = (count) =>
  Array.from(
    { length: count },
    (_, i) =>
      ([x]) =>
        1 + 0.5 * Math.cos(2 * Math.PI * (x - i / count)),
  );

test.each([
  [{ inputs: [bell([0.5], 0.02), 1] }, /features of inputs\[0\] span about/],
  [{ method: { ceiling: 1.1, maxIterations: 50 } }, /reaches method.ceiling/],
  [{ inputs: many(13), method: { linearStep: "sweep", maxIterations: 1 } }, /sweep may diverge/],
  [{ method: { maxIterations: 3 } }, /after 3 iterations the change is .* and the residual/],
  [
    { inputs: [1, 2], normalize: false, method: { checkMasses: false, maxIterations: 300 } },
    /no solution.*not converged/,
  ],
])("warns of %j", (doubtful, message) => {
  expect(barycenter({ ...good, ...doubtful }).warnings.join()).toMatch(message);
});

test("warns of a large problem before it takes the memory", () => {
  const { warnings, bytes } = prepareBarycenter({
    ...good,
    domain: unitBox(64, 64),
    method: { timeCells: 120 },
  });
  expect(bytes).toBeGreaterThan(3e9);
  expect(warnings.join()).toMatch(/GB of memory/);
});

test("a good problem has no warnings", () => {
  expect(barycenter({ ...good, domain: meshBox(unitBox(4)) }).warnings).toEqual([]);
});

test("an iteration that overflows is a failure", () => {
  expect(() => barycenter({ ...good, method: { stepRatio: 1e-320 } })).toThrow(SolveError);
});
