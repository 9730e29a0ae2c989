import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** A user's shell knows nothing of this workspace, but may know a registry. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|pnpm_|NODE_PATH|VITEST|TURBO_)/i.test(name),
  ),
);

/** Runs a command, and returns what it printed. */
export function sh(cwd, command, args, more = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...env, ...more },
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} gave ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** Returns a function that makes empty projects outside the checkout. They last as long as the test file. */
export function projects() {
  const top = mkdtempSync(join(tmpdir(), "npde-install-"));
  afterAll(() => rmSync(top, { recursive: true }), 180_000);
  return (name) => {
    const folder = join(top, name);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
    return folder;
  };
}

/** Installs as a user would. */
export function install(folder, specifiers, more = {}) {
  sh(
    folder,
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", ...specifiers],
    more,
  );
}

/** Takes a fracture example with the installed command, and runs it a little way. */
export function breakPlate(folder, flags = [], more = {}) {
  const npde = (...args) => sh(folder, join(folder, "node_modules/.bin/npde"), args, more);
  const file = "kalthoff-winkler.yaml";
  if (!existsSync(join(folder, file))) npde("init", "kalthoff-winkler");
  return JSON.parse(npde("run", file, "--json", "--set", "time.end=4e-5", ...flags));
}

/** Flags for a plate that is small enough for an emulated card. */
export const ON_GPU = ["--backend", "gpu", "--set", "parameters.h=5e-3"];

/** And on MPI, which without a launcher has one rank. */
export const ON_MPI = ["--mpi", "--set", "parameters.h=5e-3"];

/** Commits the working tree, as it is now, to a new bare repository in an empty folder. */
export function snapshot(folder) {
  const repository = join(folder, "npde.git");
  const git = (...args) =>
    sh(root, "git", [`--git-dir=${repository}`, `--work-tree=${root}`, ...args]);
  sh(folder, "git", ["init", "--quiet", "--bare", "--initial-branch=main", repository]);
  git("add", "--all");
  git(
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--message=Snapshot",
  );
  return repository;
}
