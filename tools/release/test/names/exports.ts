import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "../consumer.js";

/** The declarations of every path that users can import. */
function entryPoints() {
  return readdirSync(join(root, "packages")).flatMap((name) => {
    const folder = join(root, "packages", name);
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return Object.entries(exports)
      .flatMap(([path, file]) =>
        (path.includes("*") ? readdirSync(join(folder, "src")) : [""]).map((part) => ({
          specifier: `@np/${name}${path.slice(1).replace("*", part)}`,
          file: join(folder, file.replace("*", part).replace(/js$/, "d.ts")),
        })),
      )
      .filter(({ file }) => existsSync(file));
  });
}

/** Whether one of our packages declares it, for all to use. */
const isOurs = ({ declarations = [] }) =>
  declarations.some(
    (declaration) =>
      !declaration.getSourceFile().fileName.includes("/node_modules/") &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
  );

/** The members of a type, or its choices if it is a union of words. */
function members(type) {
  if (type.isUnion()) return type.types.flatMap(members);
  if (type.isStringLiteral()) return [`=${type.value}`];
  return type
    .getProperties()
    .filter(isOurs)
    .map(({ name }) => name)
    .filter((name) => /^[a-z]/i.test(name));
}

/** Every export of every package, with its members. */
export function exportedNames() {
  const entries = entryPoints();
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, lib: ["lib.es2023.d.ts"], types: [] },
  );
  const checker = program.getTypeChecker();
  return entries.flatMap(({ specifier, file }) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map((symbol) => [
        `${specifier} ${symbol.name}`,
        members(checker.getDeclaredTypeOfSymbol(symbol)),
      ]),
  );
}
