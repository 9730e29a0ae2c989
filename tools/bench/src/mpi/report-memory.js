// Loaded before the command: prints the peak memory of its process as that ends.
import process from "node:process";

process.on("exit", () => process.stdout.write(`peak ${1024 * process.resourceUsage().maxRSS}\n`));
