/** NumPy as a peer. */
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findPython } from "../../notebooks/kit/lab/python.js";
import { MissingTool, run, workFolder } from "./tools.js";

/** The Python of a private environment with NumPy, SciPy for the normal distribution that NumPy lacks, and `others`. */
export function installNumPy(...others: string[]): string {
  const python = makeEnvironment();
  const packages = ["numpy", "scipy", ...others];
  run(python, ["-m", "pip", "install", ...packages], {
    advice: `pip could not install ${packages.join(", ")}. Check the network, and run the benchmark again.`,
  });
  return python;
}

function makeEnvironment(): string {
  const folder = join(workFolder(), "python");
  const windows = process.platform === "win32";
  const [python, finished] = [join(folder, windows ? "Scripts" : "bin", "python"), join(folder, "finished")];
  if (existsSync(finished)) return python;
  console.log("Making a private Python environment for the peers…\n");
  let system: string;
  try {
    system = findPython();
  } catch (error) {
    throw new MissingTool(`NumPy runs on the same Python as JupyterLab. ${(error as Error).message}`);
  }
  run(system, ["-m", "venv", "--clear", folder]);
  writeFileSync(finished, "");
  return python;
}

/** Settings that hold OpenBLAS to an older processor could only slow the peer. */
export const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
