/** What each command of `longtail` does. */
import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { prefixDataFolder, registerKernel, userDataFolder } from "./kernelspec.js";
import { launch } from "./launch.js";
import { linkLibrary } from "./links.js";
import { copyNotebooks, freshCopy, report } from "./notebooks.js";
import { NOTEBOOKS, PACKAGE_ROOT } from "./paths.js";
import { setUp } from "./setup.js";

const HELP = `longtail: a JupyterLab workbook on the long tails of oscillatory integrals

Usage:
  longtail lab [folder] [arguments]  Copy the notebooks to the folder and open JupyterLab on them.
                                     The arguments, such as --no-browser, go to JupyterLab.
  longtail copy [folder]             Only copy the notebooks. Needs no Python.
  longtail fresh <notebook>          Put a fresh copy beside a notebook that you have edited.
  longtail export [folder]           Write html/ in the folder: its notebooks as you saved them,
                                     as a book to read in a browser with no network.
  longtail kernel [--prefix <path>]  Register the kernel with a Jupyter that you already have:
                                     for yourself, or for all users of the installation at <path>.
  longtail --help | --version

The folder is the current one unless you name another. A notebook that you have changed is never overwritten.

Environment:
  LONGTAIL_PYTHON  The Python (3.10 or newer) to make the private environment from.
  LONGTAIL_HOME    Where to keep that environment, in place of the hidden folder .longtail.`;

const misuse = (what: string): Error => new Error(`${what}: see longtail --help.`);

/** A path as typed. Not every shell expands ~, and none does after an equals sign. */
const fullPath = (typed: string): string => resolve(typed.replace(/^~(?=$|[\\/])/, () => homedir()));

/** The one argument of a command that takes no options. */
function soleArgument(args: string[]): string | undefined {
  const stray = args.find((arg, index) => index > 0 || arg.startsWith("-"));
  if (stray !== undefined) throw misuse(`Unexpected argument "${stray}"`);
  return args[0];
}

/** The checkout stands for its own notebooks/. */
const isOurOwn = (folder: string): boolean =>
  existsSync(folder) && [PACKAGE_ROOT, NOTEBOOKS].includes(realpathSync(folder));

/** Gives a folder the notebooks and returns its path. */
function provide(typed = "."): string {
  const folder = fullPath(typed);
  let existing = folder;
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  const file = folder.endsWith(".ipynb") ? folder : statSync(existing).isFile() && existing;
  if (file) throw new Error(`${file} is a file: name a folder for the notebooks.`);
  mkdirSync(folder, { recursive: true });
  if (isOurOwn(folder)) return NOTEBOOKS;
  console.log(report(folder, copyNotebooks(folder)).join("\n"));
  return folder;
}

async function lab(args: string[]): Promise<void> {
  // The folder is the first bare word that cannot be the value of the option before it, as 9999 is in --port 9999.
  const place = args.findIndex(
    (arg, i) => !arg.startsWith("-") && (i === 0 || /=|^--(no-|debug$|allow-root$)/.test(args[i - 1])),
  );
  const folder = provide(args[place]);
  process.exitCode = await launch(
    setUp(folder),
    folder,
    args.filter((_, i) => i !== place),
  );
}

function fresh(args: string[]): void {
  const notebook = soleArgument(args);
  if (!notebook) throw misuse("Name the notebook that you want a fresh copy of");
  console.log(`Wrote ${freshCopy(fullPath(notebook))}.`);
}

async function exportFolder(args: string[]): Promise<void> {
  const folder = fullPath(soleArgument(args) ?? ".");
  const { exportBook } = await import("./book/index.js"); // with jsdom, which no other command should wait for
  const { index, chapters, leftOut } = exportBook(isOurOwn(folder) ? NOTEBOOKS : folder);
  console.log(`Exported ${chapters} notebook${chapters === 1 ? "" : "s"}. Open ${pathToFileURL(index)}`);
  if (leftOut.length > 0) throw new Error(leftOut.join("\n"));
}

function kernel(args: string[]): void {
  const [option, ...rest] = args.flatMap((arg) => (arg.startsWith("--prefix=") ? ["--prefix", arg.slice(9)] : [arg]));
  if (option !== undefined && option !== "--prefix") throw misuse(`Unexpected argument "${option}"`);
  const prefix = soleArgument(rest);
  if (option && !prefix) throw misuse("--prefix needs a path");
  const entry = registerKernel(prefix ? prefixDataFolder(fullPath(prefix)) : userDataFolder());
  console.log(`Registered the kernel "longtail" in ${entry}.`);
  console.log("To remove it, delete that folder or run: jupyter kernelspec remove longtail");
}

export async function run([command = "--help", ...args]: string[]): Promise<void> {
  if (command === "help" || [command, ...args].some((arg) => arg === "--help" || arg === "-h")) console.log(HELP);
  else if (command === "--version" || command === "-v") {
    console.log(JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")).version);
  } else if (command === "lab") await lab(args);
  else if (command === "copy") linkLibrary(provide(soleArgument(args)));
  else if (command === "fresh") fresh(args);
  else if (command === "export") await exportFolder(args);
  else if (command === "kernel") kernel(args);
  else throw misuse(`Unknown command "${command}"`);
}
