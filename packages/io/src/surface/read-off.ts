import { scalars } from "../bytes/scalars.js";
import type { Scanner } from "../bytes/scanner.js";
import { damaged } from "../file-error.js";
import { Draft } from "../mesh/draft.js";
import { readFace } from "./read-face.js";

const { int32, float32 } = scalars;

/** Reads an OFF file, text or binary. Normals, colours and texture coordinates are skipped. */
export function readOff(scanner: Scanner): Draft {
  scanner.comments = true;
  const word = scanner.word();
  if (/^\w*(4n?|n)OFF/.test(word)) {
    scanner.fail("only three-dimensional OFF is supported; export it with the header OFF");
  }
  // The keyword is optional, and some writers leave no space between it and the first count.
  const [keyword = "", texture, colour, normal] = /^(st)?(c)?(n)?off/i.exec(word) ?? [];
  scanner.position = scanner.start + keyword.length;
  scanner.binary = scanner.accept("binary");
  scanner.littleEndian = false;
  if (scanner.binary) scanner.skipLine();
  const [vertices, faces] = ["vertices", "faces"].map((what) =>
    scanner.checkCount(scanner.value(int32, `the number of ${what}`), what),
  );
  if (scanner.binary || !scanner.atLineEnd()) scanner.value(int32, "the number of edges");

  const draft = new Draft(scanner.binary ? "off binary" : "off");
  const coordinates: number[] = (draft.coordinates = []);
  const extras = (texture ? 2 : 0) + (colour ? 4 : 0) + (normal ? 3 : 0);
  for (let vertex = 0; vertex < vertices; vertex++) {
    for (let axis = 0; axis < 3; axis++) {
      if (axis && !scanner.binary && scanner.atLineEnd()) {
        scanner.fail(`a vertex has ${axis} coordinates; give three`);
      }
      coordinates.push(scanner.coordinate(float32));
    }
    if (scanner.binary) scanner.values(float32, extras, "values of a vertex");
    else scanner.skipLine();
  }
  for (let face = 0; face < faces; face++) {
    draft.addPolygon(readFace(scanner, int32, int32, vertices));
    if (scanner.binary) scanner.values(float32, scanner.value(int32, "a count"), "colours");
    else scanner.skipLine();
  }
  if (!scanner.atEnd()) {
    scanner.fail(`there is more than the ${faces} faces declared; ${damaged}`, scanner.position);
  }
  return draft;
}
