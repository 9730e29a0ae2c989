import { InputError } from "@np/core";
import fc from "fast-check";
import { crc32, deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readData, writeCsv, writeNpy } from "../../src/index.js";
import { join, pack, seeded } from "../files.js";

const read = (name, content, options?) => readData(name, Buffer.from(content), options);

describe("CSV", () => {
  test("what is written is read back exactly", () => {
    const rows = fc.array(fc.tuple(fc.double(), fc.double()), { minLength: 1 });
    const property = fc.property(rows, (table) => {
      const text = writeCsv({
        'a, "b"': table.map((row) => row[0]),
        c: table.map((row) => row[1]),
      });
      const values = Float64Array.from(table.flat(), (value) => value + 0);
      expect(read("a.csv", text)).toEqual({
        shape: [table.length, 2],
        columns: ['a, "b"', "c"],
        values,
      });
    });
    fc.assert(property, seeded);
  });

  test("columns of different lengths are not written", () => {
    expect(() => writeCsv({ a: [1], b: [] })).toThrow(/columns\.b: has 0 values/);
  });

  test.each([
    "x,y\r\n1.5,-2\r\n3,4000.25\r\n",
    "\ufeffx;y\n1,5;-2\n3;4000,25",
    "sep=;\nMy data;;\n\nx;y;\n[m];[kg];\n1,5;−2;\n;;\n3;4000,25;\n",
    "x\ty\n1,5\t-2\n3\t4000,25\n",
    "# x y\n  0.15D+01   -2 # note\n# more\n3 4.00025e3\n",
    '"x", "y"\n"1,5", "-2"\n"3", "4000,25"\n',
    "x, y\n1.5, -2\n3, 4000.25\n",
    'name,x,y,note\n"a, b",1.5,-2,good\nc,3,4000.25,fine\n',
  ])("%j is the same table", (text) => {
    expect(read("a.csv", text)).toEqual({
      shape: [2, 2],
      columns: ["x", "y"],
      values: Float64Array.of(1.5, -2, 3, 4000.25),
    });
  });

  test.each([
    ["x,y\n1,n/a\n3,4", /line 2: column 2 holds "n\/a"/],
    ["x,y\n1,2\n3,n/a", /line 3: column 2 holds "n\/a"/],
    ["x,y\n#DIV/0!,2\n3,4", /line 2: column 1 holds "#DIV\/0!"/],
    ["1,2,3\n4,,6", /line 2: column 2 is empty/],
    ["1,2\n3", /line 2: the row has 1 values, but line 1 has 2/],
    ["a;b\n1.234;2,5", /"2,5" has a comma, but "1.234" on line 2 has a point/],
    ['a,b\n"1,234",5', /"1,234" may have a decimal comma or a separator of thousands/],
    ["density\n1,5\n2,5", /line 1: the header names 1 columns, but line 2 has 2/],
    ["x,y\n", /has no row of numbers/],
  ])("%j is refused", (text, message) => {
    expect(() => read("a.csv", text)).toThrow(message);
  });
});

function npy(descr, fortran, shape, data) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': (${shape}), }\n`;
  return join(
    Buffer.from("\x93NUMPY\x02\0", "latin1"),
    pack("Uint32", [header.length]),
    header,
    data,
  );
}

describe("NPY", () => {
  test("what is written is aligned and read back exactly", () => {
    const property = fc.property(fc.array(fc.nat(4), { maxLength: 4 }), (shape) => {
      const values = new Float64Array(shape.reduce((a, b) => a * b, 1)).map((_, k) => Math.tan(k));
      const bytes = writeNpy(values, shape);
      expect((bytes.length - values.byteLength) % 64).toBe(0);
      expect(readData("a.npy", bytes)).toEqual({ shape, values });
    });
    fc.assert(property, seeded);
  });

  test("Fortran order and the other byte order are undone", () => {
    const bytes = npy(">i2", "True", "2, 3", pack("Int16", [1, 4, 2, 5, 3, -6], false));
    expect([...read("a.npy", bytes).values]).toEqual([1, 2, 3, 4, 5, -6]);
  });

  test.each([
    [npy("<c16", "False", "1,", Buffer.alloc(16)), /type "<c16" is not supported/],
    [
      npy("<f8", "False", "100000, 100000", Buffer.alloc(8)),
      /10000000000 values are declared, but only 8/,
    ],
    ["1,2", /not how a NPY file starts/],
  ])("a fault is named (%#)", (content, message) => {
    expect(() => read("a.npy", content)).toThrow(message);
  });
});

