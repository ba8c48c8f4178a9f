/** NumPy as a peer. */
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findPython } from "../../notebooks/kit/lab/python.js";
import { MissingTool, run, workFolder } from "./tools.js";

/** The Python of a private environment with NumPy, and SciPy for the normal distribution function that NumPy lacks. */
export function installNumPy(): string {
  const folder = join(workFolder(), "python");
  const windows = process.platform === "win32";
  const [python, finished] = [join(folder, windows ? "Scripts" : "bin", "python"), join(folder, "finished")];
  if (existsSync(finished)) return python;
  console.log("Installing NumPy and SciPy into a private environment…\n");
  let system: string;
  try {
    system = findPython();
  } catch (error) {
    throw new MissingTool(`NumPy runs on the same Python as JupyterLab. ${(error as Error).message}`);
  }
  run(system, ["-m", "venv", "--clear", folder]);
  run(python, ["-m", "pip", "install", "numpy", "scipy"], {
    advice: "pip could not install NumPy and SciPy. Check the network, and run the benchmark again.",
  });
  writeFileSync(finished, "");
  return python;
}

/** Settings that hold OpenBLAS to an older processor could only slow the peer. */
export const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };
