import { picture } from "@np/plot";
import { meshBox } from "@np/core/generators";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { loadCase } from "../../src/index.js";

/** A YAML file of this folder. */
export const dataOf = (name) =>
  parse(readFileSync(new URL(name, import.meta.url), "utf8"), { merge: true, maxAliasCount: -1 });

/** Every specimen by each of its methods. */
export const specimens = dataOf("specimens.yaml").specimens.flatMap(({ methods, ...keys }) =>
  (methods ?? [undefined]).map((method) => {
    const data = { ...keys, method };
    const place = keys.domain?.mesh ?? `${keys.domain?.box[0].length ?? 0}D`;
    const label = [keys.model, method?.name ?? method, place, keys.force && "nonlinear"];
    return { label: [...label, !keys.time && "steady"].filter(Boolean).join(" "), data };
  }),
);

/** The first specimen of each model. */
export const firstSpecimens = specimens.filter(
  (specimen) => specimens.find(({ data }) => data.model === specimen.data.model) === specimen,
);

const grid = (count, line) =>
  Array.from({ length: count ** 2 }, (_, k) => line(k % count, Math.floor(k / count))).join("\n");
const mesh = meshBox({ box: [[0, 0], [1, 1]], cells: [1, 1] }); // prettier-ignore
const shade = { location: "point", components: 1, values: Float64Array.of(0, 1, 2, 3) };

const FILES = {
  "square.obj": `${grid(5, (i, j) => `v ${i / 4} ${j / 4} 0`)}
${grid(4, (i, j) => `f ${[1, 2, 7, 6].map((node) => node + i + 5 * j).join(" ")}`)}`,
  "cloud.txt": `x y volume\n${grid(4, (i, j) => `${(i + 0.5) / 4} ${(j + 0.5) / 4} 0.05`)}`,
  "first.txt": "1\n2\n",
  "table.csv": `x,y,A,B\n${grid(2, (i, j) => `${i},${j},${1 + i},${2 - i}`)}`,
  "dots.png": picture({ time: 0, mesh, fields: { shade } }, { field: "shade", size: 100 }),
};

/** Loads a specimen, or any text, among the files that specimens name. */
export function loadSpecimen(data, set = []) {
  const read = (name) => (Object.hasOwn(FILES, name) ? Buffer.from(FILES[name]) : undefined);
  const text = typeof data === "string" ? data : JSON.stringify(data);
  return loadCase(text, { set, threads: 1, files: { read, list: () => Object.keys(FILES) } });
}
