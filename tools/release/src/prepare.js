// npm runs this in its own clone for `npm install git+…`, and then packs the root. It builds the
// command, and puts real copies of its dependencies beside it, since links do not survive packing.
import { execSync } from "node:child_process";
import { readFileSync, renameSync, rmSync } from "node:fs";
import process from "node:process";

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

// npm hands on its own settings, such as --global, which are not meant for the build.
const kept = ([name]) => !/^npm_config_(global|local_prefix|omit|force|user_agent)/i.test(name);
const env = { ...Object.fromEntries(Object.entries(process.env).filter(kept)), CI: "true" };
const pnpm = (command) =>
  execSync(`npx --yes ${packageManager} ${command}`, { env, stdio: ["ignore", 2, 2] });

// Contributors use pnpm, and build when they choose to.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const [modules, deployed] = ["apps/cli/node_modules", "node_modules/.deployed"];
  for (const folder of [modules, deployed]) rmSync(folder, { recursive: true, force: true });
  pnpm("install --frozen-lockfile");
  pnpm("build --filter=@np/cli");
  // Hard links stall the packing too, so the files are copied.
  const plain = "--config.node-linker=hoisted --config.package-import-method=copy";
  const deploy = (name, folder) =>
    pnpm(`--filter=${name} ${plain} deploy --prod --legacy ${folder}`);
  deploy("@np/cli", deployed);
  // That leaves out the command's own optional peer, which must share its core to throw its errors.
  const mpi = `${deployed}/node_modules/@np/mpi`;
  deploy("@np/mpi", mpi);
  rmSync(`${mpi}/node_modules/@np`, { recursive: true });
  rmSync(modules, { recursive: true });
  renameSync(`${deployed}/node_modules`, modules);
}