/** A picture from its rows of bytes, top row first. */
function png(width, height, depth, colourType, rows, extra = {}, interlaced = 0) {
  const chunks = {
    IHDR: join(
      pack("Uint32", [width, height], false),
      Buffer.of(depth, colourType, 0, 0, interlaced),
    ),
    ...extra,
    IDAT: deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row]))),
    IEND: [],
  };
  const written = Object.entries(chunks).map(([type, data]) => {
    const body = join(type, Buffer.from(data));
    return [pack("Uint32", [data.length], false), body, pack("Uint32", [crc32(body)], false)];
  });
  return join(Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), written);
}

describe("PNG", () => {
  const palette = { PLTE: [0, 0, 0, 255, 255, 255, 255, 255, 255], tRNS: [255, 255, 51] };
  test.each([
    [
      "grey",
      png(2, 2, 8, 0, [
        [255, 0],
        [51, 255],
      ]),
    ],
    ["interlaced grey", png(2, 2, 8, 0, [[255], [0], [51, 255]], {}, 1)],
    [
      "16-bit grey",
      png(2, 2, 16, 0, [
        [255, 255, 0, 0],
        [51, 51, 255, 255],
      ]),
    ],
    ["4-bit grey", png(2, 2, 4, 0, [[0xf0], [0x3f]])],
    [
      "grey with alpha",
      png(2, 2, 8, 4, [
        [255, 255, 255, 0],
        [255, 51, 255, 255],
      ]),
    ],
    [
      "colour",
      png(2, 2, 8, 2, [
        [255, 255, 255, 0, 0, 0],
        [51, 51, 51, 255, 255, 255],
      ]),
    ],
    ["2-bit palette", png(2, 2, 2, 3, [[0b0100_0000], [0b1001_0000]], palette)],
  ])("%s gives brightness, bottom row first", (_, bytes) => {
    expect(read("a.png", bytes)).toEqual({ shape: [2, 2], values: Float64Array.of(0.2, 1, 1, 0) });
  });

  test("inverted, black is 1 and transparent stays 0", () => {
    const bytes = png(3, 1, 8, 4, [[0, 255, 255, 255, 0, 0]]);
    expect([...read("a.png", bytes, { invert: true }).values]).toEqual([1, 0, 0]);
  });

  test.each([
    [png(60000, 60000, 8, 0, [[0]]), /compressed bytes cannot hold/],
    [png(2, 2, 8, 0, [[1, 2]]), /compressed data are damaged/],
    [png(1, 1, 8, 0, [new Array(1e5).fill(7)]), /compressed data are damaged/],
  ])("a size that the data do not have is refused (%#)", (bytes, message) => {
    expect(() => read("a.png", bytes)).toThrow(message);
  });
});

test.each([
  ["a.csv", Buffer.from('x;"y"\n1,5;2\n3;4\n')],
  ["a.npy", Buffer.from(writeNpy([1, 2, 3, 4], [2, 2]))],
  [
    "a.png",
    png(2, 2, 8, 0, [
      [255, 0],
      [51, 255],
    ]),
  ],
])("damaged %s gives data that fit their shape, or an InputError", (name, bytes) => {
  const edit = fc.tuple(fc.nat(bytes.length), fc.nat(3), fc.uint8Array({ maxLength: 3 }));
  const property = fc.property(fc.noBias(edit), ([at, cut, added]) => {
    try {
      const { shape, values } = read(
        name,
        join(bytes.subarray(0, at), added, bytes.subarray(at + cut)),
      );
      return shape.reduce((a, b) => a * b, 1) === values.length;
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { ...seeded, numRuns: 1000 });
});
