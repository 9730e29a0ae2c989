#!/usr/bin/env node
import { tsImport } from "tsx/esm/api";

await tsImport("../src/compile-kernels.ts", import.meta.url);
