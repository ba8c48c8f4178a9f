/** Telling a Jupyter about our kernel. */
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { writeJson } from "./files.js";
import { PACKAGE_ROOT } from "./paths.js";

/** Where Jupyter looks for the data of an installation under `prefix`. */
export function prefixDataFolder(prefix: string): string {
  return resolve(prefix, "share", "jupyter");
}

/** Where Jupyter looks for this user's data: what `jupyter --data-dir` prints, found without Python. */
export function userDataFolder(env = process.env, platform = process.platform, home = homedir()): string {
  if (env.JUPYTER_DATA_DIR) return resolve(env.JUPYTER_DATA_DIR);
  if (platform === "darwin") return join(home, "Library", "Jupyter");
  if (platform === "win32") return env.APPDATA ? join(env.APPDATA, "jupyter") : join(home, ".jupyter", "data");
  return join(env.XDG_DATA_HOME || join(home, ".local", "share"), "jupyter");
}

/** Registers the kernel, run by this very Node, and returns the folder that holds its entry. */
export function registerKernel(dataFolder: string): string {
  const folder = join(dataFolder, "kernels", "longtail");
  writeJson(join(folder, "kernel.json"), {
    display_name: "TypeScript (longtail)",
    language: "typescript",
    argv: [process.execPath, join(PACKAGE_ROOT, "dist", "lab", "kernel.js"), "{connection_file}"],
  });
  return folder;
}
