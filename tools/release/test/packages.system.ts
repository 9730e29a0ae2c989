import { LAUNCHERS, mpiexec } from "@np/build/mpiexec";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { breakPlate, install, ON_GPU, ON_MPI, projects, root, sh, snapshot } from "./consumer.js";

const SOLVERS = ["peridynamics", "finite-volume", "lagrangian", "fem-mixed", "nonlocal-fem"];

const project = projects();
const packed = project("packed");
const tarballs = (...names) =>
  names.map((name) =>
    join(
      packed,
      readdirSync(packed).find((file) => file.startsWith(`np-${name}-`)),
    ),
  );
const pnpm = (cwd, ...args) => sh(cwd, "npx", ["--yes", "pnpm@10", ...args]);

/** The example that a package's README opens with. */
const example = (name) =>
  /```(?:m?js|ts)\n(.*?)```/s.exec(
    readFileSync(join(root, "packages", name, "README.md"), "utf8"),
  )[1];

beforeAll(
  () =>
    void pnpm(
      root,
      "--filter=./packages/*",
      "--filter=@np/cli",
      "pack",
      "--pack-destination",
      packed,
    ),
);

test.each(SOLVERS)(
  "@np/%s runs and type-checks its README's example with only core beside it",
  (name) => {
    const folder = project(name);
    install(folder, tarballs("core", name));
    expect(readdirSync(join(folder, "node_modules/@np")).sort()).toEqual(["core", name].sort());
    writeFileSync(join(folder, "example.js"), example(name));
    expect(sh(folder, process.execPath, ["example.js"])).toMatch(/\d/);
    writeFileSync(join(folder, "example.ts"), example(name));
    const options =
      "--noEmit --strict --noImplicitAny false --module nodenext --target es2023".split(" ");
    sh(folder, process.execPath, [
      join(root, "node_modules/typescript/bin/tsc"),
      ...options,
      "example.ts",
    ]);
  },
);

test("a solver bundles for the browser with none of Node's modules", async () => {
  const folder = project("browser");
  install(folder, tarballs("core", "peridynamics"));
  writeFileSync(join(folder, "example.js"), example("peridynamics"));
  writeFileSync(join(folder, "index.html"), '<script type="module" src="./example.js"></script>');
  const { output } = await build({
    root: folder,
    logLevel: "error",
    build: { target: "es2023", write: false },
  });
  const code = output.map((file) => file.code ?? String(file.source)).join("\n");
  expect(code).toContain("WebAssembly");
  expect(code).not.toMatch(/["'`]node:|browser-external/);
});

test("the command breaks a plate, and needs no compiler and no gpu.js", () => {
  const folder = project("command");
  install(folder, tarballs("core", "io", "plot", ...SOLVERS, "cases", "cli"));
  expect(breakPlate(folder).diagnostics.brokenBonds).toBeGreaterThan(0);
  expect(existsSync(join(folder, "results/kalthoff-winkler/report.html"))).toBe(true);
  const installed = Object.entries(
    JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages,
  );
  expect(
    installed.filter(([path, { hasInstallScript }]) => hasInstallScript || /gpu|koffi/.test(path)),
  ).toEqual([]);
  expect(() => breakPlate(folder, ON_GPU)).toThrow(/gave 2:.*needs the package @np\/gpu-kernels/s);
  expect(() => breakPlate(folder, ON_MPI)).toThrow(/gave 2:.*needs the package @np\/mpi/s);
});

test("@np/mpi installs without a compiler, and splits its README's example and the command's plate", () => {
  const folder = project("mpi");
  install(folder, tarballs("core", "peridynamics", "mpi"), { CC: "false", CXX: "false" });
  writeFileSync(join(folder, "example.js"), example("mpi"));
  const [launcher, ...options] = mpiexec(LAUNCHERS[0], 2);
  const split = sh(folder, launcher, [...options, process.execPath, "example.js"]);
  expect(split).toMatch(/^[1-9]\d* bonds broke\n$/);
  expect(sh(folder, process.execPath, ["example.js"])).toBe(split);

  install(folder, tarballs("io", "plot", ...SOLVERS, "cases", "cli"));
  expect(breakPlate(folder, ON_MPI)).toMatchObject({ status: "completed", ranks: 1 });
});

test("the GPU kernels install without a compiler, and reach WebGPU from Node", () => {
  const folder = project("gpu");
  const plainly = ["--ignore-scripts", "--omit=optional"];
  install(folder, [...plainly, ...tarballs("core", "gpu-kernels")]);
  writeFileSync(join(folder, "example.js"), example("gpu-kernels"));
  expect(sh(folder, process.execPath, ["example.js"])).toMatch(/^webasm \d/);

  const rest = tarballs("io", "plot", ...SOLVERS, "cases", "cli");
  install(folder, [...plainly, ...rest, "webgpu@0.6.2"]);
  // Chromium's Vulkan driver stands in for a card.
  const { backend, diagnostics, warnings } = breakPlate(folder, ON_GPU, {
    LD_LIBRARY_PATH: "/usr/lib/chromium",
    VK_ICD_FILENAMES: "/usr/lib/chromium/vk_swiftshader_icd.json",
  });
  expect([backend, diagnostics.brokenBonds > 0]).toEqual(["webgpu", true]);
  expect(warnings).toContainEqual(expect.stringContaining("only emulates a GPU"));
});

test("the changesets give every package a version and a changelog", () => {
  const folder = join(project("release"), "clone");
  sh(root, "git", ["clone", "--quiet", snapshot(project("source")), folder]);
  const pending = readdirSync(join(folder, ".changeset")).some((name) => name.endsWith(".md"));
  if (pending) {
    // The clone has nothing installed, and so cannot load the changelog writer by its name.
    const file = join(folder, ".changeset/config.json");
    const changelog = join(
      root,
      "node_modules/@changesets/cli/changelog/dist/changesets-cli-changelog.cjs.js",
    );
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, "utf8")), changelog }));
    sh(folder, process.execPath, [join(root, "node_modules/@changesets/cli/bin.js"), "version"]);
  }
  for (const path of [
    ...readdirSync(join(folder, "packages")).map((name) => `packages/${name}`),
    "apps/cli",
  ]) {
    const { version } = JSON.parse(readFileSync(join(folder, path, "package.json"), "utf8"));
    expect(readFileSync(join(folder, path, "CHANGELOG.md"), "utf8"), path).toContain(
      `## ${version}`,
    );
  }
});

test("every package can be published, with its licence and README", () => {
  for (const name of readdirSync(packed).filter((file) => file.endsWith(".tgz"))) {
    const report = JSON.parse(
      sh(packed, "npm", ["publish", "--dry-run", "--offline", "--json", `./${name}`]),
    );
    const { files } = report.files ? report : Object.values(report)[0];
    expect(
      files.map(({ path }) => path),
      name,
    ).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
  }
});
