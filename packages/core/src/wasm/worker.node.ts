import { parentPort } from "node:worker_threads";
import { receive } from "./helper.js";

parentPort?.on("message", receive);
