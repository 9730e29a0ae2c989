import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { plain } from "./markdown.js";
import { APP, ROOT } from "./paths.js";

/** Runs an example for its picture, unless the manual has one. */
function ensurePicture(name: string): void {
  const picture = join(ROOT, "docs/images", `${name}.png`);
  if (existsSync(picture)) return;
  const out = join(APP, "generated/runs", name);
  const command = [
    join(ROOT, "apps/cli/bin/npde.js"),
    "run",
    join(ROOT, "examples", `${name}.yaml`),
    "--out",
    out,
  ];
  try {
    execFileSync(process.execPath, command, { stdio: "pipe" });
  } catch (error) {
    // An example may be there to show how a run ends early.
    if (!existsSync(join(out, "preview.png"))) throw error;
  }
  copyFileSync(join(out, "preview.png"), picture);
}

/** Every example with its picture, by model. Each opens in the playground. */
export function galleryPage(): string {
  const examples = readdirSync(join(ROOT, "examples")).filter((file) => file.endsWith(".yaml"));
  const byModel = new Map<string, string[]>();
  for (const file of examples) {
    const { name } = parse(file);
    const text = readFileSync(join(ROOT, "examples", file), "utf8");
    const [, model = ""] = /^model: (\S+)/m.exec(text) ?? [];
    ensurePicture(name);
    const about = plain(text.slice(2, text.indexOf("\n")));
    const card = `<a href="./playground.html#${name}"><img src="./images/${name}.png" alt="" loading="lazy"><strong>${name}</strong><span>${about}</span></a>`;
    byModel.set(model, [...(byModel.get(model) ?? []), card]);
  }
  const sections = [...byModel]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([model, cards]) => `## ${model}\n\n<div class="gallery">\n${cards.join("\n")}\n</div>`);
  return [
    "---\naside: false\n---",
    "# Gallery",
    "Each picture opens its case in the playground. `npde init NAME` writes it to your disk.",
    ...sections,
  ].join("\n\n");
}
