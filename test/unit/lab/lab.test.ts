import assert from "node:assert/strict";
import { execFile, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { Linter } from "eslint";
import { checkNode, filesIn, remove, withLock } from "../../../notebooks/kit/lab/bootstrap.cjs";
import { userDataFolder } from "../../../notebooks/kit/lab/kernelspec.js";
import { linkLibrary } from "../../../notebooks/kit/lab/links.js";
import { PACKAGE_ROOT } from "../../../notebooks/kit/lab/paths.js";
import { explainPipFailure, findPython } from "../../../notebooks/kit/lab/python.js";
import { privateEnvironment } from "../../../notebooks/kit/lab/setup.js";

const BOOTSTRAP = join(PACKAGE_ROOT, "notebooks", "kit", "lab", "bootstrap.cjs");
const scratch = fs.mkdtempSync(join(tmpdir(), "longtail-lab-"));
after(() => fs.rmSync(scratch, { recursive: true }));
const newFolder = () => fs.mkdtempSync(join(scratch, "é "));
const read = (...path: string[]) => fs.readFileSync(join(...path), "utf8");

test("only a Node that can require an ES module is accepted", () => {
  for (const version of ["20.19.0", "20.20.2", "22.12.0", "23.0.0", "24.1.0", "100.0.0"]) checkNode(version);
  for (const version of ["6.17.1", "18.20.4", "20.18.3", "21.7.3", "22.11.0"]) {
    assert.throws(() => checkNode(version), new RegExp(`needs Node 20.19\\+ or 22.12\\+ and this is ${version}`));
  }
});

test("the first script uses no syntax newer than 2015, so an old Node reaches its advice", () => {
  assert.deepEqual(new Linter().verify(read(BOOTSTRAP), { languageOptions: { ecmaVersion: 2015 } }), []);
});

test("a lock lets one process through at a time", async () => {
  const folder = newFolder();
  const script = `const fs = require("fs");
    require(process.argv[1]).withLock("lock", () => {
      fs.appendFileSync("log", "(");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
      fs.appendFileSync("log", ")");
    });`;
  const run = () => promisify(execFile)(process.execPath, ["-e", script, BOOTSTRAP], { cwd: folder, timeout: 60_000 });
  await Promise.all([run(), run(), run(), run()]);
  assert.equal(read(folder, "log"), "()()()()");
});

test("a lock is not held by a process that was killed, or by an action that threw", () => {
  const folder = newFolder();
  const script = `require(process.argv[1]).withLock(".", () => process.kill(process.pid, "SIGKILL"))`;
  spawnSync(process.execPath, ["-e", script, BOOTSTRAP], { cwd: folder });
  assert.equal(fs.readdirSync(folder).length, 1);
  assert.throws(() => withLock(folder, () => assert.fail("reached")), /reached/);
  assert.ok(!fs.existsSync(join(folder, String(process.pid))));
});

/** A program that answers as a Python of this version would. */
function fakePython(version: string, hasVenv = true) {
  const file = join(newFolder(), "python");
  const script = `#!/bin/sh\ncase "$*" in *ensurepip*) exit ${hasVenv ? 0 : 1};; *) echo ${version};; esac\n`;
  fs.writeFileSync(file, script, { mode: 0o755 });
  return file;
}

test(
  "a usable Python is preferred to any other, and each lack has its own advice",
  { skip: process.platform === "win32" },
  () => {
    const [missing, ancient, old] = [join(scratch, "none"), fakePython("2.7"), fakePython("3.9")];
    const [bare, good] = [fakePython("3.11", false), fakePython("3.10")];
    assert.equal(findPython([missing, ancient, old, bare, good]), good);
    assert.throws(() => findPython([missing]), /needs Python 3\.10 or newer and none was found/);
    assert.throws(() => findPython([old, ancient]), /needs Python 3\.10 or newer and this is 3\.9:/);
    assert.throws(() => findPython([old, bare]), /lacks its venv module.*apt install python3\.11-venv/);
  },
);

test("none of the user's Jupyter variables reaches the private Jupyter", () => {
  const theirs = { JUPYTER_TOKEN: "", JUPYTERLAB_DIR: "x", JUPYTER_DATA_DIR: "x", PYTHONPATH: "x", LANG: "fr" };
  const env = privateEnvironment("home", theirs);
  assert.deepEqual([env.JUPYTER_TOKEN, env.JUPYTERLAB_DIR, env.PYTHONPATH], [undefined, undefined, undefined]);
  assert.deepEqual([env.JUPYTER_DATA_DIR, env.LANG], [join("home", "jupyter", "data"), "fr"]);
});

test("a user's kernels go where Jupyter looks for them on each system", () => {
  assert.equal(userDataFolder({}, "linux", "h"), join("h", ".local", "share", "jupyter"));
  assert.equal(userDataFolder({ XDG_DATA_HOME: "x" }, "linux", "h"), join("x", "jupyter"));
  assert.equal(userDataFolder({ XDG_DATA_HOME: "x" }, "darwin", "h"), join("h", "Library", "Jupyter"));
  assert.equal(userDataFolder({ APPDATA: "a" }, "win32", "h"), join("a", "jupyter"));
  assert.equal(userDataFolder({ JUPYTER_DATA_DIR: "d" }, "darwin", "h"), resolve("d"));
});

test("a broken or foreign link to the library is mended, and a real package is left alone", () => {
  const folder = newFolder();
  const link = join(folder, "node_modules", "longtail");
  fs.mkdirSync(join(folder, "node_modules", "mathjs"), { recursive: true });
  fs.writeFileSync(join(folder, "node_modules", "mathjs", "package.json"), "theirs");
  const other = newFolder();
  fs.writeFileSync(join(other, "package.json"), "other");
  for (const target of [join(scratch, "gone"), other]) {
    fs.symlinkSync(target, link, "junction");
    linkLibrary(folder);
    assert.equal(fs.realpathSync(link), PACKAGE_ROOT);
    fs.unlinkSync(link);
  }
  assert.equal(read(other, "package.json"), "other");
  assert.equal(read(folder, "node_modules", "mathjs", "package.json"), "theirs");
});

test("remove takes a dangling link and a whole folder, and spares what a link leads to", () => {
  const [folder, elsewhere] = [newFolder(), newFolder()];
  fs.writeFileSync(join(elsewhere, "file"), "theirs");
  fs.mkdirSync(join(folder, "below"));
  fs.symlinkSync(elsewhere, join(folder, "below", "link"), "junction");
  fs.symlinkSync(join(folder, "gone"), join(folder, "dangling"), "junction");
  for (const name of ["dangling", "below", "never there"]) remove(join(folder, name));
  assert.deepEqual(fs.readdirSync(folder), []);
  assert.equal(read(elsewhere, "file"), "theirs");
});

test("a folder's files are listed without what is hidden or installed", () => {
  const folder = newFolder();
  for (const name of ["b", "a/c", ".hidden/d", "a/.e", "node_modules/f"]) {
    fs.mkdirSync(join(folder, name, ".."), { recursive: true });
    fs.writeFileSync(join(folder, name), "");
  }
  assert.deepEqual(filesIn(folder), ["a/c", "b"]);
});

test("pip's failure is blamed on the connection only when it may be the connection", () => {
  const none = (name: string) => `ERROR: No matching distribution found for ${name}\n`;
  const retry = "WARNING: Retrying (Retry(total=0)) after connection broken by 'NewConnectionError'\n";
  for (const log of [none("jupyterlab==4.6.7"), retry + none("tornado>=6.2.0"), "ReadTimeoutError"]) {
    assert.match(explainPipFailure(log), /check your connection/);
  }
  for (const log of [none("pyyaml>=5.3"), "ERROR: ResolutionImpossible: for help visit"]) {
    assert.match(explainPipFailure(log), /not ready built for this Python and machine: set LONGTAIL_PYTHON/);
  }
  assert.match(explainPipFailure("OSError: [Errno 28] No space left on device"), /free some disk space/);
});
