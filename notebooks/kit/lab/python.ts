/** A private Python environment with JupyterLab in it. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { remove, runLogged } from "./bootstrap.cjs";

export const JUPYTERLAB = "jupyterlab==4.6.7";

/** Wheels only: where the newest release of a package has none for this machine, pip takes an older one that has. */
const PIP_INSTALL = ["-I", "-m", "pip", "install", "--no-input", "--no-user", "--no-compile", "--only-binary=:all:"];

/** The oldest Python that this JupyterLab runs on is 3.10. */
const OLDEST_MINOR = 10;

/** Names that Python goes by. The numbered ones find a newer Python beside a system's old `python3`. */
const NAMES = ["python3", "python", "py", "python3.14", "python3.13", "python3.12", "python3.11", "python3.10"];

/** What a line of Python prints; undefined if it fails or there is no such program. */
function ask(python: string, code: string): string | undefined {
  // Neither the user's variables nor a file in the current folder may stand in for one of Python's own modules.
  const { status, stdout } = spawnSync(python, ["-E", "-c", `import sys; del sys.path[0]; ${code}`], {
    encoding: "utf8",
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** A Python that can make the environment; failing that, an error that says what to install. */
export function findPython(names = process.env.LONGTAIL_PYTHON ? [process.env.LONGTAIL_PYTHON] : NAMES): string {
  let tooOld: string | undefined;
  let withoutVenv: string | undefined;
  for (const name of names) {
    const version = ask(name, "print('%d.%d' % sys.version_info[:2])");
    if (!version) continue;
    const [major, minor] = version.split(".").map(Number);
    if (major < 3 || minor < OLDEST_MINOR) tooOld ??= version;
    else if (ask(name, "import venv, ensurepip") === undefined) withoutVenv ??= version;
    else return name;
  }
  if (withoutVenv) {
    throw new Error(
      `Python ${withoutVenv} lacks its venv module: install it (on Debian or Ubuntu, sudo apt install python${withoutVenv}-venv) and try again.`,
    );
  }
  const found = tooOld ? `this is ${tooOld}` : `none was found${names === NAMES ? "" : ` at ${names[0]}`}`;
  throw new Error(
    `JupyterLab needs Python 3.${OLDEST_MINOR} or newer and ${found}: install one from https://www.python.org and try again.`,
  );
}

/** What to do about a failed `pip install`, from all that it printed. */
export function explainPipFailure(log: string): string {
  if (/No space left on device/.test(log))
    return "JupyterLab could not be installed: free some disk space and try again";
  // pip says that nothing matches when it cannot reach the index too, but then it finds no JupyterLab, or retries.
  const lacksWheel = /ResolutionImpossible|No matching distribution found for (?!jupyterlab=)/.test(log);
  return lacksWheel && !/Retrying|Could not fetch URL/.test(log)
    ? "A package that JupyterLab needs is not ready built for this Python and machine: set LONGTAIL_PYTHON to another Python and try again"
    : "JupyterLab could not be downloaded: check your connection and try again";
}

/** Makes the environment in `venv` unless a whole and working one is there, and returns the path of its Python. */
export function ensurePython(venv: string): string {
  const python = process.platform === "win32" ? join(venv, "Scripts", "python.exe") : join(venv, "bin", "python");
  // The stamp is written last, so a set-up that was cut off has none. An upgrade of the system can break a whole one.
  const stamp = join(venv, "installed.txt");
  const isWhole = existsSync(stamp) && readFileSync(stamp, "utf8") === JUPYTERLAB;
  if (isWhole && ask(python, "import importlib.util as u; assert u.find_spec('jupyterlab')") === "") return python;

  const system = findPython();
  const log = join(dirname(venv), "python.log");
  console.log(`Making a private Python environment in ${venv}…`);
  remove(stamp);
  remove(venv);
  if (!runLogged([system, "-I", "-m", "venv", venv], log)) {
    throw new Error(`Python's venv module failed: mend what ${log} reports and try again.`);
  }
  console.log("Downloading JupyterLab, which takes a minute and is done once…");
  if (!runLogged([python, ...PIP_INSTALL, JUPYTERLAB], log)) {
    throw new Error(`${explainPipFailure(readFileSync(log, "utf8"))} (details in ${log}).`);
  }
  writeFileSync(stamp, JUPYTERLAB);
  return python;
}
