import { zlibSync } from "fflate";
import type { Drawing, Raster } from "../body/api.js";
import type { BodyFrame, Layer, Packed, PackedRaster } from "./data.js";

/** Compresses bytes into a zlib stream. */
export type Deflate = (bytes: Uint8Array) => Uint8Array;

const portable: Deflate = (bytes) => zlibSync(bytes, { level: 2 });

/** Packs bytes, overwriting them. The differences of a smooth picture compress far better than itself. */
function pack(bytes: Uint8Array, deflate: Deflate = portable): Packed {
  for (let k = bytes.length - 1; k > 0; k--) bytes[k] -= bytes[k - 1];
  const deflated = deflate(bytes);
  let text = "";
  for (let at = 0; at < deflated.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, null, deflated.subarray(at, at + 8192));
  }
  return btoa(text);
}

/**
 * Numbers the values that the pixels show, from 1. Pixels are then stored once for all fields, and
 * hidden points not at all.
 */
function visibleValues(
  shown: Int32Array,
  pointCount: number,
): { visible: Int32Array; entries: Uint8Array } {
  const pixels = shown.length;
  const entryOf = new Int32Array(pointCount);
  const visible = new Int32Array(Math.min(pixels, pointCount));
  const entries = new Uint8Array(3 * pixels);
  let count = 0;
  for (let pixel = 0; pixel < pixels; pixel++) {
    const point = shown[pixel];
    if (point < 0) continue;
    if (entryOf[point] === 0) {
      visible[count] = point;
      entryOf[point] = ++count;
    }
    entries[pixel] = entryOf[point];
    entries[pixels + pixel] = entryOf[point] >> 8;
    entries[2 * pixels + pixel] = entryOf[point] >> 16;
  }
  return { visible: visible.subarray(0, count), entries };
}

/** Packs the drawings of a frame's fields, and each distinct raster once. */
export function packDrawings(
  names: readonly string[],
  draw: (name: string) => Drawing,
  deflate?: Deflate,
): Pick<BodyFrame, "rasters" | "layers"> {
  const rasters: PackedRaster[] = [];
  let last: { raster?: Raster; visible: Int32Array } = { visible: new Int32Array(0) };
  const layers = names.map((name): [string, Layer] => {
    const { raster, values, range } = draw(name);
    if (raster !== last.raster) {
      const { visible, entries } = visibleValues(raster.shown, values.length);
      rasters.push({
        entries: pack(entries, deflate),
        light: raster.light && pack(raster.light, deflate),
      });
      last = { raster, visible };
    }
    const { visible } = last;
    const [min, max] = range;
    const scale = 254 / (max - min || 1);
    const levels = new Uint8Array(visible.length + 1);
    for (let k = 0; k < visible.length; k++)
      levels[k + 1] = 1.5 + (values[visible[k]] - min) * scale;
    return [name, { range, levels: pack(levels, deflate), raster: rasters.length - 1 }];
  });
  return { rasters, layers: Object.fromEntries(layers) };
}
