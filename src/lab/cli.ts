#!/usr/bin/env node
/** The `longtail` command. */
import { mkdirSync } from "node:fs";
import { launch } from "./launch.js";
import { NOTEBOOKS } from "./paths.js";
import { setUp } from "./setup.js";

try {
  mkdirSync(NOTEBOOKS, { recursive: true });
  process.exitCode = await launch(setUp(), NOTEBOOKS, process.argv.slice(3));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
