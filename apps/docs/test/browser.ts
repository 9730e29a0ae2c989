import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll } from "vitest";

/** WebGL 2 and WebGPU in software, which proves results and never speed. */
const SOFTWARE_GPU = [
  "--enable-unsafe-webgpu",
  "--enable-unsafe-swiftshader",
  "--use-angle=swiftshader",
  // Drawing the page itself that way would be slow.
  "--disable-gpu-compositing",
];

/** Serves a folder as a plain static host would, and returns a function that opens a page of it. */
export async function visitFolder(folder) {
  const server = createServer(sirv(folder)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    args: SOFTWARE_GPU,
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
