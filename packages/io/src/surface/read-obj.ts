import type { Scanner } from "../bytes/scanner.js";
import { damaged } from "../file-error.js";
import { Draft } from "../mesh/draft.js";

const leastCorners = { p: 1, l: 2, f: 3 };

/** Reads a Wavefront OBJ file. Objects and groups become groups; textures and normals are skipped. */
export function readObj(scanner: Scanner): Draft {
  scanner.comments = true;
  const draft = new Draft("obj");
  const coordinates: number[] = (draft.coordinates = []);
  const groups = new Map<string, number[]>();
  const current = { o: [] as string[], g: [] as string[] };
  // A face may come before its vertices, so the highest index is checked at the end.
  let highest = { index: -1, at: 0 };

  function readCorners(least: number): number[] {
    const corners: number[] = [];
    while (!scanner.atLineEnd()) {
      const word = scanner.word();
      const written = /^[+-]?\d+(\/|$)/.test(word) ? parseInt(word, 10) : 0;
      const index = written < 0 ? coordinates.length / 3 + written : written - 1;
      if (index < 0) scanner.unexpected("the number of a vertex, counted from 1", word);
      if (index > highest.index) highest = { index, at: scanner.start };
      corners.push(index);
    }
    if (corners.length < least) {
      scanner.fail(`${corners.length} vertices are too few for this element; ${damaged}`);
    }
    return corners;
  }

  while (!scanner.atEnd()) {
    const keyword = scanner.keyword();
    if (keyword === "v") {
      for (let axis = 0; axis < 3; axis++) {
        if (scanner.atLineEnd()) scanner.fail(`a vertex has ${axis} coordinates; give three`);
        coordinates.push(scanner.coordinate());
      }
    } else if (keyword === "f" || keyword === "l" || keyword === "p") {
      const corners = readCorners(leastCorners[keyword]);
      const cell =
        keyword === "f"
          ? draft.addPolygon(corners)
          : draft.addStrip(keyword === "l" ? "line2" : "vertex", corners);
      for (const name of [...current.o, ...current.g]) {
        if (!groups.get(name)?.push(cell)) groups.set(name, [cell]);
      }
    } else if (keyword === "o" || keyword === "g") {
      const words: string[] = [];
      while (!scanner.atLineEnd()) words.push(scanner.word());
      // An element can be in several groups, but in only one object, whose name may have spaces.
      current[keyword] = keyword === "o" && words.length ? [words.join(" ")] : words;
    } else if (keyword === "surf" || keyword === "curv") {
      scanner.fail("free-form curves and surfaces are not supported; export them as polygons");
    }
    scanner.skipLine();
  }
  if (highest.index >= coordinates.length / 3) {
    scanner.fail(
      `vertex ${highest.index + 1} is used, but there are only ${coordinates.length / 3}; ${damaged}`,
      highest.at,
    );
  }
  for (const [name, cells] of groups)
    draft.groups.push({ name, region: name, kind: "group", cells });
  return draft;
}
