import { strFromU8, unzipSync } from "fflate";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { APP, ROOT } from "../src/build/paths.js";
import { visitFolder } from "./browser.js";

const visit = await visitFolder(join(APP, "dist"));

const heat = (end) => `model: fokker-planck
domain: { box: [[0, 0], [1, 1]], cells: [16, 16] }
potential: x
initial: { density: 2 }
time: { end: ${end}, step: 0.01 }
`;

async function playground(fragment = "") {
  const { page, faults } = await visit(`playground.html${fragment}`);
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const status = page.locator("output");
  const type = async (text) => {
    await page.locator(".cm-content").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  };
  const shows = (text) => status.filter({ hasText: text }).waitFor();
  const results = async () => {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press("Download results"),
    ]);
    return unzipSync(readFileSync(await download.path()));
  };
  const choose = (list, option) => page.getByRole("combobox", { name: list }).selectOption(option);
  await shows(/./);
  return { page, faults, choose, press, status, type, shows, results };
}

test("the plate breaks on a page without special headers, and its results can be taken away", async () => {
  const { page, faults, press, shows, results } = await playground();
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await press("Run");
  await page.getByRole("img", { name: "The field" }).waitFor();
  await shows("completed");
  const files = await results();
  expect(JSON.parse(strFromU8(files["summary.json"])).diagnostics.brokenBonds).toBeGreaterThan(
    1000,
  );
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(["report.html", "fields.pvd", "frames/fields_0000.vtu"]),
  );
  expect(faults).toEqual([]);
});

test("an edited case runs, pauses, goes on and stops", async () => {
  const { page, faults, press, status, type, shows, results } = await playground();
  await type(heat(1e6));
  await press("Run");
  await shows(/step \d\d/);
  await press("Pause");
  await shows("Paused");
  const paused = await status.textContent();
  await page.waitForTimeout(500);
  expect(await status.textContent()).toBe(paused);
  await press("Continue");
  await shows(/^t = /);
  await press("Stop");
  await shows("fokker-planck (gauss-lobatto) interrupted");
  expect(JSON.parse(strFromU8((await results())["summary.json"])).diagnostics.mass).toBeCloseTo(
    2,
    10,
  );
  expect(faults).toEqual([]);
});

test("a bad edit is shown on its line, and its text stays text", async () => {
  const { page, faults, press, type, shows } = await playground();
  await type(heat(1).replace("potential: x", '"<img src=x onerror=alert(1)>": x'));
  await page.getByRole("alert").filter({ hasText: "Line 3: <img src=x" }).waitFor();
  expect(await page.locator(".cm-line:has(.cm-lintRange-error)").allTextContents()).toEqual([
    expect.stringContaining("onerror"),
  ]);
  await type(heat(1).replace("density: 2", "density: -2"));
  await press("Run");
  await shows("Not run");
  await page
    .getByRole("alert")
    .filter({ hasText: /Line 4: initial.density/ })
    .waitFor();
  expect(faults).toEqual([]);
});

test("a name with markup is text in the downloaded report too", async () => {
  const { page, faults, press, type, shows, results } = await playground();
  const name = "</script><img src=x>";
  await type(`${heat(0.1)}probes: { "${name}": { field: density, at: [0, 0] } }\n`);
  await press("Run");
  await shows("completed");
  await page.getByRole("cell", { name }).waitFor();
  await page.setContent(strFromU8((await results())["report.html"]));
  await page.getByRole("heading", { name: `probes.${name}` }).waitFor();
  expect([await page.locator("img").count(), faults]).toEqual([0, []]);
});

test("a link holds the case, and a dropped mesh becomes its domain", async () => {
  const first = await playground();
  await first.type(
    "model: porous-medium\nexponent: 2\ninitial: { density: 3 }\ntime: { end: 1, step: 1 }\n",
  );
  await first.press("Copy link");
  await first.shows("link");
  const { page, press, shows, faults } = await playground(new URL(first.page.url()).hash);
  const name = "open-hole-specimen.msh";
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...readFileSync(join(ROOT, "examples", name))]],
  );
  await page.locator(".cm-content").dispatchEvent("drop", { dataTransfer });
  await page.locator(".cm-content", { hasText: "mesh: open-hole-specimen.msh" }).waitFor();
  await press("Run");
  await shows(/porous-medium .* completed/);
  expect(faults).toEqual([]);
});

