import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import tseslint from "typescript-eslint";
import { importDirection } from "./tools/build/import-direction.js";

export default defineConfig(
  globalIgnores(["**/dist/", "**/generated/", "results/"]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    plugins: { npde: { rules: { "import-direction": importDirection } } },
    rules: {
      "npde/import-direction": "error",
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["**/src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // AssemblyScript has one equality operator and no type-only imports.
    files: ["**/kernels/**/*.ts"],
    rules: { eqeqeq: "off", "@typescript-eslint/consistent-type-imports": "off" },
  },
  {
    files: ["**/test/**/*.ts"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off" },
  },
);
