// The viewer's half of layers.ts, on what browsers have built in.
import type { BodyFrame, Packed } from "./data.js";

/** The bytes that were packed. */
export async function unpack(text: Packed): Promise<Uint8Array> {
  const deflated = new Blob([Uint8Array.from(atob(text), (char) => char.charCodeAt(0))]);
  const stream = deflated.stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  for (let k = 1; k < bytes.length; k++) bytes[k] += bytes[k - 1];
  return bytes;
}

/** The level of a field at each pixel; 0 is the background. */
export async function pixelLevels(frame: BodyFrame, field: string): Promise<Uint8Array> {
  const layer = frame.layers[field];
  const [entries, levels] = await Promise.all(
    [frame.rasters[layer.raster].entries, layer.levels].map(unpack),
  );
  const count = frame.width * frame.height;
  return new Uint8Array(count).map((_, pixel) => {
    let entry = 0;
    for (let at = entries.length - count + pixel; at >= 0; at -= count)
      entry = (entry << 8) | entries[at];
    return levels[entry];
  });
}
