import { InputError } from "@np/core";
import { fileError, quote } from "../file-error.js";
import { extensionOf, stemOf } from "../file-kind.js";
import type { ReadMeshOptions } from "../mesh/api.js";
import type { Draft } from "../mesh/draft.js";
import { decodeText } from "../text/decode.js";
import { parseNumber } from "../text/parse-number.js";

/** The word that marks a node set's file name. */
const setWord = /(^|[_.-])(ns|nset|node[_-]?sets?)(?=$|[_.\d-])|nodeset/;

/** Points are counted from 1, one or several to a line, under an optional header. */
function readIds(file: string, bytes: Uint8Array, count: number): number[] {
  const points: number[] = [];
  decodeText(bytes)
    .split(/\r\n?|\n/)
    .forEach((line, k) => {
      if (!points.length && /^\s*"?[a-z_][^\d]*$/i.test(line)) return;
      for (const word of line.replace(/#.*/, "").match(/[^\s,;]+/g) ?? []) {
        const id = parseNumber(word) ?? NaN;
        if (!(Number.isInteger(id) && id >= 1 && id <= count)) {
          throw fileError(
            file,
            `line ${k + 1}`,
            `${quote(word)} is not a point; count them from 1 to ${count}`,
          );
        }
        points.push(id - 1);
      }
    });
  return points;
}

/** The node sets among `files` that may be the cloud's, and whether their names say that they are. */
function findNodeSets(
  cloud: string,
  files: readonly string[],
): { file: string; certain: boolean }[] {
  const key = (file: string): string => stemOf(file).toLowerCase();
  const texts = files.filter((file) => ["txt", "csv", "dat"].includes(extensionOf(file)));
  const own = key(cloud);
  const clouds = [own, ...texts.map(key).filter((stem) => !setWord.test(stem))];
  const words = (stem: string): string => `_${stem.replace(/[.-]/g, "_")}_`;
  return texts
    .filter((file) => key(file) !== own && setWord.test(key(file)))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .flatMap((file) => {
      // With the clouds "plate" and "plate_fine", ns_plate_fine_1 belongs to the second.
      const named = clouds.filter((stem) => words(key(file)).includes(words(stem)));
      const [owner] = named.sort((a, b) => b.length - a.length);
      return owner === undefined || owner === own ? [{ file, certain: owner === own }] : [];
    });
}

/** Adds the node sets that the options list, or else those found beside the cloud. */
export function addNodeSets(
  cloud: string,
  draft: Draft,
  { folder, nodeSets }: ReadMeshOptions,
): void {
  const sets = nodeSets
    ? Object.entries(nodeSets).map(([name, file]) => ({ name, file, certain: true }))
    : findNodeSets(cloud, folder?.list() ?? []).map((set) => ({ name: stemOf(set.file), ...set }));
  for (const { name, file, certain } of sets) {
    try {
      const bytes = folder?.read(file);
      if (!bytes) throw fileError(file, undefined, `is not found; put it beside ${cloud}`);
      const points = readIds(file, bytes, draft.coordinates.length / 3);
      draft.groups.push({ name, region: name, kind: "nset", file, points });
    } catch (error) {
      if (certain || !(error instanceof InputError)) throw error;
      draft.warnings.push(`${error.message} (it is not taken as a node set of ${cloud})`);
    }
  }
}
