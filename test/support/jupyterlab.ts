/** Real JupyterLab in Chromium, on a temporary copy of the notebooks. */
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { NOTEBOOKS, PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { launchChromium } from "./chromium.js";
import { copyData } from "./folder.js";
import { freePorts } from "./ports.js";
import { notebookNames } from "./notebook.js";

/** Generous, since it is there to end a hang. The first start also downloads JupyterLab. */
const [TIMEOUT, START_TIMEOUT] = [120_000, 600_000];

/** The little of JupyterLab's own interface that the tests use. */
declare const jupyterapp: {
  restored: Promise<void>;
  commands: { execute(command: string, args?: object): Promise<unknown> };
  shell: { currentWidget?: { sessionContext?: { session?: { kernel?: { status: string } } } } };
};

/** Does what the menu item with this command would do, and waits for it to finish. */
export async function command(page: Page, name: string, args = {}) {
  const done = page.evaluate(async ([name, args]) => void (await jupyterapp.commands.execute(name, args)), [
    name,
    args,
  ] as const);
  const late = sleep(3 * TIMEOUT, undefined, { ref: false }).then(() =>
    Promise.reject(new Error(`${name} did not finish`)),
  );
  await Promise.race([done, late]);
}

export async function kernelReady(page: Page) {
  await page.waitForFunction(() => jupyterapp.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle");
}

export async function setTheme(page: Page, theme: "Light" | "Dark") {
  await command(page, "apputils:change-theme", { theme: `JupyterLab ${theme}` });
  await page.waitForSelector(`body[data-jp-theme-name="JupyterLab ${theme}"]`, { state: "attached" });
  await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
}

export async function startJupyterLab() {
  const scratch = mkdtempSync(join(tmpdir(), "longtail-browser-"));
  const folder = mkdtempSync(join(scratch, "notebooks-"));
  for (const name of notebookNames()) copyFileSync(join(NOTEBOOKS, name), join(folder, name));
  copyData(folder);
  const [[port], token] = [await freePorts(1), randomUUID()];
  const options = [
    "--no-browser",
    `--port=${port}`,
    "--ServerApp.port_retries=0",
    `--IdentityProvider.token=${token}`,
    "--LabApp.expose_app_in_browser=True",
    // Nothing is remembered from an earlier run: no trust, no theme and no open tabs.
    `--NotebookNotary.data_dir=${scratch}`,
    `--LabApp.user_settings_dir=${join(scratch, "settings")}`,
    `--LabApp.workspaces_dir=${join(scratch, "workspaces")}`,
  ];
  const server = spawn(process.execPath, [join(PACKAGE_ROOT, "dist", "lab", "cli.js"), "lab", folder, ...options]);
  const exited = once(server, "exit");
  let log = "";
  for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));
  const stopServer = async () => {
    server.kill("SIGTERM");
    await exited;
    rmSync(scratch, { recursive: true, force: true });
  };

  const address = (path: string) => `http://127.0.0.1:${port}/${path}?token=${token}`;
  try {
    const answers = () =>
      fetch(address("api/status")).then(
        ({ ok }) => ok,
        () => false,
      );
    for (const deadline = Date.now() + START_TIMEOUT; !(await answers()); await sleep(200)) {
      if (server.exitCode !== null || Date.now() > deadline) throw new Error(`JupyterLab did not start:\n${log}`);
    }
    const browser = await launchChromium();
    return {
      folder,
      /** Opens a notebook in a window of its own. */
      async open(name: string, viewport = { width: 1200, height: 1000 }) {
        const page = await browser.newPage({ viewport });
        page.setDefaultTimeout(TIMEOUT);
        await page.goto(address(`lab/workspaces/${randomUUID()}/tree/${name}`));
        await page.waitForSelector(".jp-Notebook .jp-Cell");
        await page.evaluate(() => jupyterapp.restored.then(() => {}));
        await page.waitForSelector("#jupyterlab-splash", { state: "detached" });
        return page;
      },
      stop: () => browser.close().finally(stopServer),
    };
  } catch (error) {
    await stopServer();
    throw error;
  }
}
