import { InputError } from "@np/core";
import { lattice, pointCloud } from "@np/core/points";
import { expect, test } from "vitest";
import { advance, block, solid, unit } from "./bodies.js";

const disc = { type: "disc", centre: [10, 15], radius: 2 };

test.each([
  [{ horizen: 3 }, /horizen: unknown key; did you mean "horizon"/],
  [{ horizon: 0.9 }, /horizon: 0.9 leaves 200 of 200 points without bonds.*try 3.015/],
  [
    {
      domain: lattice({
        box: [
          [0, 0],
          [20, 16],
        ],
        cells: [20, 4],
      }),
    },
    /below the spacing 4 along y/,
  ],
  [
    { interfaces: [{ between: [([x]) => x < 3, ([x]) => x > 9], criticalStretch: 0.1 }] },
    /interfaces\[0\].between: no bond joins/,
  ],
  [{ horizon: -1 }, /horizon: is -1; give a positive number/],
  [{ material: undefined }, /material: is missing/],
  [{ material: { ...unit, density: 0 } }, /material.density: is 0/],
  [
    { material: { ...unit, poissonRatio: 0.2 } },
    /poissonRatio: is 0.2, but bonds alone give 0.3333.*state-based/,
  ],
  [{ material: { ...unit, type: "state-based" } }, /poissonRatio: is missing/],
  [{ material: { ...unit, type: "state-based", poissonRatio: 0.5 } }, /below 0.5/],
  [{ material: { ...unit, criticalStretch: 1, fractureEnergy: 1 } }, /either/],
  [{ area: 2 }, /area: is for 1D/],
  [{ corrections: { surface: "enrgy" } }, /did you mean "energy"/],
  [{ cracks: [{ from: [50, 0], to: [60, 0] }] }, /cracks\[0\]: cuts no bond/],
  [{ cracks: [{ from: [1, 1], to: [1, 1] }] }, /same point/],
  [{ noFail: [([x]) => x > 99] }, /noFail\[0\]: holds no point/],
  [{ boundary: [{ region: "zMax", velocity: [0, 0] }] }, /boundary\[0\].region: no region/],
  [{ boundary: [{ region: "xMax" }] }, /give a displacement/],
  [{ boundary: [{ region: "xMax", velocity: { z: 1 } }] }, /velocity.z: unknown key/],
  [{ boundary: [{ region: "xMax", velocity: { x: 1 }, displacement: [0, 0] }] }, /keep one/],
  [{ boundary: [{ region: "all", traction: [1, 0] }] }, /covers no surface/],
  [
    { initial: { velocity: [([x]) => Math.log(x - 5), 0] } },
    /initial.velocity\[0\]: is NaN at \(0.5, 0.5\)/,
  ],
  [{ method: "static", initial: { velocity: [1, 0] } }, /no effect in statics/],
  [{ method: { name: "multi-time-step", follow: false, substeps: 4 } }, /substeps: has no effect/],
  [{ method: { name: "multi-time-step", substeps: 1e9 } }, /substeps: .* the limit is 1000/],
  [{ method: "euler" }, /method: "euler" is not known/],
  [{ obstacles: [{ ...disc, centre: [10, 9] }] }, /obstacles\[0\]: starts inside the body/],
  [{ obstacles: [{ ...disc, centre: [10] }] }, /centre: give a list of 2/],
  [{ contact: { stiffness: -1 } }, /contact.stiffness/],
  [{ threads: 0 }, /threads/],
  [
    { domain: pointCloud({ dimension: 1, coordinates: [0, 1, 1], volumes: 1 }) },
    /two points at \(1\)/,
  ],
])("refuses %j", (options, message) => {
  const build = () => solid(block([20, 10]), options);
  expect(build).toThrow(InputError);
  expect(build).toThrow(message);
});

test("refuses a step above the stable one, and gives both", () => {
  expect(() => solid(block([20, 10])).step(5)).toThrow(/step: 5 is above the stable step 1\.\d+/);
});

test("refuses bonds beyond memory before it builds any", () => {
  expect(() => solid(block([600, 600]), { horizon: 300 })).toThrow(
    /would need about \d+ GB.*smaller horizon/,
  );
});

test("warns of an odd horizon, a jolt and a torn grip, and of nothing in a sound case", () => {
  expect(solid(block([20, 10])).warnings).toEqual([]);
  expect(solid(block([20, 10]), { horizon: 1.5 }).warnings).toEqual([
    expect.stringMatching(/1.5 spacings/),
  ]);
  expect(solid(block([10, 10])).warnings).toEqual([expect.stringMatching(/fifth of the body/)]);
  const yanked = solid(block([20, 10]), {
    material: { ...unit, criticalStretch: 0.01 },
    boundary: [{ region: "xMax", velocity: { x: 0.05 } }],
  });
  expect(advance(yanked, 5).warnings).toEqual([
    expect.stringMatching(/third of the critical stretch/),
    expect.stringMatching(/constrained point/),
  ]);
});

test.each([
  [{ noFail: ["xMin"] }, ["noFail has no effect"]],
  [{ noFail: ["xMin"], material: { ...unit, criticalStretch: 1 } }, []],
  [{ materials: [{ region: "all", ...unit }] }, ["material has no effect"]],
  [{ materials: [{ region: "xMin", ...unit }] }, []],
])("warns of an option that changes nothing in %j", (options, expected) => {
  const { warnings } = solid(block([20, 10]), options);
  expect(warnings.map((warning) => warning.split(",")[0])).toEqual(expected);
});

test("warns of the coarse end of a graded cloud", () => {
  const fine = Array.from({ length: 40 }, (_, k) => k + 0.5);
  const coordinates = [...fine, 41.25, 43.75];
  const volumes = coordinates.map((x) => (x < 40 ? 1 : 2.5));
  expect(solid(pointCloud({ dimension: 1, coordinates, volumes })).warnings).toEqual([
    expect.stringMatching(/only 1.21 spacings at \(41.25\)/),
  ]);
});

test.each([-0.7, 0.499])("warns of a Poisson ratio of %d", (poissonRatio) => {
  const material = { ...unit, type: "state-based", poissonRatio };
  expect(solid(block([20, 10]), { material, plane: "strain" }).warnings).toEqual([
    expect.stringMatching(/too stiff/),
  ]);
});
