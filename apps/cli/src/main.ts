// Only the argument parser is loaded up front, so that `npde --help` answers at once.
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { readFileSync } from "node:fs";
import { Exit } from "./exit.js";

const manifest = readFileSync(new URL("../package.json", import.meta.url), "utf8");

// A reader that has seen enough, such as `head`, must not cost a run its results.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of at least 1.");
}

const repeated = (next: string, all: string[] = []): string[] => [...all, next];

const program = new Command("npde")
  .description("Solvers for nonlocal and structure-preserving PDEs, driven by case files.")
  .version((JSON.parse(manifest) as { version: string }).version)
  .option("--debug", "show the stack trace of an error")
  .addHelpText(
    "after",
    "\nTo start: npde init lists the examples, and npde run NAME.yaml runs one.",
  )
  .showHelpAfterError("Add --help to see how it is called.")
  .exitOverride();

function caseCommand(name: string, description: string, threads = "one per core"): Command {
  return program
    .command(name)
    .description(description)
    .argument("<case>", "a YAML or JSON case file")
    .option(
      "--set <key.path=value>",
      "override a value, as in time.end=2; may be repeated",
      repeated,
    )
    .option("--threads <n>", `threads to use (default: ${threads})`, positiveInteger)
    .option("--json", "print one JSON value on standard output");
}

const backend = new Option("--backend <name>", "what takes the steps (default: cpu)").choices([
  "cpu",
  "gpu",
]);

caseCommand("run", "run a case")
  .addOption(backend)
  .option("--out <dir>", "folder for the results (default: results/NAME)")
  .option("--resume", "go on from the checkpoint in that folder")
  .option("--mpi", "split a peridynamic body over the processes that mpiexec or srun started")
  .action(async (path, flags) => (await import("./commands/run.js")).run(path, flags));

caseCommand("check", "validate a case; print its size, stable step and memory")
  .addOption(backend)
  .action(async (path, flags) => (await import("./commands/check.js")).check(path, flags));

caseCommand("converge", "refine a case; print its errors and their observed orders")
  .option("--levels <n>", "runs, each twice as fine as the last (default: 3)", positiveInteger)
  .addOption(
    new Option("--refine <what>", "what to refine (default: both)").choices([
      "space",
      "time",
      "both",
    ]),
  )
  .option("--step-ratio <n>", "divide the step by this at each level (default: 2)", positiveInteger)
  .option("--out <dir>", "folder for the table and the plot (default: results/NAME-convergence)")
  .action(async (path, flags) => (await import("./commands/converge.js")).converge(path, flags));

caseCommand("sweep", "run a grid of cases into one table", "1 for each case")
  .argument("[sbatch...]", "after --, options for sbatch")
  .requiredOption("--vary <key.path=a,b,c>", "values to run; may be repeated", repeated)
  .option("--jobs <n>", "cases at a time (default: enough to fill the cores)", positiveInteger)
  .option("--plot <column>", "the column to plot (default: the first result that varies)")
  .option("--slurm", "run the cases as a Slurm job array")
  .option("--no-wait", "with --slurm: submit, and collect at a later call")
  .option("--out <dir>", "folder for the results (default: results/NAME-sweep)")
  .action(async (path, sbatch, flags, command: Command) => {
    if (!flags.slurm && (sbatch.length || !flags.wait))
      command.error(`error: ${sbatch[0] ?? "--no-wait"} has a meaning only with --slurm`);
    await (await import("./commands/sweep.js")).sweep(path, sbatch, flags);
  });

program
  .command("sweep-task", { hidden: true })
  .arguments("<batch> <index>")
  .action(async (batch, index) => (await import("./sweep/task.js")).sweepTask(batch, index));

program
  .command("init")
  .description("list the examples, or write one to start from")
  .argument("[example]", "the example's name")
  .action(async (name) => (await import("./commands/init.js")).init(name));

program
  .command("mesh")
  .description("describe a mesh or a point cloud, or convert it to VTU")
  .argument("<file>", "a Gmsh, Abaqus, VTK, VTU, STL, OBJ, OFF, PLY or point-cloud file")
  .option("--to <out.vtu>", "write it as VTU, with its groups and data")
  .option("--force", "let --to replace a file")
  .option("--json", "print one JSON value on standard output")
  .action(async (path, flags) => (await import("./commands/mesh.js")).mesh(path, flags));

program
  .command("schema")
  .description("print the JSON Schema of case files, for editors")
  .action(async () => (await import("./commands/schema.js")).schema());

function report(error: unknown, status: "invalid" | "failed"): void {
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  if (!(error instanceof CommanderError))
    console.error(program.opts().debug ? stack : `error: ${message}`);
  if (process.argv.includes("--json")) {
    const { file, line } = Object(error) as { file?: string; line?: number };
    console.log(JSON.stringify({ status, error: message.replace(/^error: /, ""), file, line }));
  }
  process.exitCode = status === "invalid" ? Exit.badInput : Exit.failed;
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) {
    const { InputError } = await import("@np/core");
    report(error, error instanceof InputError ? "invalid" : "failed");
  } else if (error.exitCode !== 0) report(error, "invalid");
}
