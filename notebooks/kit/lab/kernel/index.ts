/** The Jupyter kernel, run as `node kernel.js <connection file>`: tslab, with a file in this folder for each repair. */
import { createRequire } from "node:module";
import { adviseOnNames } from "./advice.js";
import { noteCarets } from "./caret.js";
import { runCells } from "./cells.js";
import { acceptStringsAsChoices } from "./choices.js";
import { shortenErrors, shortenLateErrors } from "./errors.js";
import { followFiles } from "./files.js";
import { limitGlobalTypes } from "./globals.js";
import { shareNames } from "./names.js";
import { limitOutput } from "./output.js";
import { resolveCode, resolveTypes } from "./resolution.js";
import { repairSockets } from "./sockets.js";
import { tslab } from "./tslab.js";
import { warmUpWhenIdle } from "./warm-up.js";

// Jupyter starts a kernel in a session of its own, where it would outlive a server that was killed.
const parent = process.ppid;
setInterval(() => process.ppid === parent || process.exit(), 1000).unref();

// Node 22.12 calls it experimental to require an ES module, as every import of the library does, and would say so
// under the reader's first cell. It says so once, so let that be now, in the server's log.
createRequire(import.meta.url)("../paths.js");

repairSockets();
limitOutput();

// Compiling a cell. Here and below, each repair wraps those before it.
resolveTypes();
followFiles();
acceptStringsAsChoices();
shareNames();
limitGlobalTypes();
adviseOnNames();

// Running it.
resolveCode();
runCells();
shortenErrors();
noteCarets();
warmUpWhenIdle();

// Left to itself tslab hands over to any copy that it finds near the notebook, which would lack these repairs.
tslab.main.startKernel({ configPath: process.argv[2], enableFindLocal: false });
shortenLateErrors();
