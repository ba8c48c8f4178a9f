/** longtail installed in an empty folder, as a command and as a library. */
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { NOTEBOOKS, PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { launchChromium, skip } from "../support/chromium.js";
import { notebookNames } from "../support/notebook.js";
import { connect, FOR_TESTS, PROBE, runCell } from "../support/server.js";
import { newFolder, NPM_INSTALL, refusal, repository, run, start, tarball } from "../support/terminal.js";

const project = newFolder("project");
const installed = join(project, "node_modules", "longtail");
const longtail = join(project, "node_modules", ".bin", "longtail");
const cahiers = join(newFolder("learner"), "mes cahiers à moi");
const home = join(cahiers, ".longtail");
const python = join(home, "python", "bin", "python");
const DATA = join("data", "decay.csv");
const read = (...path: string[]) => fs.readFileSync(join(...path), "utf8");
const notebooksIn = (folder: string) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(".ipynb"))
    .sort();

/** ∫ e^(−x) sin x dx from 0 to ∞, which is ½. */
const HALF = `integrate((x) => Math.exp(-x), { weight: "sin" }).value`;
const assertHalf = (value: unknown) => assert.ok(Math.abs(Number(value) - 0.5) < 1e-10, String(value));

before(async () => {
  // No script may be needed: npm is moving towards running none that the user has not approved.
  await run([...NPM_INSTALL, "--ignore-scripts", "--prefix", ".", await tarball()], project);
});

test("the tarball holds the build, the notebooks and their data, and no sources or tests", () => {
  const top = fs.readdirSync(installed).filter((name) => !["README.md", "node_modules"].includes(name));
  assert.deepEqual(top.sort(), ["LICENSE", "dist", "notebooks", "package.json"]);
  assert.deepEqual(fs.readdirSync(join(installed, "notebooks")).sort(), [...notebookNames(), "data"].sort());
  assert.deepEqual(fs.readdirSync(join(installed, "notebooks", "data")), fs.readdirSync(join(NOTEBOOKS, "data")));
});

test("--help names every command, and --version gives the package's", async () => {
  const help = await run([longtail, "--help"], project);
  for (const command of ["lab", "copy", "fresh", "export", "kernel"]) assert.ok(help.includes(`longtail ${command} `));
  assert.equal(await run([longtail, "--version"], project), JSON.parse(read(PACKAGE_ROOT, "package.json")).version);
});

test("a wrong command or argument gets a short error, and nothing is written", async () => {
  const folder = newFolder("empty");
  const file = join(project, "package.json");
  const cases: [string[], RegExp][] = [
    [["labb"], /^Unknown command "labb": see longtail --help\.$/],
    [["copy", "a", "b"], /^Unexpected argument "b"/],
    [["copy", "--force"], /^Unexpected argument "--force"/],
    [["copy", file], /package\.json is a file/],
    [["copy", join(file, "below")], /package\.json.* is a file/],
    [["lab", "02-one-point.ipynb"], /is a file/],
    [["fresh"], /^Name the notebook/],
    [["fresh", "99"], /^"99" does not name one notebook/],
    [["export"], /^There are no notebooks in /],
    [["export", "missing"], /^There is no folder .*missing\.$/],
    [["export", file], /package\.json is a file/],
    [["kernel", "--prefix"], /^--prefix needs a path/],
    [["kernel", "--prefx", "a"], /^Unexpected argument "--prefx"/],
  ];
  for (const [args, message] of cases)
    assert.match(await refusal([longtail, ...args], folder, { HOME: folder }), message);
  assert.deepEqual(fs.readdirSync(folder), []);
});

test("copy needs no Python, and a newer version leaves an edited notebook beside a fresh one", async (t) => {
  const folder = join(newFolder("learner"), "cours d'été $HOME");
  const withoutPython = (...args: string[]) => run([process.execPath, longtail, ...args], project, { PATH: "" });
  const names = notebookNames();
  assert.equal(await withoutPython("copy", folder), `Copied ${names.length} notebooks to ${folder}.`);
  for (const name of [...names, DATA]) assert.equal(read(folder, name), read(NOTEBOOKS, name));

  const [edited, untouched] = names;
  fs.writeFileSync(join(folder, edited), "my work");
  assert.match(await withoutPython("copy", folder), new RegExp(`^Kept ${edited} as it is`));

  for (const name of [edited, untouched]) {
    fs.writeFileSync(join(installed, "notebooks", name), "newer");
    t.after(() => fs.copyFileSync(join(NOTEBOOKS, name), join(installed, "notebooks", name)));
  }
  assert.match(await withoutPython("copy", folder), new RegExp(`^Updated ${untouched}.*\nKept ${edited}.*newer one`));
  await withoutPython("fresh", join(folder, edited));
  const texts = [edited, untouched, edited.replace(".ipynb", "-fresh.ipynb")].map((name) => read(folder, name));
  assert.deepEqual(texts, ["my work", "newer", "newer"]);
});

