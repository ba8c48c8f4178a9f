/** JupyterLab and all that it needs come ready built for the machines that readers have. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { findPython, JUPYTERLAB } from "../../notebooks/kit/lab/python.js";
import { newFolder, run } from "../support/terminal.js";

const folder = newFolder("wheels");

/** Each machine, the oldest Python that has wheels for it, and a package that only its system needs. */
const MACHINES = [
  ["x86_64-apple-darwin", "3.10", "appnope"],
  ["aarch64-apple-darwin", "3.10", "appnope"],
  ["x86_64-pc-windows-msvc", "3.10", "pywinpty"],
  ["aarch64-pc-windows-msvc", "3.12", "pywinpty"],
];
const NEWEST_PYTHON = "3.14";

before(async () => {
  // pip's --platform picks other wheels, but still asks of this machine which packages are needed. uv does both.
  await run([findPython(), "-m", "venv", "."], folder);
  await run([join(folder, "bin", "python"), "-m", "pip", "install", "uv==0.13.15"], folder);
  writeFileSync(join(folder, "wanted.txt"), JUPYTERLAB);
});

for (const [machine, oldest, ownPackage] of MACHINES) {
  test(`JupyterLab resolves to wheels on ${machine}`, async () => {
    for (const version of [oldest, NEWEST_PYTHON]) {
      const target = ["--python-platform", machine, "--python-version", version];
      const options = ["--only-binary", ":all:", "--native-tls", "--no-python-downloads", "--cache-dir", "cache"];
      const chosen = await run(
        [join(folder, "bin", "uv"), "pip", "compile", "wanted.txt", ...target, ...options],
        folder,
      );
      assert.match(chosen, new RegExp(`^${ownPackage}==`, "m"));
    }
  });
}
