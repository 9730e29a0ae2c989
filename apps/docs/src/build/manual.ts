import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { ROOT } from "./paths.js";
import { resultsOf } from "./results.js";

/** Where a method's page wants its results. */
export const RESULTS = /^<!-- results: (\S+) -->$/gm;

/** A page of the manual as the site shows it: with its results, and with examples that open in the playground. */
export function sitePage(markdown: string): string {
  return markdown
    .replace(RESULTS, (_, method: string) => resultsOf(method))
    .replace(/\]\((?:\.\.\/)?examples\/([\w-]+)\.yaml\)/g, "](playground.md#$1)")
    .replace(/(?<!\[)`examples\/([\w-]+)\.yaml`/g, "[$&](playground.md#$1)")
    .replace(/\]\((?:docs\/|\.\.\/apps\/docs\/pages\/|\.\.\/(?=CONTRIBUTING))/g, "](");
}

/** The sidebar: a group for each row of the table that ends the README. */
export function sidebar(): DefaultTheme.SidebarItem[] {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  const rows = readme.slice(readme.indexOf("## Manual")).matchAll(/^\| (.+?) +\| (.*\]\(.*)$/gm);
  return [...rows].map(([, text, links]) => ({
    text,
    items: [...links.matchAll(/\[(.+?)\]\((?:docs\/)?(.+?)\.md\)/g)].map(([, name, page]) => ({
      text: name[0].toUpperCase() + name.slice(1),
      link: `/${page}`,
    })),
  }));
}
