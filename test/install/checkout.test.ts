/** The life of one fresh clone, from its first `npm start`. Each test leaves it as the next one needs it. */
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { after, before, test, type TestContext } from "node:test";
import { launchChromium, skip } from "../support/chromium.js";
import { command } from "../support/jupyterlab.js";
import { notebookOf, serialise } from "../support/notebook.js";
import { assertRan, connect, FOR_TESTS, PROBE, runAllAndSave, runCell } from "../support/server.js";
import {
  descendants,
  GIT,
  newFolder,
  NPM_INSTALL,
  processes,
  refusal,
  repository,
  run,
  start,
  until,
} from "../support/terminal.js";

const FIRST = "00-start-here.ipynb";
const NPM_START = ["npm", "start", "--silent", "--"];
let upstream: string;
let clone = newFolder("clone");
const python = () => join(clone, ".longtail", "python", "bin", "python");
const read = (...path: string[]) => fs.readFileSync(join(...path), "utf8");

/** A stand-in for the network that serves nothing, and notes what it was asked for. */
const requests: unknown[] = [];
const network = createServer((request, response) => {
  requests.push(request.url);
  response.writeHead(404).end();
}).on("connect", (request, socket) => {
  requests.push(request.url);
  socket.destroy();
});
let offline: NodeJS.ProcessEnv;

