import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The checkout. */
export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const APP = join(ROOT, "apps/docs");
/** Where the pages are gathered for VitePress. */
export const PAGES = join(APP, "generated/pages");
