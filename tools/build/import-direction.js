import { dirname, resolve, sep } from "node:path";

const OWNER = /^(.*\/(packages|apps)\/([^/]+))\/(src|test|verification|kernels)\//;

/** Why `file` may not import `target`, or undefined if it may. */
function objection(file, target) {
  const [, root, group, name, folder] = OWNER.exec(file.replaceAll(sep, "/")) ?? [];
  if (!root) return undefined;
  if (target.startsWith(".")) {
    const path = resolve(dirname(file), target).replaceAll(sep, "/");
    if (!path.startsWith(`${root}/`)) return "import another package by its name, not by a path";
    if (folder === "verification" && !path.startsWith(`${root}/verification/`)) {
      return `verification uses the public API: import @np/${name}`;
    }
    return undefined;
  }
  if (group === "apps") return undefined;
  if (target.startsWith("node:") && folder === "src" && !file.endsWith(".node.ts")) {
    return "libraries also run in browsers: keep Node's modules in a *.node.ts file or in the CLI";
  }
  const imported = /^@np\/([^/]+)/.exec(target)?.[1];
  if (!imported || imported === "core" || imported === name) return undefined;
  if (imported === "verify" && folder === "verification") return undefined;
  // Kernels and the report's viewer are bundled by the build, so they may take in its helpers.
  const isBundled = folder === "kernels" || /[\\/]src[\\/]viewer[\\/]/.test(file);
  if (imported === "build" && (isBundled || folder === "test")) return undefined;
  if (name === "cases" && imported !== "cli") return undefined;
  return `imports run core ← other packages ← cases ← apps, so @np/${name} cannot use @np/${imported}`;
}

/** ESLint rule that keeps the packages in layers and the libraries free of Node. */
export const importDirection = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration"(node) {
      const target = node.source?.value;
      const message = typeof target === "string" && objection(context.filename, target);
      if (message) context.report({ node, message });
    },
  }),
};
