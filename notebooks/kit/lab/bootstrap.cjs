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
const KIT = path.join("notebooks", "kit");

/** The kinds of source file: those that are compiled, and those that go into dist/ as they are. */
const [COMPILED, COPIED] = [/\.(ts|cjs)$/, /\.(py|j2|css)$/];

/** Paths in dist/ that users' kernels, commands and pages hold, and the compiled file that each stands for. */
const FIXED_PATHS = {
  "index.js": "./src/index.js",
  "formula/index.js": "../notebooks/kit/formula/index.js",
  "notebook/index.js": "../notebooks/kit/notebook/index.js",
  "lab/cli.js": "../notebooks/kit/lab/cli.js",
  "lab/kernel.js": "../notebooks/kit/lab/kernel/index.js",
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
 * Removes a file, a link or a whole folder, if it is there. Node's own `rmSync` will not do: in 24.12 it leaves a
 * dangling link in place, and like `cpSync` it garbles a non-ASCII path on Windows.
 * @param {string} place
 */
function remove(place) {
  const found = fs.lstatSync(place, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isDirectory()) return fs.unlinkSync(place);
  for (const name of fs.readdirSync(place)) remove(path.join(place, name));
  fs.rmdirSync(place);
}

/**
 * The files in a folder and below it, as paths from that folder with forward slashes, in order. It passes over what
 * is hidden and what npm has installed, and follows no link to a folder.
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(folder) {
  const entries = fs.readdirSync(folder, { withFileTypes: true });
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(path.join(folder, entry.name)).map((name) => `${entry.name}/${name}`) : entry.name
    )
    .sort();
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
    remove(mine);
    if (tries === 3)
      console.log(`Waiting for another longtail to finish setting up (if there is none, delete ${folder})…`);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100 + 400 * Math.random());
  }
  try {
    return action();
  } finally {
    remove(mine);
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

/** The sources of the library and the kit, as paths from the root. */
function sourceFiles() {
  const files = ["src", KIT].flatMap((top) => filesIn(path.join(ROOT, top)).map((name) => path.join(top, name)));
  return files.filter((name) => COMPILED.test(name) || COPIED.test(name));
}

/** A hash of everything that the build reads. */
function sourceHash() {
  const hash = createHash("sha256");
  for (const file of sourceFiles().concat("tsconfig.json", "package-lock.json")) {
    hash.update(`${file}\0`).update(fs.readFileSync(path.join(ROOT, file)));
  }
  return hash.digest("hex");
}

/**
 * A reader's `npm install` in notebooks/ may put another mathjs, say, between the kit and our own packages. So while
 * the compiler runs, a link in the kit lets it find ours first.
 * @param {string} outDir
 */
function compile(outDir) {
  const link = path.join(ROOT, KIT, "node_modules");
  remove(link);
  fs.symlinkSync(path.join(ROOT, "node_modules"), link, "junction");
  const tsc = [require.resolve("typescript/bin/tsc", { paths: [ROOT] }), "--outDir", outDir];
  const result = spawnSync(process.execPath, tsc, { cwd: ROOT, stdio: "inherit" });
  remove(link);
  if (result.signal === "SIGINT") process.exit(130);
  if (result.status !== 0)
    throw new Error("The build failed: mend the errors above, or undo your change to the source.");
}

/**
 * Adds to the compiler's output what it does not write itself.
 * @param {string} outDir
 */
function complete(outDir) {
  /** @type {(name: string, content: string | Buffer, mode?: number) => void} */
  const write = (name, content, mode) => {
    fs.mkdirSync(path.dirname(path.join(outDir, name)), { recursive: true });
    fs.writeFileSync(path.join(outDir, name), content, { mode });
  };
  // TypeScript lets CommonJS code import only declarations that are themselves marked as CommonJS.
  for (const name of filesIn(outDir).filter((name) => name.endsWith(".d.ts"))) {
    write(`commonjs/${name}`, fs.readFileSync(path.join(outDir, name)));
  }
  write("commonjs/package.json", '{ "type": "commonjs" }\n');
  for (const name of sourceFiles().filter((name) => COPIED.test(name))) {
    write(name, fs.readFileSync(path.join(ROOT, name)));
  }
  for (const [name, target] of Object.entries(FIXED_PATHS)) {
    write(name, `#!/usr/bin/env node\nexport * from "${target}";\n`, 0o755);
  }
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
  remove(fresh);
  compile(fresh);
  complete(fresh);
  fs.writeFileSync(path.join(fresh, path.basename(stamp)), hash);
  remove(stamp);
  remove(DIST);
  fs.renameSync(fresh, DIST);
  // npm installs into the nearest folder that has one of these. Without it, a reader in notebooks/ would change ours.
  fs.mkdirSync(path.join(ROOT, "notebooks", "node_modules"), { recursive: true });
}

module.exports = { checkNode, filesIn, remove, runLogged, withLock };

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
