import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll } from "vitest";
import { APP } from "../src/build/paths.js";

/** Serves the built site as a plain static host would, and returns a function that opens a page of it. */
export async function visitSite() {
  const server = createServer(sirv(join(APP, "dist"))).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  });
  afterAll(async () => {
    await browser.close();
    server.close();
  });
  return async (path, viewport = { width: 1280, height: 900 }) => {
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(120_000);
    // A request to any other host is stopped, and counts as a fault like any error.
    const faults = [];
    await page.route(
      (url) => url.origin !== origin,
      (route) => (faults.push(route.request().url()), route.abort()),
    );
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("response", (response) => response.status() >= 400 && faults.push(response.url()));
    await page.goto(`${origin}/${path}`);
    return { page, faults };
  };
}
