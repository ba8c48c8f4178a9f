/**
 * What has to happen before the compiler is there: check Node, install the npm packages, build dist/.
 *
 *   node bootstrap.cjs          does whatever is out of date
 *   node bootstrap.cjs build    the same, but always compiles
 *   node bootstrap.cjs prepare  leaves node_modules as it finds it, for when npm itself is installing or packing
 *
 * The syntax is kept to what Node 6 can parse, so that an old Node gets advice and no syntax error.
 */
"use strict";
const { spawnSync } = require("child_process");
const { createHash } = require("crypto");
const fs = require("fs");
const path = require("path");

/** Right only for the source of this file, which is what builds. Its copy in dist/ just lends its exports. */
const ROOT = path.resolve(__dirname, "..", "..", "..");
const WORK = path.join(ROOT, ".longtail");
const DIST = path.join(ROOT, "dist");
const SOURCES = ["src", path.join("notebooks", "kit")];

/** Paths in dist/ that users' kernels, commands and pages hold, and the compiled file that each stands for. */
const FIXED_PATHS = {
  "index.js": "./src/index.js",
  "formula/index.js": "../notebooks/kit/formula/index.js",
  "notebook/index.js": "../notebooks/kit/notebook/index.js",
  "lab/cli.js": "../notebooks/kit/lab/cli.js",
  "lab/kernel.js": "../notebooks/kit/lab/kernel.js",
};

/** No set-up takes this long, so an older claim on a lock is a leftover whose process number has been reused. */
const CLAIM_LIFETIME_MS = 30 * 60 * 1000;

/**
 * Throws unless this Node can `require` an ES module, which is how a notebook cell loads the library.
 * @param {string} version
 */
function checkNode(version = process.versions.node) {
  const [major, minor] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new Error(
    `longtail needs Node 20.19+ or 22.12+ and this is ${version}: install a current one from https://nodejs.org and try again.`
  );
}

/**
 * Whether the process that left this claim, a file named by its number, is still at work.
 * @param {string} claim
 */
function isLive(claim) {
  const pid = Number(path.basename(claim));
  try {
    process.kill(pid, 0);
    // On Linux a killed process that nobody has collected still answers, but has no command line.
    if (process.platform === "linux" && fs.readFileSync(`/proc/${pid}/cmdline`).length === 0) return false;
    return Date.now() - fs.statSync(claim).mtimeMs < CLAIM_LIFETIME_MS;
  } catch (_gone) {
    return false;
  }
}

/**
 * Runs `action` while no other process does so for the same folder. Each leaves a claim and then looks for others,
 * so two cannot both go ahead, and one that was killed blocks nobody.
 * @template T
 * @param {string} folder
 * @param {() => T} action
 * @returns {T}
 */
function withLock(folder, action) {
  const mine = path.join(folder, String(process.pid));
  for (let tries = 0; ; tries++) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(mine, "");
    const claims = fs.readdirSync(folder).map((name) => path.join(folder, name));
    if (!claims.some((claim) => claim !== mine && isLive(claim))) break;
    fs.rmSync(mine);
    if (tries === 3)
      console.log(`Waiting for another longtail to finish setting up (if there is none, delete ${folder})…`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100 + 400 * Math.random());
  }
  try {
    return action();
  } finally {
    fs.rmSync(mine, { force: true });
  }
}

/**
 * Runs a command with its output sent to a log, and tells whether it succeeded. Ctrl-C is not reported as a failure.
 * @param {string[]} command
 * @param {string} log
 * @param {import("child_process").SpawnSyncOptions} options
 */
function runLogged(command, log, options = {}) {
  const output = fs.openSync(log, "w");
  const result = spawnSync(command[0], command.slice(1), Object.assign({ stdio: ["ignore", output, output] }, options));
  fs.closeSync(output);
  if (result.signal === "SIGINT") process.exit(130);
  return result.status === 0;
}

