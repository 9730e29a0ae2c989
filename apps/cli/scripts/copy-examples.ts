// The examples travel with the package, for `npde init`.
import { cpSync, rmSync } from "node:fs";

rmSync("dist/examples", { recursive: true, force: true });
cpSync("../../examples", "dist/examples", { recursive: true });