test("lab opens JupyterLab on any folder, and a new notebook there or below imports the library", async (t) => {
  const folder = cahiers;
  const job = start([longtail, "lab", ...FOR_TESTS, folder, "--IdentityProvider.token", "chosen"], project);
  t.after(() => job.stop());
  await job.says(/http:\/\/127\.0\.0\.1:\d+\/lab/);
  const runtime = join(home, "jupyter", "runtime");
  const record = fs.readdirSync(runtime).find((name) => /^jpserver-\d+\.json$/.test(name)) ?? "";
  const { root_dir, token } = JSON.parse(read(runtime, record));
  assert.deepEqual([root_dir, token], [folder, "chosen"]);
  assert.deepEqual(notebooksIn(folder), notebookNames());
  assert.equal(await job.stop(), 0);

  const below = join(folder, "week 1");
  fs.mkdirSync(below);
  for (const place of [folder, below]) {
    assert.equal(await runCell(python, place, PROBE), "0.5");
  }
});

test("export makes a book of that folder", async () => {
  await run([longtail, "export", cahiers], project);
  const pages = ["index.html", "longtail-assets", ...notebookNames().map((name) => name.replace(/ipynb$/, "html"))];
  assert.deepEqual(fs.readdirSync(join(cahiers, "html")).sort(), pages.sort());
  assert.match(read(cahiers, "html", "00-start-here.html"), /<img [^>]*data:image\/svg\+xml/);
});

test("a kernel that the first release registered still starts", async () => {
  const data = newFolder("their kernels");
  const argv = [process.execPath, join(installed, "dist", "lab", "kernel.js"), "{connection_file}"];
  fs.mkdirSync(join(data, "kernels", "longtail"), { recursive: true });
  fs.writeFileSync(
    join(data, "kernels", "longtail", "kernel.json"),
    JSON.stringify({ display_name: "TypeScript (longtail)", language: "typescript", argv, env: { RELEASE: "first" } }),
  );
  const cell = `${PROBE}\nconsole.log(process.env.RELEASE);`;
  assert.equal(await runCell(python, newFolder("elsewhere"), cell, { JUPYTER_PATH: data }), "0.5\nfirst");
});

test("installed from a git URL, it is built, and lab serves the folder that it was installed in", async (t) => {
  const folder = newFolder("from git");
  // npm cannot read a git URL with a space in it.
  const link = join(folder, "..", "repository.git");
  fs.symlinkSync(await repository(), link);
  await run([...NPM_INSTALL, "--prefix", ".", `git+${pathToFileURL(link)}`], folder);
  const job = start(["npx", "--no-install", "longtail", "lab", ...FOR_TESTS], folder, { LONGTAIL_HOME: home });
  t.after(() => job.stop());
  await (await connect(job)).request("api/contents/00-start-here.ipynb");
  assert.deepEqual(notebooksIn(folder), notebookNames());
  assert.equal(await runCell(python, folder, PROBE), "0.5");
  assert.equal(read(folder, DATA), read(NOTEBOOKS, DATA));
  assert.ok(!fs.existsSync(join(folder, ".longtail")));
});

test("the library runs from ESM and CommonJS with none of its dependencies present", async () => {
  const folder = newFolder("alone");
  for (const part of ["package.json", "dist"]) {
    fs.cpSync(join(installed, part), join(folder, "node_modules", "longtail", part), { recursive: true });
  }
  fs.writeFileSync(join(folder, "use.mjs"), `import { integrate } from "longtail";\nconsole.log(${HALF});`);
  fs.writeFileSync(join(folder, "use.cjs"), `const { integrate } = require("longtail");\nconsole.log(${HALF});`);
  for (const file of ["use.mjs", "use.cjs"]) assertHalf(await run([process.execPath, file], folder));
});

test("its types hold for ESM and CommonJS under each of TypeScript's ways of finding them", async () => {
  const source = `import { integrate, type Result } from "longtail";
    import { formula } from "longtail/formula";
    export const result: Result = integrate(formula("1/x"), { weight: "sin" });
    // @ts-expect-error: were the types lost, this would pass
    integrate(Math.exp, { weight: "tan" });`;
  for (const file of ["use.mts", "use.cts", "use.ts"]) fs.writeFileSync(join(project, file), source);
  const tsc = [process.execPath, join(PACKAGE_ROOT, "node_modules", "typescript", "bin", "tsc"), "--project", "."];
  for (const [module, moduleResolution, ...files] of [
    ["node16", "node16", "use.mts", "use.cts"],
    ["commonjs", "node10", "use.ts"],
    ["esnext", "bundler", "use.ts"],
  ]) {
    const compilerOptions = { module, moduleResolution, strict: true, noEmit: true, lib: ["es2020"], types: [] };
    fs.writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    assert.equal(await run(tsc, project), "");
  }
});

test("bundled for a browser, it runs in Chromium", { skip }, async (t) => {
  async function bundle(contents: string) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: project },
      bundle: true,
      minify: true,
      write: false,
    });
    return outputFiles[0].text;
  }
  const one = await bundle(`import { integrate } from "longtail"; document.title = ${HALF};`);
  const all = await bundle(`import * as all from "longtail"; window.longtail = all;`);
  const size = (data: string | Buffer) => `${(Buffer.byteLength(data) / 1000).toFixed(1)} kB`;
  t.diagnostic(`integrate alone: ${size(one)} minified, ${size(gzipSync(one))} gzipped`);
  t.diagnostic(`everything: ${size(all)} minified, ${size(gzipSync(all))} gzipped`);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: one });
  assertHalf(await page.title());
});
