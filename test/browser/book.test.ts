/** `longtail export`, read in Chromium from disk, with no network, on a phone's width. */
import assert from "node:assert/strict";
import fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { launchChromium, skip } from "../support/chromium.js";
import { type Cell, codeCells, htmlOf, isFolded, notebookNames, readNotebook, serialise } from "../support/notebook.js";
import { newFolder, refusal, run } from "../support/terminal.js";

declare const MathJax: { startup: { promise: Promise<void> } };

const PHONE = { width: 360, height: 740 };
const LONGTAIL = [process.execPath, join(PACKAGE_ROOT, "dist", "lab", "cli.js")];
const env = { LONGTAIL_HOME: process.env.LONGTAIL_HOME };

const prose = (source: string): Cell => ({ cell_type: "markdown", metadata: {}, source });
const save = (file: string, ...cells: Cell[]) => fs.writeFileSync(file, serialise({ cells, metadata: {} }));

const DOT = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

/** A reader's own notebook, in a folder of its own, with what nbconvert alone would get wrong. */
const MINE = join("week 1", "50% #1 é.ipynb");
const MY_CELLS: Cell[] = [
  prose("# Mine & &lt;b&gt;\n\n[Back](../02-one-point.ipynb#Exercises) [Data](my%20data.csv) ![Sketch](sketch.svg)"),
  prose("| size | cost |\n|---|---|\n| $|f| < 1$ | \\$5 or \\$6 |"),
  {
    cell_type: "code",
    metadata: { jupyter: { source_hidden: true } },
    source: "// Draws <i>nothing</i>\nconst hidden = '$a$';",
    outputs: [{ output_type: "stream", name: "stdout", text: "\u001b[33m42\u001b[39m <b> $as saved$\n" }],
  },
  // Kinds of cell that we do not publish ourselves.
  ...([
    { cell_type: "raw", metadata: {}, source: "if a<b <!-- $c$" },
    { ...prose("My answer\n\nForty-two"), metadata: { jupyter: { source_hidden: true } } },
    {
      ...prose('<img alt="Pasted" src="attachment:dot.gif" width="9">'),
      attachments: { "dot.gif": { "image/gif": DOT } },
    },
  ] as Cell[]),
];

/** The text of the page's prose and formulas that MathJax has left as TeX. */
const rawTex = (page: Page) =>
  page.evaluate(() =>
    Array.from(document.querySelectorAll(".jp-RenderedMarkdown, .jp-RenderedLatex")).flatMap((cell) => {
      const copy = cell.cloneNode(true) as Element;
      copy.querySelectorAll("code, pre, mjx-container").forEach((element) => element.remove());
      return copy.textContent.match(/\$[^$]+\$|\\[a-z]+|[\uFDD0\uFDD1]/g) ?? [];
    }),
  );

const pageWidth = (page: Page) => page.evaluate(() => document.documentElement.scrollWidth);

const brokenPictures = (page: Page) =>
  page.evaluate(async () => {
    await Promise.allSettled(Array.from(document.images, (image) => image.decode()));
    return Array.from(document.images).flatMap((image) => (image.naturalWidth > 0 ? [] : image.alt));
  });

