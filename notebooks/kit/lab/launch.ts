/** Running JupyterLab until the user stops it. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { KIT } from "./paths.js";
import type { Jupyter } from "./setup.js";

const FIRST_NOTEBOOK = "00-start-here.ipynb";

const SERVER = join(import.meta.dirname, "server.py");

/** Serves `folder`, passing `args` on to JupyterLab, and resolves to the exit code once the server has gone. */
export async function launch({ python, env }: Jupyter, folder: string, args: string[]): Promise<number> {
  const opensFirst = existsSync(join(folder, FIRST_NOTEBOOK)) && !args.some((arg) => arg.includes("default_url"));
  const page = opensFirst
    ? ["LabApp", "ServerApp"].map((app) => `--${app}.default_url=/lab/tree/${FIRST_NOTEBOOK}`)
    : [];
  // Given a token or password of the user's own, Jupyter prints its address only among its everyday messages.
  const hasOwnSecret =
    args.some((arg) => /token|password/.test(arg)) && !args.some((arg) => /log.level|debug/.test(arg));
  const log = hasOwnSecret ? ["--ServerApp.log_level=INFO"] : [];
  console.log("Starting JupyterLab. If no browser opens, use the address below. Ctrl-C stops it.");
  const server = spawn(python, ["-I", SERVER, KIT, ...page, ...log, ...args], {
    cwd: folder,
    env,
    stdio: ["ignore", "inherit", "inherit"],
  });

  let stopping = false;
  const stop = (): void => {
    // On Windows the server has had the Ctrl-C itself, and a signal would end it before it closed its kernels.
    if (!stopping && process.platform !== "win32") server.kill("SIGTERM");
    stopping = true;
  };
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, stop);
  // npm runs us through a shell, which dies of a signal without passing it on.
  const parent = process.ppid;
  if (process.env.npm_lifecycle_event) setInterval(() => process.ppid === parent || stop(), 500).unref();

  const [code] = (await once(server, "exit")) as [number | null];
  return stopping ? 0 : (code ?? 1);
}