/** Whether node_modules holds what the lockfile asks for. npm writes its own record last, so a cut-off install has none. */
function packagesAreCurrent() {
  /** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
  const packages = (file) => JSON.parse(fs.readFileSync(path.join(ROOT, file), "utf8")).packages;
  try {
    const installed = packages("node_modules/.package-lock.json");
    return Object.entries(packages("package-lock.json")).every(([place, wanted]) => {
      if (place === "" || (wanted.optional && !installed[place])) return true;
      return installed[place].version === wanted.version && fs.existsSync(path.join(ROOT, place, "package.json"));
    });
  } catch (_missing) {
    return false;
  }
}

function installPackages() {
  console.log("Installing the npm packages…");
  const script = process.env.npm_execpath || "";
  const npm = /npm-cli\.js$/.test(script) ? [process.execPath, script] : ["npm"];
  // Every native part comes ready built, so no package needs to run a script.
  const command = npm.concat("ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
  const log = path.join(WORK, "npm.log");
  if (!runLogged(command, log, { cwd: ROOT, shell: npm.length === 1 && process.platform === "win32" })) {
    throw new Error(
      `The npm packages could not be installed: check your connection and try again (details in ${log}).`
    );
  }
}

/** A hash of everything that the build reads. */
function sourceHash() {
  const sources = SOURCES.flatMap((folder) =>
    fs
      .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
      .map((name) => path.join(folder, name))
  );
  const files = sources.filter((name) => /(^|[\\/])[^.\\/][^\\/]*\.(ts|cjs)$/.test(name));
  const hash = createHash("sha256");
  for (const file of files.concat("tsconfig.json", "package-lock.json").sort()) {
    hash.update(`${file}\0`).update(fs.readFileSync(path.join(ROOT, file)));
  }
  return hash.digest("hex");
}

/**
 * Compiles into an empty folder and then swaps it in: nothing stale lingers, and a failure keeps the last good build.
 * @param {boolean} always
 */
function build(always) {
  const hash = sourceHash();
  const stamp = path.join(DIST, ".source-hash");
  if (!always && fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === hash) return;

  console.error("Building the library…"); // not on stdout, which `npm pack` keeps for the tarball's name
  const fresh = path.join(WORK, "dist");
  fs.rmSync(fresh, { recursive: true, force: true });
  const tsc = [require.resolve("typescript/bin/tsc"), "--outDir", fresh];
  const result = spawnSync(process.execPath, tsc, { cwd: ROOT, stdio: "inherit" });
  if (result.signal === "SIGINT") process.exit(130);
  if (result.status !== 0)
    throw new Error("The build failed: mend the errors above, or undo your change to the source.");

  // TypeScript lets CommonJS code import only declarations that are themselves marked as CommonJS.
  for (const name of fs.readdirSync(fresh, { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".d.ts")) fs.cpSync(path.join(fresh, name), path.join(fresh, "commonjs", name));
  }
  fs.writeFileSync(path.join(fresh, "commonjs", "package.json"), '{ "type": "commonjs" }\n');
  for (const [name, target] of Object.entries(FIXED_PATHS)) {
    fs.mkdirSync(path.dirname(path.join(fresh, name)), { recursive: true });
    fs.writeFileSync(path.join(fresh, name), `#!/usr/bin/env node\nexport * from "${target}";\n`, { mode: 0o755 });
  }
  fs.writeFileSync(path.join(fresh, path.basename(stamp)), hash);
  fs.rmSync(stamp, { force: true });
  fs.rmSync(DIST, { recursive: true, force: true });
  fs.renameSync(fresh, DIST);
}

module.exports = { checkNode, runLogged, withLock };

if (require.main === module) {
  const mode = process.argv[2];
  try {
    checkNode();
    withLock(path.join(WORK, "build-lock"), () => {
      const hasCompiler = fs.existsSync(path.join(ROOT, "node_modules", "typescript"));
      if (mode === "prepare" ? !hasCompiler : !packagesAreCurrent()) installPackages();
      build(mode === "build");
    });
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
