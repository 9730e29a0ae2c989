import { expect, test } from "vitest";
import { groupsOf, join, pack, plain, ply, read, stl, tetrahedron } from "../files.js";

test("the solids of an STL are groups, and share equal corners", () => {
  const first = stl(tetrahedron, "text").toString();
  const mesh = read("a.stl", first + first.replaceAll(" my part", "").replaceAll(" 0", " -0"));
  expect(plain(mesh).points).toHaveLength(4);
  expect(groupsOf(mesh)).toMatchObject({
    "my part": { cells: [0, 1, 2, 3] },
    solid_2: { cells: [4, 5, 6, 7] },
  });
});

test("OBJ has relative indices, continued lines, polylines and groups", () => {
  const text = `# comment\nmtllib a.mtl\nv 0 0 0\nv 1 0 0 1 0 0\nv 0 1 0 # corner
o my part\ng skin top\nf -3/1/1 -2/1/1 \\\n -1/1/1\ng rim\nl 1 2 3\n`;
  const mesh = read("a.obj", text);
  expect(plain(mesh).cells.map(({ nodes }) => nodes)).toEqual([
    [0, 1, 2],
    [0, 1],
    [1, 2],
  ]);
  expect(groupsOf(mesh)).toMatchObject({
    "my part": { cells: [0, 1, 2] },
    top: { cells: [0] },
    rim: { cells: [1, 2] },
  });
});

test.each(["OFF\n# note\n3 1 0", "OFF 3 1 0", "OFF3 1 0", "COFF\n3 1", "3 1 3"])(
  "OFF may start with %j",
  (head) => {
    const mesh = read(
      "a.off",
      `${head}\n0 0 0 1 1 1 1\n1 0 0 1 1 1 1\n0 1 0 1 1 1 1\n3 0 1 2 255 0 0\n`,
    );
    expect(plain(mesh)).toEqual({
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      cells: [{ type: "tri3", nodes: [0, 1, 2] }],
    });
  },
);

test("further PLY properties are fields, and other elements are skipped", () => {
  const mesh = read(
    "a.ply",
    `ply\nformat ascii 1.0\ncomment c\nelement vertex 2\nproperty uchar heat\nproperty float y
property float x\nelement other 1\nproperty list uint8 float32 list\nend_header\n7 1 2\n8 3 4\n2 0.5 0.5\n`,
  );
  expect([...mesh.coordinates]).toEqual([2, 1, 4, 3]);
  expect([...mesh.fields.heat.values]).toEqual([7, 8]);
});

test("a binary PLY of small integers is not taken for UTF-16", () => {
  const head = "ply\nformat binary_little_endian 1.0\nelement vertex 300\n";
  const properties = "property short x\nproperty short y\nend_header\n";
  const values = Array.from({ length: 600 }, (_, k) => 1 + (k % 200));
  expect([...read("a.ply", join(head, properties, pack("Int16", values))).coordinates]).toEqual(
    values,
  );
});

test.each([
  [
    "a.stl",
    stl(tetrahedron, "little").subarray(0, 200),
    /byte 80: 4 triangles are declared, but only 116/,
  ],
  ["a.stl", join(stl(tetrahedron, "little"), Buffer.alloc(50)), /more than the 4 triangles/],
  ["a.obj", "v 0 0 0\nv 1 0 0\nf 1 2 3\n", /line 3: vertex 3 is used, but there are only 2/],
  ["a.obj", "v 0 0 0\nf 0 1 1\n", /line 2: found "0" where the number of a vertex, counted from 1/],
  ["a.obj", "v 0 0\nv 1 0 0\n", /line 1: a vertex has 2 coordinates/],
  [
    "a.off",
    "OFF\n1 1 0\n0 0 0\n3 0 0 1\n",
    /line 4: a face uses vertex 1, but they run from 0 to 0/,
  ],
  [
    "a.ply",
    ply(tetrahedron, "text").toString().replace("vertex 4", "vertex 4000000000"),
    /line 3: 4000000000/,
  ],
])("a fault in %s is named with its place (%#)", (name, content, message) => {
  expect(() => read(name, content)).toThrow(message);
});
