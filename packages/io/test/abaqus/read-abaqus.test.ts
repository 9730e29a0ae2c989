import { expect, test } from "vitest";
import { folderOf, groupsOf, plain, read } from "../files.js";

const triangle =
  "*Node\n1, 0., 0.\n2, 1., 0.\n5, , 1.\n*Element, type=CPS3, elset=All\n4, 1, 2, 5\n";
const part = `*Part, name="My part"\n${triangle}*Nset, nset=Edge\n1, 2,\n*End Part\n`;
const assembly = `${part}*Assembly, name=A
*Instance, name=Left, part="my part"\n*End Instance
*Instance, name=Right,\n part="My part"\n2., 0., 0.\n2., 0., 0., 2., 0., 1., 90.\n*End Instance
*Node\n1, 9., 9., 9.
*Nset, nset=Tips, instance=Left\n5
*Nset, nset=TIPS\nRight.5, 1
*Elset, elset=Second\nright.all
*End Assembly\n*Step\n*Node Output\nU,\n*End Step\n`;

function expectPoints(mesh, expected) {
  const near = expected.map((point) => point.map((value) => expect.closeTo(value, 14)));
  expect(plain(mesh).points.slice(0, expected.length)).toEqual(near);
}

test("instances are shifted, then turned, and a reference point does not lift the mesh", () => {
  const mesh = read("a.inp", assembly);
  expect(mesh.dimension).toBe(2);
  expectPoints(mesh, [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [2, 0, 0],
    [2, 1, 0],
    [1, 0, 0],
  ]);
  expect(plain(mesh).cells.map(({ nodes }) => nodes)).toEqual([
    [0, 1, 2],
    [3, 4, 5],
  ]);
});

test("sets are found over all instances, by instance and in the assembly", () => {
  expect(groupsOf(read("a.inp", assembly))).toMatchObject({
    Edge: { points: [0, 1, 3, 4] },
    "Right.Edge": { points: [3, 4] },
    Tips: { points: [2, 5, 6] },
    Second: { points: [3, 4, 5], cells: [1] },
  });
});

test("a set of the assembly takes a name from a part's", () => {
  const text = `${part}*Assembly\n*Instance, name=I, part=My part\n*End Instance
*Nset, nset=Edge, instance=I\n5\n*End Assembly`;
  expect(groupsOf(read("a.inp", text))).toMatchObject({
    Edge: { points: [2] },
    "I.Edge": { points: [0, 1] },
  });
});

test("a node set and an element set of one name are one group with the node set's points", () => {
  const mesh = read("a.inp", `${triangle}*Nset, nset=Hole\n2\n*Elset, elset=HOLE\n4\n`);
  expect(groupsOf(mesh).Hole).toEqual({ points: [1], cells: [0] });
  expect(mesh.stored.groups.slice(0, 2)).toMatchObject([{ kind: "nset" }, { kind: "elset" }]);
});

test("sets are generated over gaps, and made from other sets", () => {
  const text = `${triangle}*Nset, nset=Odd, generate\n1, 999999999999, 2
*Nset, nset=More\nodd, 2\n*Nset, nset=OfCells, elset=All\n`;
  expect(groupsOf(read("a.inp", text))).toMatchObject({
    Odd: { points: [0, 2] },
    More: { points: [0, 1, 2] },
    OfCells: { points: [0, 1, 2] },
  });
});

test("*SYSTEM places the nodes that follow", () => {
  const mesh = read("a.inp", `*System\n1, 1, 0, 1, 3, 0\n0, 1, 0\n${triangle}`);
  expectPoints(mesh, [
    [1, 1, 0],
    [1, 2, 0],
    [0, 1, 0],
  ]);
});

test("an element runs over lines, and middle nodes move to VTK's places", () => {
  const labels = Array.from({ length: 27 }, (_, k) => k + 1);
  const text = `*Node\n${labels.map((k) => `${k}, ${k}, 1, 1`).join("\n")}
*Element, type=B32\n1, 1, 2, 3, 9\n*Element, type=C3D27\n2, ${labels.slice(0, 15)},\n${labels.slice(15)}`;
  const [beam, brick] = plain(read("a.inp", text)).cells;
  expect(beam).toEqual({ type: "line3", nodes: [0, 2, 1] });
  // Abaqus: centre, bottom, top, front, right, back, left. VTK: left, right, front, back, …
  expect(brick.nodes.slice(20)).toEqual([26, 24, 23, 25, 21, 22, 20]);
});

test("included files are read in their places", () => {
  const folder = folderOf({
    "mesh/all.inp": "*Node\n*Include, input=nodes.inp\n*Element, type=CPS3, input=CELLS.inp",
    "mesh/nodes.inp": "1, 0, 0\n2, 1, 0\n5, 0, 1",
    "cells.inp": "4, 1, 2, 5",
  });
  const mesh = read("a.inp", "*Include, input=mesh\\all.inp", { folder });
  expect(plain(mesh)).toEqual(plain(read("a.inp", triangle)));
});

test.each([
  [triangle.replace("CPS3", "C3D6"), /line 5: wedge \(C3D6\) cells are not supported; mesh/],
  [triangle.replace("CPS3", "C3D5"), /pyramid \(C3D5\)/],
  [triangle.replace("CPS3", "CPS4"), /line 6: element 4 does not have the 4 nodes of a CPS4/],
  [triangle.replace("2, 5\n", "2, 6\n"), /line 6: node 6 is not defined/],
  [triangle.replace("2, 1., 0.", "2 1. 0."), /line 3: .*separate numbers by commas/],
  [`${triangle}*Elset, elset=B\nAl`, /line 8: there is no element set "Al"; did you mean "All"/],
  [`${triangle}*Ngen\n1, 5`, /\*NGEN is not supported/],
  [assembly.replace('"my part"', "other"), /there is no part "other"/],
  ["*Include, input=none.inp", /line 1: the file "none.inp" is not found/],
  ["*Include, input=loop.inp", /loop\.inp, line 1: "loop.inp" is included without end/],
  ["*Include, input=bad.inp", /bad\.inp, line 2: found "x"/],
])("a fault is named with its place (%#)", (text, message) => {
  const folder = folderOf({ "loop.inp": "*Include, input=loop.inp", "bad.inp": "*Node\n1, x" });
  expect(() => read("a.inp", text, { folder })).toThrow(message);
});
