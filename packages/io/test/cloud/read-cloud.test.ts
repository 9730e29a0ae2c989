import { expect, test } from "vitest";
import { folderOf, groupsOf, read } from "../files.js";

const peridigm = "# made by hand\n0 0 1 1 0.5\n1 0 1 2 0.25\n2 0 1 1 0.5\n";

test("five columns are x, y, z, block and volume", () => {
  const mesh = read("bar.txt", peridigm);
  expect(mesh).toMatchObject({ dimension: 3, cells: [], volumes: Float64Array.of(0.5, 0.25, 0.5) });
  expect(groupsOf(mesh)).toMatchObject({ block_1: { points: [0, 2] }, block_2: { points: [1] } });
});

test.each([
  "header: y x volume heat\n1 2 0.5 7\n3 4 0.5 8",
  "# y x volume heat\n1\t2\t0.5\t7\n3\t4\t0.5\t8",
  "Y [mm];X [mm];note;Volume;heat\n1;2;first;0,5;7\n3;4;second;0,5;8",
])("a header names the columns in any order (%#)", (text) => {
  const mesh = read("a.txt", text);
  expect([[...mesh.coordinates], [...mesh.volumes!], [...mesh.fields.heat.values]]).toEqual([
    [2, 1, 4, 3],
    [0.5, 0.5],
    [7, 8],
  ]);
});

test("node sets are found by their names, and those of other clouds are left", () => {
  const folder = folderOf({
    "bar.txt": peridigm,
    "bar_fine.txt": peridigm,
    "ns_bar_1.txt": "# note\nheader: global_id\n3\n1\n",
    "nodeset_left.txt": "1 2\n",
    "ns_bar_fine_1.txt": "1\n",
    "nodeset_large.txt": "99\n",
    "tension.txt": "1\n",
  });
  const mesh = read("models/bar.txt", peridigm, { folder });
  expect(mesh.groups.slice(2).map(({ name, points }) => [name, [...points]])).toEqual([
    ["nodeset_left", [0, 1]],
    ["ns_bar_1", [0, 2]],
  ]);
  expect(mesh.warnings).toEqual([expect.stringMatching(/nodeset_large.txt, line 1: "99"/)]);
});

test("node sets can be listed", () => {
  const options = {
    folder: folderOf({ "grip.dat": "2", "ns_bar_1.txt": "1" }),
    nodeSets: { grip: "grip.dat" },
  };
  expect(read("bar.txt", peridigm, options).groups.map(({ name }) => name)).toEqual([
    "block_1",
    "block_2",
    "grip",
  ]);
});

test.each([
  [peridigm, /ns_bar_1.txt, line 2: "0" is not a point; count them from 1 to 3/],
  [peridigm.replace("0.25", "-1"), /line 3: volume is -1; give a positive number/],
  [peridigm.replace(" 0.25", ""), /line 3: the row has 4 values, but line 2 has 5/],
  ["0 0 1 0.5\n", /4 columns is not known.*header: x y block_id volume/],
  ["x,y\n0,a\n1,b", /column "y" holds text/],
])("a fault is named with its place (%#)", (text, message) => {
  expect(() => read("bar.txt", text, { folder: folderOf({ "ns_bar_1.txt": "1\n0\n" }) })).toThrow(
    message,
  );
});

test("node sets are refused for a mesh, which would not use them", () => {
  const options = { nodeSets: { grip: "grip.dat" } };
  expect(() => read("a.obj", "v 0 0 0\np 1", options)).toThrow(/nodeSets: is for a point cloud/);
});
