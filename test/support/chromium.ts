/** The browser on PATH. Tests that need it are skipped without one, except in CI, where they fail. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];

const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);

/** The `skip` option for a test that needs the browser. */
export const skip = !executablePath && !process.env.CI && "skipped, because there is no Chromium on PATH";

export function launchChromium() {
  if (!executablePath) throw new Error("There is no Chromium on PATH, and in CI the browser tests may not be skipped");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
