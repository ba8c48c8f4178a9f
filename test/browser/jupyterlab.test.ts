import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { skip } from "../support/chromium.js";
import { command, kernelReady, setTheme, startJupyterLab } from "../support/jupyterlab.js";
import { startKernel } from "../support/kernel.js";
import { codeCells, execute, notebookNames, notebookOf, readNotebook, serialise } from "../support/notebook.js";

const TYPED = ["<b>bold</b>", "a < b & c", "$5 or $6", "$a$", "\\(x\\) \\\\ \\$", "</script><!--", '"100%" #1'];

/** A notebook of the tests' own: two sliders, the awkward labels in every place that takes one, and a `figure`. */
const TRIAL = notebookOf(
  `import * as Plot from "@observablehq/plot";
  import { figure, plot, range, slider, table, tex } from "longtail/notebook"; const typed = ${JSON.stringify(TYPED)};`,
  `for (const name of ["p", "q"]) {
    slider(name, range(1, 5), (n) => plot({ line: (x) => n * x }, { x: { from: 0, to: 1 }, alt: name + n, height: 160 }));
  }`,
  `table(typed.map((text) => ({ text })), { caption: typed.join(" ") });
  plot(Object.fromEntries(typed.map((text, y) => [text, { y }])), { alt: typed.join(" ") });
  for (const text of typed) tex\`\${text}\`;`,
  `slider("text", typed, (text) => { table({ [text]: 1 }); plot({ [text]: { y: 1 } }, { height: 120 }); }, { start: typed[0] });`,
  `slider("k", range(1, 3), (k) => figure({
    title: typed[0], caption: typed[1], alt: "k" + k, height: 160, color: { legend: true, label: "ramp" },
    marks: [Plot.dot([[1, 1], [2, k]], { fill: (point) => point[1] })],
  }));`,
);

/** The text inside a picture, read as the browser reads it. Fails if the picture is not well-formed. */
const textsIn = (image: Locator) =>
  image.evaluate(async (element: HTMLImageElement) => {
    await element.decode();
    const svg = new DOMParser().parseFromString(await (await fetch(element.src)).text(), "image/svg+xml");
    return Array.from(svg.querySelectorAll("text"), (text) => text.textContent);
  });

/** The shares of an element that are white and that are coloured, as it appears on the screen. */
async function colours(page: Page, element: Locator) {
  const png = (await element.screenshot()).toString("base64");
  return page.evaluate(async (png) => {
    const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context?.drawImage(bitmap, 0, 0);
    const data = context?.getImageData(0, 0, bitmap.width, bitmap.height).data ?? [];
    let [white, coloured] = [0, 0];
    for (let i = 0; i < data.length; i += 4) {
      if (data[i] + data[i + 1] + data[i + 2] > 750) white += 4 / data.length;
      if (Math.abs(data[i] - data[i + 2]) > 40) coloured += 4 / data.length;
    }
    return { white, coloured };
  }, png);
}

/** Waits until MathJax has had every formula in the page's prose. */
async function typeset(page: Page) {
  await page.waitForFunction(() =>
    Array.from(document.querySelectorAll(".jp-MarkdownCell")).every((cell) => {
      const prose = cell.querySelector(".jp-RenderedMarkdown")?.cloneNode(true) as Element | undefined;
      prose?.querySelectorAll("code, mjx-container").forEach((element) => element.remove());
      return prose?.firstChild && !/\$[^$]+\$/.test(prose.textContent ?? "");
    }),
  );
}

async function assertAsTyped(page: Page) {
  const cell = page.locator(".jp-CodeCell").nth(2);
  await cell
    .locator(".jp-RenderedLatex mjx-container")
    .nth(TYPED.length - 1)
    .waitFor();
  assert.deepEqual(await cell.locator("td").allTextContents(), TYPED);
  assert.equal(await cell.locator(".longtail-table > div").textContent(), TYPED.join(" "));
  assert.equal(await cell.locator("img").getAttribute("alt"), TYPED.join(" "));
  assert.deepEqual((await textsIn(cell.locator("img"))).slice(-TYPED.length), TYPED);
  const formulas = await cell.locator("mjx-assistive-mml").allTextContents();
  assert.deepEqual(
    formulas.map((text) => text.replaceAll("\u00a0", " ")),
    TYPED,
  );
}