test("every model runs", async () => {
  // A test of the cases sees to it that every model has one of these small files.
  const fixtures = join(ROOT, "packages/cases/test/checkpoint/fixtures");
  const files = readdirSync(fixtures).filter((name) => name.endsWith(".yaml"));
  const modelOf = (file) => /^model: (\S+)/.exec(readFileSync(join(fixtures, file), "utf8"))[1];
  const { page, faults, press, shows } = await playground();
  for (const [model, file] of new Map(files.map((file) => [modelOf(file), file]))) {
    await page.locator("input[type=file]").setInputFiles(join(fixtures, file));
    await shows(file);
    await press("Run");
    await shows(/completed|stopped|failed|Not run/);
    expect(await page.locator("output").textContent()).toMatch(RegExp(`^${model} .* completed`));
    await page.getByRole("img", { name: "The field" }).waitFor();
  }
  expect(faults).toEqual([]);
});

test("the GPU breaks a plate, names its backend, and says what it cannot run", async () => {
  const { page, faults, choose, press, type, shows, results } = await playground();
  const plate = readFileSync(join(ROOT, "examples/kalthoff-winkler.yaml"), "utf8");
  await type(plate.replace("h: 5e-4", "h: 5e-3"));
  const broken = [];
  for (const [backend, ran] of [
    ["GPU", "webgpu"],
    ["CPU", "cpu"],
  ]) {
    await choose("Backend", backend);
    await press("Run");
    await shows("completed");
    const summary = JSON.parse(strFromU8((await results())["summary.json"]));
    expect(summary.backend).toBe(ran);
    expect(await page.getByText("only emulates a GPU").count()).toBe(backend === "GPU" ? 1 : 0);
    broken.push(summary.diagnostics.brokenBonds);
  }
  expect(broken[0] / broken[1]).toBeCloseTo(1, 2);
  await type(heat(1));
  await choose("Backend", "GPU");
  await press("Run");
  await page.getByRole("alert").getByText("Line 1: model: fokker-planck has no GPU").waitFor();
  expect(faults).toEqual([]);
});

test("the benchmark fills its table, and says that the card is emulated", async () => {
  const { page, faults } = await visit("gpu-benchmark.html");
  await page.getByRole("combobox", { name: "Size" }).selectOption("Small problems");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByText("Done.").waitFor();
  const cells = await page.locator(".benchmark td:not(:first-child)").allTextContents();
  expect(cells).toEqual(Array(15).fill(expect.stringMatching(/^\d.* ms/)));
  expect([await page.getByText("only emulates a GPU").count(), faults]).toEqual([2, []]);
});

test("search finds a method, whose page has its equation and its results", async () => {
  const { page, faults } = await visit("index.html");
  // The button is in the static page, but does nothing until Vue has taken it over.
  await page.waitForFunction(() => "__vue_app__" in document.querySelector("#app"));
  await page.getByRole("button", { name: "Search" }).click();
  await page.getByRole("searchbox").fill("Maxwell-Stefan");
  await page.locator('a.result[href*="maxwell-stefan.html"]').first().click();
  await page.locator("mjx-container svg").first().waitFor();
  await page.getByText(/ternary-1d: \d+ of \d+/).waitFor();
  expect(faults).toEqual([]);
});

test.each([
  "index",
  "maxwell-stefan",
  "gallery",
  "playground",
  "gpu-benchmark",
  "reference",
  "api/index",
])("%s fits a phone", async (name) => {
  const { page, faults } = await visit(`${name}.html`, { width: 380, height: 700 });
  await page.waitForLoadState("networkidle");
  expect([await page.evaluate(() => document.documentElement.scrollWidth), faults]).toEqual([
    380,
    [],
  ]);
});
