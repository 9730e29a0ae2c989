import { scalars, viewOf } from "../bytes/scalars.js";
import { Scanner } from "../bytes/scanner.js";
import { damaged } from "../file-error.js";
import { Draft } from "../mesh/draft.js";
import { withPlainAscii } from "../text/decode.js";
import { mergeEqualPoints } from "./merge-points.js";

const [headerSize, facetSize] = [84, 50];

/** Whether the size is that of a binary STL. Its header may say anything, even "solid". */
export function fitsBinaryStl(bytes: Uint8Array): boolean {
  if (bytes.length < headerSize) return false;
  return bytes.length === headerSize + facetSize * viewOf(bytes).getUint32(80, true);
}

function readBinary(scanner: Scanner): Float64Array {
  scanner.binary = true;
  scanner.position = 80;
  const declared = scanner.value(scalars.uint32, "the number of triangles");
  const facets = scanner.checkCount(declared, "triangles", facetSize);
  if (scanner.bytes.length >= headerSize + facetSize * (facets + 1)) {
    scanner.fail(`the file holds more than the ${facets} triangles declared; ${damaged}`);
  }
  const corners = new Float64Array(9 * facets);
  for (let facet = 0; facet < facets; facet++) {
    // The normal comes first. The order of the corners says the same and is more often right.
    scanner.position = headerSize + facetSize * facet + 12;
    for (let k = 0; k < 9; k++) corners[9 * facet + k] = scanner.coordinate(scalars.float32);
  }
  return corners;
}

function readText(scanner: Scanner, draft: Draft): Float64Array {
  const corners: number[] = [];
  while (!scanner.atEnd()) {
    scanner.expect("solid");
    const name = scanner.line();
    const cells: number[] = [];
    for (let word; (word = scanner.keyword()) !== "endsolid";) {
      if (word !== "facet") scanner.unexpected('"facet" or "endsolid"', word);
      if (scanner.accept("normal")) for (let axis = 0; axis < 3; axis++) scanner.word();
      scanner.expect("outer");
      scanner.expect("loop");
      cells.push(corners.length / 9);
      for (let k = 0; k < 9; k++) {
        if (k % 3 === 0) scanner.expect("vertex");
        corners.push(scanner.coordinate());
      }
      scanner.expect("endloop");
      scanner.expect("endfacet");
    }
    scanner.skipLine();
    const region = name || `solid_${draft.groups.length + 1}`;
    draft.groups.push({ name: name || null, region, kind: "solid", cells });
  }
  return new Float64Array(corners);
}

/** Reads an STL file, text or binary. Corners with equal coordinates become one point. */
export function readStl(file: string, bytes: Uint8Array): Draft {
  const text = fitsBinaryStl(bytes) ? undefined : withPlainAscii(bytes);
  const isText = text && !text.subarray(0, 1024).includes(0);
  const draft = new Draft(isText ? "stl ascii" : "stl binary");
  const corners = isText
    ? readText(new Scanner(file, text), draft)
    : readBinary(new Scanner(file, bytes));
  const { coordinates, indices } = mergeEqualPoints(corners);
  draft.coordinates = coordinates;
  for (let k = 0; k < indices.length; k += 3) draft.addCell("tri3", indices, [k, k + 1, k + 2]);
  return draft;
}
