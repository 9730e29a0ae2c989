import { join } from "node:path";
import type { DefaultTheme, UserConfig } from "vitepress";
import { sidebar } from "./manual.js";
import { APP } from "./paths.js";

/** The settings of VitePress, as plain data. */
export function siteConfig(): UserConfig<DefaultTheme.Config> {
  const reference = [
    { text: "Case-file keys", link: "/reference" },
    { text: "TypeScript API", link: "/api/index.html", target: "_self" },
  ];
  const tools = [
    { text: "Gallery", link: "/gallery" },
    { text: "Playground", link: "/playground" },
    { text: "GPU benchmark", link: "/gpu-benchmark" },
  ];
  return {
    title: "npde",
    description: "Solvers for nonlocal and structure-preserving PDEs",
    base: process.env.SITE_BASE ?? "/",
    outDir: join(APP, "dist"),
    // The pictures have white backgrounds.
    appearance: false,
    // Without an icon, a browser asks its host for one.
    head: [["link", { rel: "icon", href: "data:," }]],
    markdown: { math: true },
    vite: {
      worker: { format: "es" },
      build: { target: "es2022", chunkSizeWarningLimit: 2000, assetsInlineLimit: 0 },
    },
    themeConfig: {
      search: { provider: "local" },
      outline: [2, 3],
      nav: [
        { text: "Guide", link: "/first-run" },
        { text: "Methods", link: "/choosing-a-method" },
        { text: "Gallery", link: "/gallery" },
        { text: "Playground", link: "/playground" },
        { text: "Reference", items: reference },
      ],
      sidebar: [
        ...sidebar(),
        { text: "In your browser", items: tools },
        { text: "Reference", items: reference },
      ],
    },
  };
}
