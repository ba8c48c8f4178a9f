/** A global install of longtail, used from a Jupyter, a tslab and a JupyterHub that it did not set up. */
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { findPython } from "../../notebooks/kit/lab/python.js";
import { launchChromium, skip } from "../support/chromium.js";
import { freePorts } from "../support/ports.js";
import { assertRan, PROBE, runAllAndSave, runCell } from "../support/server.js";
import { newFolder, NPM_INSTALL, PATH, run, start, tarball } from "../support/terminal.js";

const FIRST = "00-start-here.ipynb";
const RECIPE = fs.readFileSync(join(import.meta.dirname, "jupyterhub_config.py"), "utf8");
const [npmPrefix, venv] = [newFolder("global"), newFolder("their jupyter")];
const python = join(venv, "bin", "python");
const read = (...path: string[]) => fs.readFileSync(join(...path), "utf8");

/** The environment of a user with an empty home and the two installations on their PATH. */
function newUser() {
  const unset = ["XDG_DATA_HOME", "JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR", "JUPYTER_PATH"].map((name) => [
    name,
    undefined,
  ]);
  const env = { HOME: newFolder("home"), PATH: `${venv}/bin:${npmPrefix}/bin:${PATH}` };
  return { ...env, ...(Object.fromEntries(unset) as object) };
}

before(async () => {
  const packages = [await tarball(), "tslab@1.0.22", "configurable-http-proxy@5"];
  await run([...NPM_INSTALL, "--global", "--prefix", npmPrefix, ...packages], npmPrefix);
  await run([findPython(), "-m", "venv", "."], venv);
  await run([python, "-m", "pip", "install", "--no-compile", "jupyterhub==6.1.1", "jupyterlab==4.6.7"], venv);
});

test("longtail kernel registers for the user a kernel that works in any folder, and says how to remove it", async () => {
  const user = newUser();
  const kernels = async () => await run(["jupyter", "kernelspec", "list"], user.HOME, user);
  const said = await run(["longtail", "kernel"], user.HOME, user);
  assert.match(await kernels(), /^ +longtail +.*home é/m);
  const elsewhere = newFolder("elsewhere");
  assert.equal(await runCell(python, elsewhere, PROBE, user), "0.5");
  assert.deepEqual(fs.readdirSync(elsewhere), []);

  const [removal] = /jupyter kernelspec remove longtail$/.exec(said) ?? assert.fail(said);
  await run([...removal.split(" "), "-y"], user.HOME, user);
  assert.doesNotMatch(await kernels(), /^ +longtail /m);
});

test("copies run on a tslab of the reader's own, in their folder with its data, and below it", async () => {
  const user = newUser();
  await run(["tslab", "install", "--user", "--python", python], user.HOME, user);
  await run(["longtail", "copy", "course"], user.HOME, user);
  const folder = join(user.HOME, "course");
  fs.mkdirSync(join(folder, "below"));
  fs.copyFileSync(join(folder, FIRST), join(folder, "below", FIRST));
  const files = ["11-measured-data.ipynb", join("below", FIRST)];
  await run(["jupyter", "execute", "--kernel_name=tslab", "--timeout=300", "--inplace", ...files], folder, user);
  for (const file of files) assertRan(join(folder, file));
});

test(
  "on a JupyterHub set up by the recipe, two users each run a notebook in a copy of their own",
  { skip },
  async (t) => {
    const admin = newUser();
    const said = await run(["longtail", "kernel", "--prefix", venv], admin.HOME, admin);
    assert.ok(said.includes(join(venv, "share", "jupyter", "kernels", "longtail")));

    // Besides the recipe: free ports on loopback, and a log-in and homes that need no accounts on this machine.
    const [site, hub, proxy] = (await freePorts(3)).map((port) => `http://127.0.0.1:${port}`);
    const [homes, password] = [newFolder("homes"), randomUUID()];
    const settings = {
      "JupyterHub.bind_url": site,
      "JupyterHub.hub_bind_url": hub,
      "ConfigurableHTTPProxy.api_url": proxy,
      "JupyterHub.authenticator_class": "dummy",
      "DummyAuthenticator.password": password,
      "JupyterHub.spawner_class": "simple",
      "SimpleLocalProcessSpawner.home_dir_template": join(homes, "{username}"),
      "Spawner.args": ["--allow-root", "--LabApp.expose_app_in_browser=True", "--LabApp.extension_manager=readonly"],
      "Spawner.http_timeout": 180,
    };
    const lines = Object.entries(settings).map(([name, value]) => `c.${name} = ${JSON.stringify(value)}\n`);
    fs.writeFileSync(join(admin.HOME, "jupyterhub_config.py"), RECIPE + lines.join(""));
    const job = start(["jupyterhub"], admin.HOME, admin);
    t.after(() => job.stop());
    await job.says(/JupyterHub is now running/);

    const browser = await launchChromium();
    t.after(() => browser.close());
    for (const user of ["first", "second"]) {
      const page = await browser.newPage();
      await page.goto(site);
      await page.fill("[name=username]", user);
      await page.fill("[name=password]", password);
      await page.click("#login_submit");
      await page.waitForURL(`${site}/user/${user}/lab/**`, { timeout: 180_000 });
      // The second user's copy is as published, though the first has saved theirs by now.
      const copy = join(homes, user, "longtail", FIRST);
      assert.equal(read(copy), read(NOTEBOOKS, FIRST));
      const copied = fs.statSync(copy).mtimeMs;
      await runAllAndSave(page);
      assert.ok(fs.statSync(copy).mtimeMs > copied);
      assertRan(copy);
      await page.close();
    }
  },
);
