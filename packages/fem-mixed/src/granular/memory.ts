import { bounds, cellCount, pointCount, type Mesh } from "@np/core/mesh";
import { requireMemory } from "@np/core/wasm";

/**
 * Estimates the bytes of a matrix with some unknowns per point and of its LU factors, and refuses a
 * problem that cannot fit. Nested dissection fills in like n log n in a sheet, and as the square of
 * the thickness besides in a solid.
 */
export function requireRoom(mesh: Mesh, components: number): number {
  const { dimension } = mesh;
  const points = pointCount(mesh);
  const [min, max] = bounds(mesh);
  const sides = max.map((high, a) => high - min[a]).sort((a, b) => a - b);
  const spacing =
    (sides.reduce((volume, side) => volume * side) / cellCount(mesh)) ** (1 / dimension);
  const [thin, middle] = sides.map((side) => Math.max(1, side / spacing));
  const fill =
    dimension === 1
      ? 3
      : dimension === 2
        ? 10 * Math.log2(1 + thin)
        : 12 * thin * Math.log2(1 + middle);
  const bytes = Math.round(points * components ** 2 * (8 * fill + 40 * 3 ** dimension));
  requireMemory(bytes, `${points} points`, "use fewer cells", ["domain"]);
  return bytes;
}
