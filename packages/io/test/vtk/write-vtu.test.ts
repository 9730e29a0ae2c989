import { meshBox } from "@np/core/generators";
import { cellCount, pointCount } from "@np/core/mesh";
import fc from "fast-check";
import { inflateSync } from "node:zlib";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { readMesh, writePvd, writePvtu, vtuSeries, writeVtu } from "../../src/index.js";
import { groupsOf, plain, seeded } from "../files.js";

/** An array of the file, decoded without the reader. */
function storedDoubles(bytes, name) {
  const file = Buffer.from(bytes);
  const offset = new RegExp(`Name="${name}".*offset="(\\d+)"`).exec(file.toString("latin1"))![1];
  const header = file.indexOf("\n_") + 2 + Number(offset);
  const size = (k) => Number(file.readBigUInt64LE(header + 8 * k));
  let at = header + 8 * (3 + size(0));
  const blocks = Array.from({ length: size(0) }, (_, k) =>
    inflateSync(file.subarray(at, (at += size(3 + k)))),
  );
  return [...new Float64Array(Uint8Array.from(Buffer.concat(blocks)).buffer)];
}

const cloud = (dimension, coordinates) => ({
  dimension,
  coordinates: Float64Array.from(coordinates),
  cells: [],
  groups: [],
});
const onPoints = (components, values) => ({
  location: "point" as const,
  components,
  values: Float64Array.from(values),
});

test("coordinates and vectors are padded to three, scalars and named components are not", () => {
  const pair = onPoints(2, [5, 6, 7, 8]);
  const plane = writeVtu(cloud(2, [1, 2, 3, 4]), {
    flow: pair,
    species: { ...pair, componentNames: ["a", "b"] },
  });
  expect(storedDoubles(plane, "Points")).toEqual([1, 2, 0, 3, 4, 0]);
  expect(storedDoubles(plane, "flow")).toEqual([5, 6, 0, 7, 8, 0]);
  expect(storedDoubles(plane, "species")).toEqual([5, 6, 7, 8]);
  const line = writeVtu(cloud(1, [1, 2]), {
    displacement: onPoints(1, [5, 6]),
    density: onPoints(1, [7, 8]),
  });
  expect(storedDoubles(line, "displacement")).toEqual([5, 0, 0, 6, 0, 0]);
  expect(storedDoubles(line, "density")).toEqual([7, 8]);
});

test("noise and constants keep their bits over many blocks, and constants take no room", () => {
  const noise = Array.from({ length: 3 * 8192 + 1 }, (_, k) => Math.sin(k));
  const mesh = cloud(1, noise);
  const bytes = writeVtu(mesh, { noise: onPoints(1, noise) });
  expect(storedDoubles(bytes, "noise")).toEqual(noise);
  const constant = writeVtu(mesh, {
    zero: onPoints(
      1,
      noise.map(() => 0),
    ),
  });
  expect(constant.length - writeVtu(mesh).length).toBeLessThan(0.02 * 8 * noise.length);
});

test("a mesh with its groups, fields and time is read back exactly", () => {
  const names = fc.string({ unit: fc.constantFrom(..."a<>&\"' \nρ😀"), minLength: 1 });
  const property = fc.property(
    fc.integer({ min: 1, max: 3 }),
    names,
    fc.double({ noNaN: true, min: 0, max: 1e9 }),
    fc.infiniteStream(fc.double()),
    (dimension, name, time, stream) => {
      const repeat = (value) => new Array(dimension).fill(value);
      const mesh = meshBox({ box: [repeat(0), repeat(0.7)], cells: repeat(2) });
      const values = (length) => Float64Array.from({ length }, () => stream.next().value);
      const fields = {
        [name]: onPoints(dimension, values(dimension * pointCount(mesh))),
        stress: {
          location: "cell" as const,
          components: 2,
          componentNames: [name, "y"],
          values: values(2 * cellCount(mesh)),
        },
      };
      const back = readMesh("a.vtu", writeVtu(mesh, fields, time, { groups: true }));
      expect([back.dimension, plain(back), groupsOf(back)]).toEqual([
        dimension,
        plain(mesh),
        groupsOf(mesh),
      ]);
      expect([back.fields, back.time]).toEqual([fields, time]);
    },
  );
  fc.assert(property, { ...seeded, numRuns: 30 });
});

test("a cloud is written with vertex cells and comes back with its volumes", () => {
  const back = readMesh(
    "a.vtu",
    writeVtu(cloud(2, [0, 1, 2, 3]), { volume: onPoints(1, [0.5, 2]) }),
  );
  expect(back).toMatchObject({
    cells: [],
    volumes: Float64Array.of(0.5, 2),
    stored: { cells: { vertex: 2 } },
  });
});

test("a series follows a mesh that changes, with any zlib", () => {
  const write = vtuSeries({ deflate: (bytes, level) => deflateSync(bytes, { level }) });
  const [fixed, moved] = [cloud(1, [0, 1]), cloud(1, [0, 3])];
  [fixed, fixed, moved].forEach((mesh, time) => {
    const fields = { u: onPoints(1, [time, 0.1]) };
    expect(readMesh("a.vtu", write({ time, mesh, fields }))).toMatchObject({
      time,
      fields,
      coordinates: mesh.coordinates,
    });
  });
});

test("a field of the wrong length is refused", () => {
  expect(() => writeVtu(cloud(1, [0, 1]), { u: onPoints(1, [1]) })).toThrow(
    /fields\.u: has 1 values/,
  );
});

test("a collection lists its frames with exact times and escaped names", () => {
  expect(writePvd([{ time: 0.1 + 0.2, file: "a&b.vtu" }])).toContain(
    '<DataSet timestep="0.30000000000000004" part="0" file="a&#38;b.vtu"/>',
  );
});

test("a PVTU declares the arrays as its pieces have them", () => {
  const mesh = cloud(2, [0, 0, 1, 1]);
  const stress = { ...onPoints(3, [1, 2, 3, 4, 5, 6]), componentNames: ["xx", "yy", "xy"] };
  const fields = { "a<b": onPoints(1, [1, 2]), displacement: onPoints(2, [1, 2, 3, 4]), stress };
  const whole = writePvtu({ time: 0, mesh, fields }, ["../0/a.vtu", "b&c.vtu"]);
  const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);
  const piece = Buffer.from(writeVtu(mesh, fields)).toString("latin1");
  const declared = all(whole, /<PDataArray (.*)\/>/g);
  expect(declared).toHaveLength(4);
  expect(declared).toEqual(all(piece, /<DataArray (type="Float64".*) format/g));
  expect(all(whole, /<Piece Source="(.*)"/g)).toEqual(["../0/a.vtu", "b&#38;c.vtu"]);
});
