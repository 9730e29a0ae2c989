import { zlibSync } from "fflate";
import type { Drawing, Raster } from "../body/api.js";
import type { BodyFrame, Layer, Packed, PackedRaster } from "./data.js";

/** Compresses bytes into a zlib stream. */
export type Deflate = (bytes: Uint8Array) => Uint8Array;

const portable: Deflate = (bytes) => zlibSync(bytes, { level: 2 });

/** Replaces each byte by its rise over the one before. */
function differences(bytes: Uint8Array): Uint8Array {
  for (let k = 0, before = 0; k < bytes.length; k++) {
    const byte = bytes[k];
    bytes[k] = byte - before;
    before = byte;
  }
  return bytes;
}

/** Packs bytes, overwriting them. The differences of a smooth picture compress far better than itself. */
function pack(bytes: Uint8Array, deflate: Deflate): Packed {
  const deflated = deflate(differences(bytes));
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
  const planes = Math.ceil(Math.log2(visible.length + 1) / 8);
  const entries = new Uint8Array(planes * pixels);
  let count = 0;
  for (let pixel = 0; pixel < pixels; pixel++) {
    const point = shown[pixel];
    if (point < 0) continue;
    if (entryOf[point] === 0) {
      visible[count] = point;
      entryOf[point] = ++count;
    }
    for (let plane = 0; plane < planes; plane++)
      entries[plane * pixels + pixel] = entryOf[point] >> (8 * plane);
  }
  return { visible: visible.subarray(0, count), entries };
}

/** The visible values as levels from 1 to 255, after a 0 for the background. */
function levelsOf({ values, range: [min, max] }: Drawing, visible: Int32Array): Uint8Array {
  const scale = 254 / (max - min || 1);
  const levels = new Uint8Array(visible.length + 1);
  for (let k = 0; k < visible.length; k++) levels[k + 1] = 1.5 + (values[visible[k]] - min) * scale;
  return levels;
}

/** Packs the drawings of frames, and each raster only once however many fields and frames share it. */
export class LayerPacker {
  private readonly known = new WeakMap<Raster, { packed: PackedRaster; visible: Int32Array }>();

  constructor(private readonly deflate: Deflate = portable) {}

  /** Packs the named fields of one frame. */
  pack(
    names: readonly string[],
    draw: (name: string) => Drawing,
  ): Pick<BodyFrame, "rasters" | "layers"> {
    const rasters: PackedRaster[] = [];
    const layers = names.map((name): [string, Layer] => {
      const drawing = draw(name);
      const { packed, visible } = this.known.get(drawing.raster) ?? this.packRaster(drawing);
      if (!rasters.includes(packed)) rasters.push(packed);
      const levels = pack(levelsOf(drawing, visible), this.deflate);
      return [name, { range: drawing.range, levels, raster: rasters.indexOf(packed) }];
    });
    return { rasters, layers: Object.fromEntries(layers) };
  }

  private packRaster({ raster, values }: Drawing): { packed: PackedRaster; visible: Int32Array } {
    const { deflate } = this;
    const { visible, entries } = visibleValues(raster.shown, values.length);
    const light = raster.light && pack(raster.light.slice(), deflate);
    const found = { packed: { entries: pack(entries, deflate), light }, visible };
    this.known.set(raster, found);
    return found;
  }
}