before(async () => {
  upstream = await repository();
  await run(["git", "clone", upstream, "."], clone);
  await once(network.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(network.address() as AddressInfo).port}`;
  const npm = { npm_config_registry: url, npm_config_cache: newFolder("cache"), npm_config_update_notifier: "false" };
  const pip = { PIP_INDEX_URL: url, PIP_EXTRA_INDEX_URL: url, PIP_FIND_LINKS: url };
  offline = { ...npm, ...pip, http_proxy: url, https_proxy: url };
});
after(() => network.close());

function npmStart(t: TestContext, env: NodeJS.ProcessEnv = {}, ...args: string[]) {
  const job = start([...NPM_START, ...args, ...FOR_TESTS], clone, env);
  t.after(() => job.stop());
  return job;
}

test("an old Node gets one sentence, before anything is installed", async () => {
  const pretend = join(newFolder("old node"), "version.cjs");
  fs.writeFileSync(pretend, `Object.defineProperty(process.versions, "node", { value: "18.20.4" });`);
  const said = await refusal([process.execPath, "--require", pretend, "notebooks/kit/lab/bootstrap.cjs"], clone);
  assert.match(said, /^longtail needs Node 20\.19\+ or 22\.12\+ and this is 18\.20\.4: install/);
  assert.ok(!fs.existsSync(join(clone, "node_modules")));
});

test("a failed download from npm gets one sentence", async () => {
  assert.match(await refusal(NPM_START, clone, offline), /^The npm packages could not be installed: check your conn/);
});

test("an npm install that was cut off is done again, and npm run build only builds", async (t) => {
  const job = npmStart(t);
  await until("a package", () => job.ended || fs.existsSync(join(clone, "node_modules", "typescript", "package.json")));
  await job.stop("SIGKILL");
  assert.match(await run(["npm", "run", "build"], clone), /Installing the npm packages…\nBuilding the library…$/);
  assert.ok(fs.existsSync(join(clone, "dist", "index.js")));
  assert.ok(!fs.existsSync(join(clone, ".longtail", "python")));
});

test("a missing Python gets one sentence", async () => {
  const said = await refusal([process.execPath, "dist/lab/cli.js", "lab"], clone, { PATH: "", LONGTAIL_PYTHON: "" });
  assert.match(said, /^JupyterLab needs Python 3\.10 or newer and none was found: install/);
});

test("a failed download from PyPI gets one sentence", async () => {
  assert.match(await refusal(NPM_START, clone, offline), /^JupyterLab could not be downloaded: check your connection/);
});

test("two starts at once repair a Python set-up that was cut off, and do the work once", async (t) => {
  const cut = npmStart(t);
  await until("pip", () => cut.ended || read(clone, ".longtail", "python.log").includes("Installing collected"));
  await cut.stop("SIGKILL");

  const jobs = [npmStart(t), npmStart(t)];
  for (const server of await Promise.all(jobs.map(connect))) await server.request(`api/contents/${FIRST}`);
  assert.equal(jobs.filter(({ output }) => output.includes("Downloading JupyterLab")).length, 1);
});

test("a later start repeats nothing and uses no network, and Ctrl-C leaves no process behind", async (t) => {
  requests.length = 0;
  const job = npmStart(t, offline);
  const { url, request } = await connect(job);
  assert.match(job.output, /^Starting JupyterLab/);
  assert.equal(url.pathname, `/lab/tree/${FIRST}`);
  const beforeKernel = descendants(job.pid).length;
  await request("api/kernels", { name: "longtail" });
  const family = descendants(job.pid);
  assert.ok(family.length > beforeKernel);
  await job.stop();
  await until("every process to end", () => !family.some((pid) => processes().has(pid)), 10_000);
  assert.doesNotMatch(job.output, /Traceback|Error/);
  assert.deepEqual(requests, []);
  assert.equal(await run(["git", "status", "--porcelain"], clone), "");
});

test("the file browser leaves out the kit, and shows a learner's own folder of that name", async (t) => {
  const mine = newFolder("mine");
  for (const place of [join(clone, "notebooks", "week 1"), mine]) fs.mkdirSync(join(place, "kit"), { recursive: true });
  const [ours, theirs] = await Promise.all([connect(npmStart(t, offline)), connect(npmStart(t, offline, mine))]);
  const listing = async ({ request }: typeof ours, path = "") => {
    const { content } = await (await request(`api/contents/${path}`)).json();
    return content
      .flatMap(({ name, type }: { name: string; type: string }) => (type === "directory" ? name : []))
      .sort();
  };
  assert.deepEqual(await listing(ours), ["data", "week 1"]);
  assert.deepEqual(await listing(ours, "week 1"), ["kit"]);
  assert.deepEqual(await listing(theirs), ["data", "kit"]);
});

test("export needs no network, and leaves git clean", async () => {
  assert.match(
    await run(["npm", "run", "longtail", "export"], clone, offline),
    /^Exported \d+ notebooks\. Open file:/m,
  );
  assert.match(read(clone, "notebooks", "html", "00-start-here.html"), /<img [^>]*data:image\/svg\+xml/);
  assert.equal(await run(["git", "status", "--porcelain"], clone), "");
});

test("a reader's npm install in notebooks/, even of a package that the kit uses, harms neither the build nor git", async () => {
  const notebooks = join(clone, "notebooks");
  // The kit would not compile against this one's types.
  await run([...NPM_INSTALL, "@observablehq/plot@0.6.5"], notebooks);
  assert.match(read(notebooks, "package.json"), /@observablehq\/plot/);
  await run(["npm", "run", "build"], clone, offline);
  assert.equal(await run(["git", "status", "--porcelain"], clone), "");
  assert.equal(await runCell(python(), notebooks, PROBE), "0.5");
});

test("the server also stops when npm alone is told to", async (t) => {
  const job = npmStart(t);
  await connect(job);
  process.kill(job.pid, "SIGTERM");
  await until("the server to end", () => job.ended, 60_000);
});

/** A home whose own Jupyter is open to the network with no token, and a way to tell whether anything in it changed. */
function carelessUser() {
  const home = newFolder("home");
  const settings = `c.ServerApp.ip = "0.0.0.0"\nc.IdentityProvider.token = ""\nc.ServerApp.token = ""\n`;
  fs.mkdirSync(join(home, ".jupyter"));
  for (const app of ["", "_server", "_lab"])
    fs.writeFileSync(join(home, ".jupyter", `jupyter${app}_config.py`), settings);
  const env = {
    ...offline,
    HOME: home,
    JUPYTER_TOKEN: "",
    JUPYTER_CONFIG_PATH: join(home, ".jupyter"),
    JUPYTER_RUNTIME_DIR: join(home, "runtime"),
    JUPYTERLAB_WORKSPACES_DIR: join(home, "workspaces"),
  };
  const names = () => fs.readdirSync(home, { recursive: true, encoding: "utf8" }).sort();
  return { env, contents: () => names().map((name) => [name, fs.statSync(join(home, name)).mtimeMs]) };
}

test("loopback and the token hold whatever the user's own Jupyter says", async (t) => {
  const { url } = await connect(npmStart(t, carelessUser().env));
  assert.equal(url.hostname, "127.0.0.1");
  assert.match(url.searchParams.get("token") ?? "", /^[0-9a-f]{32,}$/);
  assert.equal((await fetch(`${url.origin}/api/contents`)).status, 403);
  const runtime = join(clone, ".longtail", "jupyter", "runtime");
  const records = fs.readdirSync(runtime).filter((name) => /^jpserver-\d+\.json$/.test(name));
  assert.deepEqual(
    records.map((name) => JSON.parse(read(runtime, name)).hostname),
    ["127.0.0.1"],
  );
});

test(
  "the printed address opens the first notebook with no pop-up, and the user's Jupyter is untouched",
  { skip },
  async (t) => {
    requests.length = 0;
    const user = carelessUser();
    const untouched = user.contents();
    const job = npmStart(t, user.env);
    const browser = await launchChromium();
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto((await connect(job)).url.href);
    await runAllAndSave(page);
    assertRan(join(clone, "notebooks", FIRST));
    assert.equal(await page.locator(".jp-Dialog, .Toastify__toast").count(), 0);
    assert.ok(!(await page.locator(".jp-DirListing-itemText").allInnerTexts()).includes("node_modules"));
    await job.stop();
    assert.deepEqual(user.contents(), untouched);
    assert.deepEqual(requests, []);
  },
);

test("a change to src reaches an open notebook by npm run build and Restart Kernel", { skip }, async (t) => {
  const notebook = notebookOf(`import * as library from "longtail/notebook";\nconsole.log("answer" in library);`);
  fs.writeFileSync(join(clone, "notebooks", "try.ipynb"), serialise(notebook));
  const { url } = await connect(npmStart(t));
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url.origin}/lab/workspaces/try/tree/try.ipynb${url.search}`);
  await runAllAndSave(page);
  const output = page.locator(".jp-OutputArea-output");
  assert.equal((await output.innerText()).trim(), "false");

  fs.appendFileSync(join(clone, "src", "index.ts"), "export const answer = 42;\n");
  await run(["npm", "run", "build"], clone);
  await Promise.all([command(page, "notebook:restart-run-all"), page.locator(".jp-Dialog .jp-mod-accept").click()]);
  await output.filter({ hasText: "true" }).waitFor();
});