test("in JupyterLab", { skip }, async (t) => {
  const lab = await startJupyterLab();
  t.after(lab.stop);

  for (const name of notebookNames(process.env.NOTEBOOK?.split(","))) {
    await t.test(`${name} shows every figure and formula before it is trusted or run`, async (t) => {
      const page = await lab.open(name);
      t.after(() => command(page, "notebook:shutdown-kernel").finally(() => page.close()));
      const notebook = readNotebook(join(lab.folder, name));
      await page
        .locator(".jp-Cell")
        .nth(notebook.cells.length - 1)
        .waitFor({ state: "attached" });
      await typeset(page);
      const outputs = codeCells(notebook).flatMap(({ outputs = [] }) =>
        outputs.map((output) => ("data" in output ? output.data : {})),
      );
      const html = outputs.map((data) => data["text/html"]?.replace(/<script>[^]*<\/script>/, "")).join("");
      const images = page.locator(".jp-OutputArea img");
      const figures = html.split("<img ").length - 1;
      if (figures > 0) await images.nth(figures - 1).waitFor({ state: "attached" });
      for (const image of await images.all()) assert.ok((await textsIn(image)).length > 0);
      const formulas = outputs.filter((data) => data["text/latex"]).length;
      if (formulas > 0)
        await page
          .locator(".jp-RenderedLatex mjx-container")
          .nth(formulas - 1)
          .waitFor({ state: "attached" });
      // MathJax shows a command that it does not know in red, without calling it an error.
      assert.deepEqual(await page.locator('merror, mtext[mathcolor="red"]').allTextContents(), []);
    });
  }

  await t.test("a reader sees plots in both themes, then edits a parameter and gets a new result", async (t) => {
    const page = await lab.open("02-one-point.ipynb");
    t.after(() => page.close());
    for (const theme of ["Dark", "Light"] as const) {
      await setTheme(page, theme);
      const { white, coloured } = await colours(page, page.locator(".longtail-plot img").first());
      assert.ok(white > 0.5 && coloured > 0.01, `${theme}: ${white} white, ${coloured} coloured`);
    }
    await kernelReady(page);
    await page.locator(".jp-CodeCell .cm-content").first().click();
    await page.keyboard.press("Shift+Enter");
    const cell = page.locator(".jp-CodeCell").nth(1);
    const shown = (value: number) => cell.locator("td", { hasText: value.toPrecision(6) }).waitFor();
    await shown(1 / Math.sqrt(2 * Math.PI));
    await cell.locator(".cm-line", { hasText: "const N = 2" }).click();
    await page.keyboard.press("End");
    await page.keyboard.press("Shift+Home");
    await page.keyboard.insertText("const N = 7;");
    await page.keyboard.press("Shift+Enter");
    await shown(-1 / Math.sqrt(7 * Math.PI));
  });

  const kernel = await startKernel();
  writeFileSync(join(lab.folder, "trial.ipynb"), serialise(await execute(TRIAL, kernel).finally(kernel.stop)));
  const page = await lab.open("trial.ipynb");
  const [first, second, third, fourth] = [0, 1, 2, 3].map((i) => page.locator(".jp-Notebook .longtail-slider").nth(i));
  const showing = (slider: Locator, alt: string) => slider.locator(`img[alt="${alt}"]`).waitFor();

  await t.test("an untrusted slider is a still that says to run the cell", async () => {
    await showing(first, "p3");
    assert.match(await first.innerText(), /^\s*p = 3\s+A still. Run the cell .* to move it.\s*$/);
    assert.ok(await first.locator("input").isDisabled());
  });

  await t.test("an untrusted figure shows its title, legend and caption", async () => {
    await page.locator(".jp-CodeCell").nth(4).scrollIntoViewIfNeeded();
    await showing(fourth, "k2");
    const texts = await textsIn(fourth.locator("img"));
    assert.deepEqual([texts[0], texts.includes("ramp"), texts.at(-1)], [TYPED[0], true, TYPED[1]]);
    assert.ok((await colours(page, fourth.locator("img"))).coloured > 0.005, "The ramp is painted");
  });

  await t.test("awkward labels appear as typed, before and after Run All", async () => {
    await assertAsTyped(page);
    await kernelReady(page);
    await command(page, "notebook:run-all-cells");
    await assertAsTyped(page);
    for (const text of TYPED.slice(1)) {
      await third.locator("input").press("ArrowRight");
      await third
        .getByRole("rowheader", { name: text, exact: true })
        .or(third.getByRole("cell", { name: text, exact: true }))
        .waitFor();
      assert.equal(await third.locator("output").textContent(), `text = ${text}`);
      assert.equal((await textsIn(third.locator("img"))).at(-1), text);
    }
  });

  await t.test("a slider moves a figure, whose axes and legend hold still", async () => {
    const texts = await textsIn(fourth.locator("img"));
    await fourth.locator("input").press("End");
    await showing(fourth, "k3");
    assert.deepEqual(await textsIn(fourth.locator("img")), texts);
    assert.ok((await colours(page, fourth.locator("img"))).coloured > 0.005, "The ramp is painted");
  });

  await t.test("dragging a slider changes its figure, but neither its axes nor the other slider", async () => {
    assert.doesNotMatch(await first.innerText(), /Run the cell/);
    const [ticks, picture] = [await textsIn(first.locator("img")), await first.locator("img").screenshot()];
    const input = first.locator("input");
    const { width = 0, height = 0 } = (await input.boundingBox()) ?? {};
    await input.dragTo(input, { targetPosition: { x: width - 2, y: height / 2 } });
    await showing(first, "p5");
    assert.deepEqual(await textsIn(first.locator("img")), ticks);
    assert.notDeepEqual(await first.locator("img").screenshot(), picture);
    assert.deepEqual(
      [await first.innerText(), await second.innerText()].map((text) => text.trim()),
      ["p = 5", "q = 3"],
    );
  });

  await t.test("a slider answers to the keyboard", async () => {
    await second.locator("input").click();
    for (const [key, n] of [
      ["ArrowLeft", 2],
      ["ArrowDown", 1],
      ["End", 5],
      ["Home", 1],
      ["ArrowUp", 2],
    ] as const) {
      await page.keyboard.press(key);
      await showing(second, `q${n}`);
    }
    await showing(first, "p5");
  });

  await t.test("a second view of the same output has a slider of its own", async () => {
    await command(page, "notebook:create-output-view");
    const copy = page.locator(".jp-LinkedOutputView .longtail-slider").first();
    await copy.locator("input").press("Home");
    await showing(copy, "p1");
    assert.equal(await first.locator("output").textContent(), "p = 5");
  });
});