test("the exported book", { skip }, async (t) => {
  const folder = newFolder("reader");
  await run([...LONGTAIL, "copy"], folder);
  fs.mkdirSync(join(folder, "week 1"));
  save(join(folder, MINE), ...MY_CELLS);
  save(join(folder, "index.ipynb"), prose("No heading"));
  fs.writeFileSync(
    join(folder, "week 1", "sketch.svg"),
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  );
  const said = await run([...LONGTAIL, "export"], folder, env);
  assert.equal(
    said.split("\n").at(-1),
    `Exported ${notebookNames().length + 2} notebooks. Open ${pathToFileURL(join(folder, "html", "index.html"))}`,
  );

  // The book is read elsewhere, so that it can lean on nothing beside it.
  const book = join(newFolder("phone"), "book");
  fs.cpSync(join(folder, "html"), book, { recursive: true });
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage({ viewport: PHONE, offline: true });
  page.setDefaultTimeout(120_000);
  const troubles: string[] = [];
  page.on("request", (request) => /^(file|data):/.test(request.url()) || troubles.push(request.url()));
  page.on("requestfailed", (request) => troubles.push(request.url()));
  page.on("pageerror", (error) => troubles.push(error.message));
  const link = (name: string) => page.getByRole("link", { name, exact: true }).first();
  async function open(name: string) {
    await page.goto(pathToFileURL(join(book, name)).href);
    await page.evaluate(() => MathJax.startup.promise.then(() => {}));
  }

  await t.test("the index leads to every notebook, and each page leads back", async () => {
    await open("index.html");
    const links = await page.locator("a").evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
    const pages = [...[...notebookNames(), "index.ipynb.ipynb"].sort(), MINE];
    assert.deepEqual(
      links.map((href) => fileURLToPath(href)),
      pages.map((name) => join(book, name.replace(/ipynb$/, "html"))),
    );
    assert.equal(await pageWidth(page), PHONE.width);
    await link("Mine & <b>").click();
    await page.waitForURL(/week%201/);
    assert.equal(await page.title(), "Mine & <b>");
    await link("Contents").click();
    await page.waitForURL(pathToFileURL(join(book, "index.html")).href);
  });

  for (const name of notebookNames(process.env.NOTEBOOK?.split(","))) {
    await t.test(`${name} has its maths, figures, sliders, folds and links, and fits a phone`, async () => {
      const notebook = readNotebook(join(folder, name));
      const html = htmlOf(notebook).map((output) => output.replace(/<script>[^]*<\/script>/, ""));
      const count = (pattern: RegExp) => html.join("").match(pattern)?.length ?? 0;
      await open(name.replace(/ipynb$/, "html"));
      assert.deepEqual(await rawTex(page), []);
      assert.deepEqual(await page.locator('merror, mtext[mathcolor="red"]').allTextContents(), []);
      assert.equal(await page.locator(".jp-OutputArea img").count(), count(/<img /g));
      assert.deepEqual(await brokenPictures(page), []);

      const sliders = await page.locator(".longtail-slider").all();
      assert.equal(sliders.length, count(/type="range"/g));
      for (const slider of sliders) {
        const [input, frame] = [
          slider.locator("input"),
          await slider.locator(".longtail-frame > *").first().elementHandle(),
        ];
        const label = await slider.locator("output").textContent();
        await input.press((await input.inputValue()) === "0" ? "End" : "Home");
        await page.waitForFunction((old) => !old?.isConnected, frame);
        assert.notEqual(await slider.locator("output").textContent(), label);
      }

      assert.equal(await page.locator("details.folded").count(), codeCells(notebook).filter(isFolded).length);
      assert.equal(await page.locator("details p:visible, details pre:visible").count(), 0);
      const answers = page.locator("details", { has: page.locator("summary", { hasText: "Worked answer" }) });
      if ((await answers.count()) > 0) {
        await answers.first().locator("summary").first().click();
        assert.ok(await answers.first().locator("p, pre").first().isVisible());
      }
      await page.locator("details").evaluateAll((all) => all.forEach((fold) => fold.setAttribute("open", "")));
      assert.equal(await pageWidth(page), PHONE.width);

      const links = await page.locator("a").evaluateAll((all: HTMLAnchorElement[]) => all.map(({ href }) => href));
      for (const url of links.map((href) => new URL(href)).filter(({ pathname }) => /\.(html|ipynb)$/.test(pathname))) {
        if (url.protocol !== "file:") continue;
        assert.match(url.pathname, /\.html$/);
        assert.ok(
          fs.readFileSync(url, "utf8").includes(url.hash && `id="${decodeURIComponent(url.hash.slice(1))}"`),
          url.href,
        );
      }
    });
  }

  await t.test("a reader's own notebook is shown as it was saved", async () => {
    await open(MINE.replace(/ipynb$/, "html"));
    assert.equal(await page.locator("td mjx-assistive-mml").textContent(), "|f|<1");
    assert.equal(await page.locator("td").last().innerText(), "$5 or $6");
    assert.deepEqual(await brokenPictures(page), []);
    assert.equal(await link("Data").getAttribute("href"), "../../week%201/my%20data.csv");
    assert.equal((await page.locator(".jp-OutputArea").innerText()).trim(), "42 <b> $as saved$");
    const code = page.locator("pre", { hasText: "const hidden = '$a$';" });
    assert.ok(!(await code.isVisible()));
    await page.locator("summary", { hasText: "// Draws <i>nothing</i>" }).click();
    assert.ok(await code.isVisible());
    assert.ok(await page.locator("pre", { hasText: "if a<b <!-- $c$" }).isVisible());
    assert.ok(await page.getByAltText("Pasted").isVisible());
    assert.ok(!(await page.getByText("Forty-two").isVisible()));
    await page.locator("summary", { hasText: "My answer" }).click();
    assert.ok(await page.getByText("Forty-two").isVisible());
    await link("Back").click();
    await page.waitForURL(/02-one-point\.html#Exercises$/);
    assert.equal(await page.locator(":target").textContent(), "Exercises");
  });

  await t.test("no page asked the network for anything, or failed", () => assert.deepEqual(troubles, []));
});

test("a second export follows the notebooks, names a damaged one, and touches nothing of the reader's", async () => {
  const folder = newFolder("reader");
  const read = (name: string) => fs.readFileSync(join(folder, "html", name), "utf8");
  for (const name of ["a", "b"]) save(join(folder, `${name}.ipynb`), prose("First thoughts"));
  await run([...LONGTAIL, "export", folder], PACKAGE_ROOT, env);

  fs.writeFileSync(join(folder, "html", "own.html"), "mine");
  save(join(folder, "a.ipynb"), prose("Second thoughts"));
  fs.rmSync(join(folder, "b.ipynb"));
  fs.writeFileSync(join(folder, "merged.ipynb"), "<<<<<<< HEAD");
  assert.match(await refusal([...LONGTAIL, "export"], folder, env), /^Left out merged\.ipynb: it is not valid JSON/);
  assert.match(read("a.html"), /Second thoughts/);
  assert.deepEqual(fs.readdirSync(join(folder, "html")).sort(), [
    "a.html",
    "index.html",
    "longtail-assets",
    "own.html",
  ]);

  save(join(folder, "own.ipynb"), prose("A notebook of that name"));
  assert.match(await refusal([...LONGTAIL, "export"], folder, env), /own\.html is not from an earlier export: move it/);
  assert.equal(read("own.html"), "mine");
});
