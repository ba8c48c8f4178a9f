/** What must hold of a notebook's file, without running it. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import type { TestContext } from "node:test";
import { NOTEBOOKS, PACKAGE_ROOT } from "../../../notebooks/kit/lab/paths.js";
import { codeCells, htmlOf, type Notebook, proseOf, readNotebook, serialise } from "../../support/notebook.js";
import { borrowedShorthands } from "../../support/shorthands.js";

export async function testFile(t: TestContext, name: string, notebook: Notebook) {
  const text = readFileSync(join(NOTEBOOKS, name), "utf8");
  await t.test("is under 1 MB, and laid out as `npm run refresh` writes it", () => {
    assert.ok(Buffer.byteLength(text) < 1e6, `It has ${Buffer.byteLength(text)} bytes`);
    assert.ok(text === serialise(notebook), "Run `npm run refresh`");
  });
  await t.test("holds no path of any machine", () => {
    const withoutPictures = text.replace(/;base64,[\w+/=]+/g, "");
    for (const path of [PACKAGE_ROOT, `${homedir()}/`, `${tmpdir()}/`, "/home/", "/Users/", "file://"]) {
      assert.ok(!withoutPictures.includes(path), path);
    }
  });
  await t.test("writes { N: N } for a variable of an earlier cell, since a stock tslab kernel fails on { N }", () => {
    assert.deepEqual(
      codeCells(notebook).flatMap(({ source }) => borrowedShorthands(source)),
      [],
    );
  });
  await t.test("gives every picture alt text of its own", () => {
    for (const [image] of htmlOf(notebook)
      .join("")
      .replace(/<script>[^]*?<\/script>/g, "")
      .matchAll(/<img [^>]*>/g)) {
      assert.match(image.slice(0, image.indexOf(" src=")), /alt="(?!Plot of )[^"]{20}/);
    }
    assert.doesNotMatch(proseOf(notebook), /!\[\]/);
  });
  await t.test("links only to notebooks and headings that exist", () => {
    const prose = proseOf(notebook).replace(/```[^]*?```|`[^`]*`|\$\$[^]*?\$\$|\$[^$]*\$/g, "");
    for (const [, file, heading] of prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
      const path = join(NOTEBOOKS, file || name);
      assert.ok(existsSync(path) && !file.startsWith(".."), `${file} is not among the notebooks`);
      if (!heading) continue;
      const headings = [...proseOf(readNotebook(path)).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
        text.replaceAll(" ", "-"),
      );
      assert.ok(headings.includes(decodeURIComponent(heading)), `${file} has no heading ${heading}`);
    }
  });
}
