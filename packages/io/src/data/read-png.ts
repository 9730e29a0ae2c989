import { decode, type DecodedPng } from "fast-png";
import { Inflater } from "../bytes/inflate.js";
import { joinBytes } from "../bytes/join.js";
import { scalars, viewOf } from "../bytes/scalars.js";
import { Scanner } from "../bytes/scanner.js";
import { damaged, fileError } from "../file-error.js";
import type { DataArray, ReadDataOptions } from "./api.js";

/** Samples per pixel, by colour type. */
const channelCounts: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

/** First column, first row and their steps in each pass of an interlaced picture. */
const adam7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/**
 * The file without the chunks that hold no pixels, once those are seen to expand to the size that
 * the header declares. The decoder alone would expand anything, and pad what is missing.
 */
function checkedPixelChunks(file: string, bytes: Uint8Array, inflater: Inflater): Uint8Array {
  const scanner = new Scanner(file, bytes);
  [scanner.binary, scanner.littleEndian, scanner.position] = [true, false, 8];
  const kept = [bytes.subarray(0, 8)];
  const stream: Uint8Array[] = [];
  for (let type = ""; type !== "IEND";) {
    const start = scanner.position;
    const length = scanner.value(scalars.uint32, "a chunk");
    scanner.position += scanner.checkCount(length + 8, "bytes of a chunk");
    type = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    if ((type === "IHDR" && length === 13) !== (start === 8)) {
      scanner.fail(`the header is misplaced; ${damaged}`);
    }
    if (/IHDR|PLTE|tRNS|IDAT|IEND/.test(type)) kept.push(bytes.subarray(start, scanner.position));
    if (type === "IDAT") stream.push(bytes.subarray(start + 8, start + 8 + length));
  }
  const [width, height] = [16, 20].map((at) => viewOf(bytes).getUint32(at));
  const [depth, colourType, , , interlaced] = bytes.subarray(24, 29);
  const bits = depth * channelCounts[colourType];
  if (!(width * height * bits > 0)) scanner.fail(`the header describes no picture; ${damaged}`, 16);
  if (interlaced && depth < 8) {
    scanner.fail("interlacing below 8 bits is not supported; save the picture without it", 28);
  }
  let size = 0;
  for (const [x, y, across, down] of interlaced ? adam7 : [[0, 0, 1, 1]]) {
    const [columns, rows] = [Math.ceil((width - x) / across), Math.ceil((height - y) / down)];
    if (columns > 0 && rows > 0) size += rows * (1 + Math.ceil((columns * bits) / 8));
  }
  inflater.inflate([{ packed: joinBytes(stream), size }], (reason) => scanner.fail(reason, 33));
  inflater.reserve(8 * width * height, (reason) => scanner.fail(reason, 16));
  return joinBytes(kept);
}

/** Luma by Rec. 601, in whole weights so that a grey keeps its value exactly. */
function luma([red, green, blue]: readonly number[]): number {
  return (299 * red + 587 * green + 114 * blue) / 1000;
}

/** Grey level and opacity of a pixel, each from 0 to 1. */
function pixelAt(png: DecodedPng, row: number, column: number): [number, number] {
  const { data, width, depth, channels, palette, transparency } = png;
  const full = 2 ** depth - 1;
  const samples: number[] = [];
  if (depth < 8) {
    const bit = column * depth;
    const byte = data[row * Math.ceil((width * depth) / 8) + (bit >> 3)];
    samples.push((byte >> (8 - depth - (bit & 7))) & full);
  } else {
    for (let k = 0; k < channels; k++) samples.push(data[(row * width + column) * channels + k]);
  }
  if (palette && channels === 1) {
    const colour = palette[samples[0]] ?? [0, 0, 0];
    return [luma(colour) / 255, (colour[3] ?? 255) / 255];
  }
  const keyedOut = transparency?.every((sample, k) => sample === samples[k]);
  const opacity = channels % 2 ? (keyedOut ? 0 : 1) : samples[channels - 1] / full;
  return [(channels < 3 ? samples[0] : luma(samples)) / full, opacity];
}

/** Reads a picture as a density from 0 to 1. The bottom row comes first, so that y points up. */
export function readPng(file: string, bytes: Uint8Array, options: ReadDataOptions): DataArray {
  const checked = checkedPixelChunks(file, bytes, new Inflater(options));
  let png: DecodedPng;
  try {
    png = decode(checked, { checkCrc: true });
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw fileError(file, undefined, `the picture is damaged (${cause}); copy or export it again`);
  }
  const { width, height } = png;
  const values = new Float64Array(width * height).map((_, k) => {
    const [grey, opacity] = pixelAt(png, height - 1 - Math.floor(k / width), k % width);
    return opacity * (options.invert ? 1 - grey : grey);
  });
  return { shape: [height, width], values };
}
