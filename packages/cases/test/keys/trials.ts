import { createHash } from "node:crypto";
import { CaseError, caseSchema, runCase } from "../../src/index.js";
import { dataOf, loadSpecimen } from "./specimens.js";

const schema = await caseSchema();

/** The forms that a node of the JSON Schema may take. */
function forms(node) {
  if (node.$ref) return forms(schema.$defs[node.$ref.split("/").at(-1)]);
  return (node.anyOf ?? node.oneOf)?.flatMap(forms) ?? [node];
}

/** Every key under a node, with the values that the schema lists for it. Of methods, only one. */
function keysOf(node, method, above = "") {
  const isOther = ({ name }) => above === "method." && name && forms(name)[0].const !== method;
  return forms(node).flatMap(({ properties = {}, items }) => [
    ...(items ? keysOf(items, method, `${above}0.`) : []),
    ...Object.entries(isOther(properties) ? {} : properties).flatMap(([name, inner]) => {
      const values = forms(inner).flatMap((form) =>
        form.type === "boolean" ? [true, false] : (form.enum ?? []),
      );
      const key = above + name;
      return [{ key, values: [...new Set(values)] }, ...keysOf(inner, method, `${key}.`)];
    }),
  ]);
}

/** The keys that a specimen may have. */
export function keysFor({ model, method }) {
  const node = forms(schema).find(({ properties }) => forms(properties.model)[0].const === model);
  return keysOf(node, method?.name ?? method);
}

const written = dataOf("changes.yaml").map((line) => {
  const [list, values = ""] = /<([^<>]+\|[^<>]+)>/.exec(line);
  const sets = values.split("|").map((value) => line.replace(list, value).split("; "));
  return { key: line.split("=")[0], line, sets };
});

/** The changes to try on a specimen: each has the overrides for two or more values of one key. */
export function changesOf(data) {
  const keys = keysFor(data);
  const head = (key) => /^(method\.|material\.|domain\.)?\w+/.exec(key)[0];
  const own = written.filter((change) => keys.some(({ key }) => key === head(change.key)));
  const listed = keys
    .filter(({ key, values }) => values.length > 1 && key !== "method")
    .filter(({ key }) => !/\.(0|at|invert)\b/.test(key))
    .filter(({ key }) => !own.some(({ line }) => line.startsWith(`${key}=<`)))
    .map(({ key, values }) => ({ key, line: key, sets: values.map((one) => [`${key}=${one}`]) }));
  return [...own, ...listed];
}

/** A checksum of all that a run gives, or nothing if the case is refused or a key is warned of. */
export async function outcome(data, set) {
  const hash = createHash("sha1");
  const add = (part) => void hash.update(ArrayBuffer.isView(part) ? part : JSON.stringify(part));
  try {
    const loaded = await loadSpecimen(data, set);
    const { summary } = await runCase(loaded, {
      onFrame: ({ mesh, fields }) =>
        [mesh.coordinates, ...Object.values(fields).map(({ values }) => values)].forEach(add),
      onCheckpoint: set.some((one) => /checkpointEvery/.test(one)) ? () => add(0) : undefined,
    });
    if (summary.warnings.some((warning) => /has no effect/.test(warning))) return undefined;
    add([{ ...summary, seconds: 0 }, Object.keys(loaded.problem.attachments ?? {})]);
    return hash.digest("hex");
  } catch (error) {
    if (!(error instanceof CaseError)) throw error;
  }
}

/** The outcomes of a change's values that are accepted. One alone has nothing to be compared with. */
export async function outcomesOf(data, { sets }, further = []) {
  const found = [];
  for (const [k, set] of sets.entries()) {
    if (k === sets.length - 1 && !found.length) break;
    const sum = await outcome(data, [...further, ...set]);
    if (sum) found.push(sum);
  }
  return found;
}
