// pnpm site: gathers the pages, generates the rest, and builds the static site.
import { caseSchema } from "@np/cases";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { build } from "vitepress";
import { siteConfig } from "./config.js";
import { galleryPage } from "./gallery.js";
import { sitePage } from "./manual.js";
import { APP, PAGES, ROOT } from "./paths.js";
import { referencePage } from "./reference.js";

function write(name: string, text: string): void {
  mkdirSync(dirname(join(PAGES, name)), { recursive: true });
  writeFileSync(join(PAGES, name), text);
}

rmSync(PAGES, { recursive: true, force: true });
write("gallery.md", galleryPage());
cpSync(join(APP, "pages"), PAGES, { recursive: true });
cpSync(join(ROOT, "docs/images"), join(PAGES, "images"), { recursive: true });
cpSync(join(ROOT, "docs/images/kalthoff-winkler.png"), join(PAGES, "public/hero.png"));
const manual = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
for (const path of [...manual.map((name) => `docs/${name}`), "CONTRIBUTING.md"])
  write(basename(path), sitePage(readFileSync(join(ROOT, path), "utf8")));

const schema = await caseSchema();
write("public/npde.schema.json", JSON.stringify(schema));
write("reference.md", referencePage(schema));
cpSync(join(APP, "generated/api"), join(PAGES, "public/api"), { recursive: true });

write(".vitepress/config.js", `export default ${JSON.stringify(siteConfig())};\n`);
write(".vitepress/theme/index.js", 'export { default } from "../../../../src/theme/index.ts";\n');
await build(PAGES);
