/** A private Jupyter, which neither reads nor changes the user's own. */
import { join } from "node:path";
import { withLock } from "./bootstrap.cjs";
import { writeJson, writeWhole } from "./files.js";
import { prefixDataFolder, registerKernel } from "./kernelspec.js";
import { linkLibrary } from "./links.js";
import { homeFor, NOTEBOOKS } from "./paths.js";
import { ensurePython } from "./python.js";

export interface Jupyter {
  /** The private environment's Python. */
  python: string;
  /** The environment variables to run it with. */
  env: NodeJS.ProcessEnv;
}

/** The server's settings. Arguments on the command line take precedence. */
const SERVER_CONFIG = {
  ServerApp: {
    ip: "127.0.0.1",
    allow_root: true,
    log_level: "WARN", // the address is still printed
    jpserver_extensions: { jupyter_lsp: false }, // it would search the disk for language servers
  },
  LabApp: { log_level: "WARN", extension_manager: "readonly" }, // the other kind of manager calls PyPI
  ContentsManager: { hide_globs: ["node_modules", "__pycache__", "*~"] },
  KernelSpecManager: { allowed_kernelspecs: ["longtail"] },
  MappingKernelManager: { default_kernel_name: "longtail" },
};

/** No question about news, and no check for updates. */
const LAB_DEFAULTS = { "@jupyterlab/apputils-extension:notification": { fetchNews: "false", checkForUpdates: false } };

/** The user's variables, less those that steer their own Jupyter or Python, and with ours in their place. */
export function privateEnvironment(home: string, env = process.env): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(env).filter(([name]) => !/^(JUPYTER|PYTHON(HOME|PATH)$)/i.test(name))),
    JUPYTER_CONFIG_DIR: join(home, "jupyter", "config"),
    JUPYTER_DATA_DIR: join(home, "jupyter", "data"),
    JUPYTER_RUNTIME_DIR: join(home, "jupyter", "runtime"),
    JUPYTER_PREFER_ENV_PATH: "1",
    IPYTHONDIR: join(home, "jupyter", "ipython"),
  };
}

/** The Jupyter that serves `folder`, made or mended as need be. Once this has succeeded it needs no network. */
export function ensureJupyter(folder: string): Jupyter {
  const home = homeFor(folder);
  const venv = join(home, "python");
  return withLock(join(home, "python-lock"), () => {
    writeWhole(join(home, ".gitignore"), "*\n");
    // JupyterLab runs a CommonJS script of its own, which Node would read as a module below a package such as ours.
    writeJson(join(home, "package.json"), { type: "commonjs" });
    const python = ensurePython(venv);
    // These are written every time, since Node or this folder may have moved.
    registerKernel(prefixDataFolder(venv));
    writeJson(join(prefixDataFolder(venv), "lab", "settings", "overrides.json"), LAB_DEFAULTS);
    writeJson(join(venv, "etc", "jupyter", "jupyter_server_config.json"), SERVER_CONFIG);
    return { python, env: privateEnvironment(home) };
  });
}

/** Does whatever is missing for the notebooks in `folder` to run. */
export function setUp(folder = NOTEBOOKS): Jupyter {
  const jupyter = ensureJupyter(folder);
  withLock(join(homeFor(folder), "python-lock"), () => linkLibrary(folder));
  return jupyter;
}