test("a failed build keeps the last good one, and a deleted source leaves dist", async () => {
  const update = [process.execPath, "notebooks/kit/lab/bootstrap.cjs"];
  const [source, built] = [join(clone, "src", "extra.ts"), join(clone, "dist", "src", "extra.js")];
  fs.writeFileSync(source, "export const extra: number = 1;\n");
  await run(update, clone);
  fs.writeFileSync(source, "export const extra: string = 2;\n");
  assert.match(await refusal(update, clone), /^The build failed/);
  assert.match(read(built), /extra = 1/);
  fs.rmSync(source);
  await run(update, clone);
  assert.ok(!fs.existsSync(built));
});

test("an edit to the kit is built at the next start", async () => {
  for (const [source, built, line] of [
    ["notebook/index.ts", "notebook/index.js", "export const edited = 1;"],
    ["lab/book/book.css", "lab/book/book.css", "/* edited */"],
  ]) {
    fs.appendFileSync(join(clone, "notebooks", "kit", source), `${line}\n`);
    await run([process.execPath, "notebooks/kit/lab/bootstrap.cjs"], clone);
    assert.ok(read(clone, "dist", "notebooks", "kit", built).includes(line));
  }
});

test("edits move to a folder of one's own, where an update leaves them and renews the rest", async (t) => {
  const edit = (folder: string, name: string, word: string) =>
    fs.writeFileSync(join(folder, "notebooks", name), serialise(notebookOf(`// ${word}`)));
  const [mine, second] = [newFolder("mine"), "02-one-point.ipynb"];
  edit(clone, FIRST, "my edit");
  await run(["npm", "run", "longtail", "--", "fresh", `notebooks/${FIRST}`], clone);
  assert.equal(read(clone, "notebooks", "00-start-here-fresh.ipynb"), read(upstream, "notebooks", FIRST));
  await run(["npm", "run", "longtail", "--", "copy", mine], clone);

  for (const name of [FIRST, second]) edit(upstream, name, "newer");
  await run([...GIT, "commit", "-am", "Update"], upstream);
  await run(["git", "restore", "notebooks"], clone);
  await run(["git", "pull"], clone);
  const job = npmStart(t, offline, mine);
  const { request } = await connect(job);
  assert.match(job.output, /Updated 02-one-point\.ipynb.*\nKept 00-start-here\.ipynb/);
  assert.match(await (await request(`api/contents/${FIRST}`)).text(), /my edit/);
  assert.match(read(mine, second), /newer/);
});

test("after npm ci and a move of the clone, it starts with no network and cells find the library", async (t) => {
  await run(["npm", "ci", "--prefer-offline", "--no-audit"], clone);
  const mine = newFolder("mine");
  await run(["npm", "run", "longtail", "copy", mine], clone);
  const moved = join(newFolder("moved"), "longtail");
  fs.renameSync(clone, moved);
  clone = moved;
  assert.equal(fs.realpathSync(join(clone, "notebooks", "node_modules", "longtail")), clone);

  // The links in a folder of one's own lead nowhere by now. This is the Node whose `rmSync` cannot remove such a link.
  const node24 = newFolder("node");
  await run([...NPM_INSTALL, "--prefix", ".", "--ignore-scripts=false", "node@24.12.0"], node24);
  await run([join(node24, "node_modules", ".bin", "node"), "dist/lab/cli.js", "copy", mine], clone);
  assert.equal(fs.realpathSync(join(mine, "node_modules", "longtail")), clone);

  const job = npmStart(t, offline);
  await connect(job);
  assert.match(job.output, /^Starting JupyterLab/);
  assert.equal(await runCell(python(), join(clone, "notebooks"), PROBE), "0.5");
});

test("npm test names a skipped test, and fails on it when told to or on a failing one", async () => {
  const file = join("test", "unit", "sample.test.ts");
  const write = (body: string) => fs.writeFileSync(join(clone, file), `import { test } from "node:test";\n${body}`);
  write(`test("a sample", { skip: "no browser" }, () => {});`);
  assert.match(await run(["npm", "test", "--", file], clone), /^SKIPPED a sample \(no browser\)$/m);
  assert.equal(await refusal(["npm", "test", "--", file, "--no-skips"], clone), "No test may be skipped in this run.");
  write(`test("a sample", () => Promise.reject("wrong"));`);
  assert.equal(await start(["npm", "test", "--", file], clone).done, 1);
});
