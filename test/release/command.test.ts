/** Both promises, for the command: its released forms work, and a folder that release 1 filled loses nothing. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { NOTEBOOKS, PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";

const read = (...path: string[]) => readFileSync(join(...path), "utf8");
const longtail = (...args: string[]) =>
  execFileSync(process.execPath, [join(PACKAGE_ROOT, "dist", "lab", "cli.js"), ...args], {
    encoding: "utf8",
    timeout: 120_000,
  });

function newFolder(t: TestContext) {
  const folder = mkdtempSync(join(tmpdir(), "longtail-release-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

test("copy reads release 1's record: it renews an untouched notebook and keeps an edited one", (t) => {
  const folder = newFolder(t);
  const [untouched, edited] = ["01-the-long-tail.ipynb", "02-one-point.ipynb"];
  const record: Record<string, string> = {};
  for (const name of [untouched, edited]) {
    const released = read(import.meta.dirname, "1", name);
    writeFileSync(join(folder, name), released);
    record[name] = createHash("sha256").update(released).digest("hex");
  }
  writeFileSync(join(folder, ".longtail-notebooks.json"), JSON.stringify(record));
  const theirs = read(folder, edited).replace("const N = 2;", "const N = 7;");
  writeFileSync(join(folder, edited), theirs);

  longtail("copy", folder);
  assert.ok(read(folder, untouched) === read(NOTEBOOKS, untouched), "The untouched notebook is renewed");
  longtail("fresh", join(folder, edited));
  assert.ok(read(folder, edited) === theirs, "The edited notebook is kept");
  assert.ok(JSON.parse(read(folder, "02-one-point-fresh.ipynb")).cells.length > 0);
});

test("kernel --prefix registers the kernel under its released name and path", (t) => {
  const prefix = newFolder(t);
  longtail("kernel", "--prefix", prefix);
  const { argv } = JSON.parse(read(prefix, "share", "jupyter", "kernels", "longtail", "kernel.json"));
  assert.ok(argv.includes(join(PACKAGE_ROOT, "dist", "lab", "kernel.js")), `${argv}`);
});

test("--version gives the version, and --help every released command and variable", () => {
  assert.equal(longtail("--version").trim(), JSON.parse(read(PACKAGE_ROOT, "package.json")).version);
  const help = longtail("--help");
  for (const words of [
    "longtail lab",
    "longtail copy",
    "longtail fresh",
    "longtail kernel",
    "LONGTAIL_PYTHON",
    "LONGTAIL_HOME",
  ]) {
    assert.ok(help.includes(words), words);
  }
});
