import { join } from "node:path";
import { root, sh } from "../consumer.js";

const npde = (...args) => sh(root, process.execPath, [join(root, "apps/cli/bin/npde.js"), ...args]);

/** Every command, with its flags. */
export function flags() {
  const commands = [...npde("--help").matchAll(/^ {2}(?!help)([a-z]+) /gm)].map(([, name]) => name);
  return [[], ...commands.map((name) => [name])].map((words) => [
    ["npde", ...words].join(" "),
    npde(...words, "--help").match(/(?<=^ {2}(-., )?)--[a-z-]+/gm),
  ]);
}

/** Every top-level key of every model, with the keys and choices below it. */
export function caseKeys() {
  const schema = JSON.parse(npde("schema"));
  const resolve = (node) => (node.$ref ? resolve(schema.$defs[node.$ref.split("/").at(-1)]) : node);

  function below(reference) {
    const node = resolve(reference);
    const words = [node.const, ...(node.enum ?? [])].filter((word) => typeof word === "string");
    const parts = [node.anyOf, node.oneOf, node.prefixItems, node.items, node.additionalProperties];
    return [
      ...words.map((word) => `=${word}`),
      ...parts.flat().flatMap((part) => (part instanceof Object ? below(part) : [])),
      ...Object.entries(node.properties ?? {}).flatMap(([key, value]) =>
        ["", ...below(value)].map((rest) => `.${key}${rest}`),
      ),
    ];
  }

  return schema.anyOf.flatMap((variant) => {
    const { model, ...keys } = resolve(variant).properties;
    return Object.entries(keys).map(([key, value]) => [`${model.const} ${key}`, below(value)]);
  });
}
