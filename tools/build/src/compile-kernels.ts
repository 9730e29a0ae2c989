// Compiles each kernels/NAME/index.ts of the current package from AssemblyScript, and embeds the
// binary with its signatures in src/generated/NAME.ts.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** What any kernel may import as `@np/build/kernels/NAME`. */
const SHARED = fileURLToPath(new URL("../kernels", import.meta.url));

// Kernels own no heap: all memory belongs to core's Workspace, which leaves them its first page.
const FLAGS = `
  --optimizeLevel 3 --shrinkLevel 0 --noAssert --runtime stub --use abort= --debug
  --enable simd,threads --importMemory --sharedMemory --initialMemory 1 --maximumMemory 65536
  --disableWarning 112 --bindings raw --outFile module.wasm`
  .trim()
  .split(/\s+/);

/** A decorated function is not TypeScript, so sources keep `@inline` in a comment for the linter. */
function readSource(name: string, folder: string): string | null {
  const path = resolve(folder, name);
  if (!existsSync(path)) return null;
  return readFileSync(path, "utf8").replace(/^\/\/ @inline$/gm, "@inline");
}

/** Compiling takes seconds a module, so one whose sources are unchanged is kept. */
function heading(name: string): string {
  const hash = createHash("sha1").update(readFileSync(new URL(import.meta.url)));
  for (const folder of ["kernels", SHARED]) {
    for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" }).sort()) {
      if (file.endsWith(".ts")) hash.update(readFileSync(resolve(folder, file)));
    }
  }
  return `// Generated from kernels/${name} by np-kernels, sources ${hash.digest("hex")}.`;
}

async function compile(name: string): Promise<string> {
  const { default: asc } = await import("assemblyscript/asc");
  const files = new Map<string, Uint8Array | string>();
  const { error } = await asc.main([`kernels/${name}/index.ts`, ...FLAGS], {
    stderr: process.stderr,
    readFile: readSource,
    writeFile: (file, contents) => void files.set(file, contents),
  });
  if (error) throw error;
  const signatures = String(files.get("module.d.ts")).matchAll(/export function (.*;)/g);
  const binary = Buffer.from(files.get("module.wasm") ?? []).toString("base64");
  return [
    heading(name),
    "export interface Kernels {",
    ...[...signatures].map(([, signature]) => `  ${signature}`),
    "}",
    `export const binary: { base64: string; kernels?: Kernels } = { base64: "${binary}" };\n`,
  ].join("\n");
}

mkdirSync("src/generated", { recursive: true });
for (const name of existsSync("kernels") ? readdirSync("kernels") : []) {
  if (!existsSync(`kernels/${name}/index.ts`)) continue;
  const target = `src/generated/${name}.ts`;
  const current = existsSync(target) && readFileSync(target, "utf8").startsWith(heading(name));
  if (!current) writeFileSync(target, await compile(name));
}
