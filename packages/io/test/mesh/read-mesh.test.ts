import { InputError } from "@np/core";
import { cellCount, cellShapes, pointCount } from "@np/core/mesh";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeMesh } from "../../src/index.js";
import {
  gmsh2,
  plain,
  read,
  seeded,
  surfaceWriters,
  tetrahedron,
  volumeWriters,
} from "../files.js";

/** Meshes off every coordinate plane, with their cells sorted by type. */
function meshes(types, coordinate) {
  const cell = (count) =>
    fc.constantFrom(...types).chain((type) => {
      const size = cellShapes[type].nodes;
      const nodes = fc.array(fc.nat(count - 1), { minLength: size, maxLength: size });
      return fc.record({ type: fc.constant(type), nodes });
    });
  return fc
    .array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 2, maxLength: 12 })
    .chain((points) =>
      fc.array(cell(points.length), { minLength: 1 }).map((cells) => ({
        points,
        cells: cells.map((own) => ({ ...own })).sort((a, b) => a.type.localeCompare(b.type)),
      })),
    );
}

const cornersOf = ({ points, cells }) => cells.map(({ nodes }) => nodes.map((k) => points[k]));

describe("what is written is read back exactly", () => {
  const doubles = fc.double({ min: 1e-3, max: 1e6, noNaN: true });
  test.each(Object.entries(volumeWriters))("%s", (name, write) => {
    const property = fc.property(
      meshes(["line2", "tri3", "quad4", "tet4", "hex8"], doubles),
      (mesh) => {
        expect(plain(read(name, write(mesh)))).toEqual(mesh);
      },
    );
    fc.assert(property, { ...seeded, numRuns: 25 });
  });

  test.each(Object.entries(surfaceWriters))("%s", (name, write) => {
    const property = fc.property(meshes(["tri3"], doubles.map(Math.fround)), (mesh) => {
      expect(cornersOf(plain(read(name, write(mesh))))).toEqual(cornersOf(mesh));
    });
    fc.assert(property, { ...seeded, numRuns: 25 });
  });
});

const samples = [
  ...Object.entries({ ...volumeWriters, ...surfaceWriters }).map(([name, write]) => [
    name,
    write(tetrahedron),
  ]),
  ["text.txt", Buffer.from("header: x y block_id volume\n0.5 1.5 1 0.25\n1.5 1.5 2 0.25\n")],
];

describe.each(samples.filter(([name]) => name.includes("text")))(
  "%s as people save it",
  (name, bytes) => {
    const text = bytes.toString();
    const expected = plain(read(name, text));
    const variants = {
      CRLF: text.replaceAll("\n", "\r\n"),
      CR: text.replaceAll("\n", "\r"),
      "a byte-order mark": `\ufeff${text}`,
      "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
      "blank lines and trailing blanks": `\n${text.replaceAll("\n", " \t\n\n")}`,
      "no last line end": text.trimEnd(),
      "Fortran exponents": text.replaceAll("1.5", "0.15D+01"),
      // XML has one letter case.
      ...(!name.endsWith(".vtu") && {
        "upper case": text.toUpperCase(),
        "lower case": text.toLowerCase(),
      }),
    };
    test.each(Object.entries(variants))("%s", (_, variant) => {
      expect(plain(read(name.toUpperCase(), variant))).toEqual(expected);
    });
  },
);

test.each(samples.filter(([name]) => !name.endsWith(".txt")))(
  "%s is known without its extension",
  (name, bytes) => {
    expect(read("mesh", bytes).stored).toEqual(read(name, bytes).stored);
  },
);

/** The mesh, or nothing if it is refused as it should be. */
function attempt(name, bytes) {
  try {
    return read(name, bytes);
  } catch (error) {
    if (!(error instanceof InputError) || !/^[^;]*: [^]*; /.test(error.message)) throw error;
    expect(error.message.startsWith(name)).toBe(true);
  }
}

describe.each(samples)("%s when damaged", (name, bytes) => {
  test("gives a sound mesh or an InputError", () => {
    const patch = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc
        .constantFrom("-1", "0", " ", "\n", ",", "1e300", "nan", "4294967295", "0.5")
        .map((s) => Buffer.from(s)),
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), patch), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.noBias(edits), (list) => {
      const edited = list.reduce((file, [seed, cut, added]) => {
        const at = seed % file.length;
        return Buffer.concat([file.subarray(0, at), added, file.subarray(at + cut)]);
      }, bytes);
      const mesh = attempt(name, edited);
      if (!mesh) return true;
      const within = (indices, count) => indices.every((index) => index >= 0 && index < count);
      return (
        mesh.coordinates.every(Number.isFinite) &&
        mesh.cells.every(({ nodes }) => within(nodes, pointCount(mesh))) &&
        mesh.groups.every(({ cells }) => within(cells, cellCount(mesh))) &&
        describeMesh(mesh).points > 0
      );
    });
    fc.assert(property, { ...seeded, numRuns: 300 });
  });

  // OBJ and point clouds declare no counts and have no end mark.
  if (/obj|txt/.test(name)) return;
  test("by a cut never passes for a smaller mesh", () => {
    for (let length = 0; length < bytes.length; length++) {
      const mesh = attempt(name, bytes.subarray(0, length));
      if (!mesh || /cut short/.test(mesh.warnings.join())) continue;
      expect(cornersOf(plain(mesh)), `${length} bytes`).toEqual(cornersOf(tetrahedron));
    }
  });
});

describe("the dimension", () => {
  const dimensionOf = (points, type, nodes) =>
    read("a.msh", gmsh2({ points, cells: [{ type, nodes }] }, "text")).dimension;

  test("is that of the leading axes that hold the cells", () => {
    expect(
      dimensionOf(
        [
          [0, 0, 0],
          [1, 0, 0],
        ],
        "line2",
        [0, 1],
      ),
    ).toBe(1);
    expect(
      dimensionOf(
        [
          [0, 0, 0],
          [0, 1, 0],
        ],
        "line2",
        [0, 1],
      ),
    ).toBe(2);
    expect(
      dimensionOf(
        [
          [0, 0, 1],
          [1, 0, 1],
          [0, 1, 1],
        ],
        "tri3",
        [0, 1, 2],
      ),
    ).toBe(3);
  });

  test.each([1e-20, 1, 1e20])("ignores rounding and unused nodes at scale %s", (scale) => {
    const points = [
      [0, 0, 1e-16],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 5],
    ].map((x) => x.map((v) => v * scale));
    expect(dimensionOf(points, "tri3", [0, 1, 2])).toBe(2);
    expect(dimensionOf(points, "tri3", [0, 1, 3])).toBe(3);
  });
});

test.each([
  ["a.msh", "", /a\.msh: is empty/],
  ["a.geo", "Point(1) = {0, 0, 0};", /mesh it first with gmsh/],
  ["a.step", "ISO-10303-21;", /STEP geometry/],
  ["a.msh.gz", Buffer.of(0x1f, 0x8b, 8), /unpack it first/],
  ["a.stl", "version https://git-lfs.github.com/spec/v1", /git lfs pull/],
  ["a.foo", "hello", /no known mesh format; convert it to one of \.msh/],
])("%s is refused with the mend", (name, content, message) => {
  expect(() => read(name, content)).toThrow(message);
});
