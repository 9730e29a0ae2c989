import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sandbox } from "../npde.js";

const { folder, npde, save } = sandbox();
const mesh = (...args) => npde("mesh", ...args);

save("nodes.inp", "1, 0, 0\n2, 2, 0\n3, 2, 3\n4, 0, 3\n");
save(
  "plate.inp",
  "*Node, input=nodes.inp\n*Element, type=CPS4\n1, 1, 2, 3, 4\n*Nset, nset=Grip\n1, 4\n",
);

test("a mesh is described in words and as JSON", () => {
  expect(mesh("plate.inp").stdout).toMatch(
    /1 quad4[^]*\(0, 0\) to \(2, 3\)[^]*area +6[^]*Grip +2 points/,
  );
  expect(JSON.parse(mesh("plate.inp", "--json").stdout)).toMatchObject({
    points: 4,
    cells: { quad4: 1 },
    groups: [{ name: "Grip", kind: "nset", points: 2 }],
    bounds: [
      [0, 0, 0],
      [2, 3, 0],
    ],
    measure: expect.closeTo(6, 12),
  });
});

test("a converted cloud keeps its volumes, blocks and node sets", () => {
  save("bar.txt", "0 0 1 1 0.5\n1 0 1 1 0.25\n");
  save("ns_bar_1.txt", "2\n");
  expect(mesh("bar.txt", "--to", "out/bar.vtu").status).toBe(0);
  expect(readdirSync(join(folder, "out"))).toEqual(["bar.vtu"]);
  expect(JSON.parse(mesh("out/bar.vtu", "--json").stdout)).toMatchObject({
    measure: 0.75,
    groups: [
      { name: "block_1", points: 2 },
      { name: "ns_bar_1", points: 1 },
    ],
  });
});

test("a file is replaced only with --force, and the source never", () => {
  save("old.vtu", "precious");
  expect(mesh("plate.inp", "--to", "old.vtu")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("add --force"),
  });
  expect(readFileSync(join(folder, "old.vtu"), "utf8")).toBe("precious");
  expect(mesh("plate.inp", "--to", "old.vtu", "--force").status).toBe(0);
  expect(mesh("old.vtu", "--to", "./old.vtu", "--force").stderr).toContain("being converted");
});

test.each([
  [["none.msh"], /there is no file none.msh/],
  [["cut.msh"], /cut.msh, line 5: 9 nodes are declared/],
  [["plate.inp", "--to", "plate.stl"], /ends in .vtu/],
  [["plate.inp", "--to", "plate.inp/a.vtu"], /cannot write plate.inp\/a.vtu/],
])("%j is bad input", (args, message) => {
  save("cut.msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n9\n1 0 0");
  expect(mesh(...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
