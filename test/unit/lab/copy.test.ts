import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { copyNotebooks, freshCopy, report } from "../../../notebooks/kit/lab/notebooks.js";
import { NOTEBOOKS } from "../../../notebooks/kit/lab/paths.js";
import { notebookNames } from "../../support/notebook.js";

const scratch = fs.mkdtempSync(join(tmpdir(), "longtail-copy-"));
after(() => fs.rmSync(scratch, { recursive: true }));
const newFolder = () => fs.mkdtempSync(join(scratch, "é "));
const read = (...path: string[]) => fs.readFileSync(join(...path), "utf8");
const released = (name: string, text: string) => ({ name, content: Buffer.from(text), original: Buffer.from(text) });

const [A, B] = ["01-a.ipynb", "02-b.ipynb"];
const release = (text: string) => [A, B].map((name) => released(name, text));
const copy = (folder: string, text: string) => [...copyNotebooks(folder, release(text)).values()];

test("a newer version replaces an untouched notebook and keeps a changed one, and says which", () => {
  const folder = newFolder();
  assert.deepEqual(copy(folder, "v1"), ["copied", "copied"]);
  assert.deepEqual(copy(folder, "v1"), ["current", "current"]);
  fs.writeFileSync(join(folder, B), "mine");
  assert.deepEqual(copy(folder, "v1"), ["current", "kept"]);
  const [updated, kept, hint] = report(folder, copyNotebooks(folder, release("v2")));
  assert.match(updated, /^Updated 01-a\.ipynb/);
  assert.match(kept, /^Kept 02-b\.ipynb as it is.*there is a newer one/);
  assert.match(hint, /longtail -- fresh ".*02-b\.ipynb"/);
  assert.deepEqual(copy(folder, "v3"), ["updated", "outdated"]);
  assert.deepEqual([read(folder, A), read(folder, B)], ["v3", "mine"]);
});

test("with no sound record of what was copied, nothing is replaced", () => {
  for (const record of ["", "null", "[1]", "{}"]) {
    const folder = newFolder();
    copy(folder, "v1");
    fs.writeFileSync(join(folder, ".longtail-notebooks.json"), record);
    assert.deepEqual(copy(folder, "v2"), ["kept", "kept"]);
    assert.equal(read(folder, A), "v1");
  }
});

test("a folder or a link under a notebook's name is left alone", () => {
  const folder = newFolder();
  fs.mkdirSync(join(folder, A));
  fs.symlinkSync(join(folder, "gone"), join(folder, B), "junction");
  assert.deepEqual(copy(folder, "v1"), ["kept", "kept"]);
});

test("edits that were copied out of a checkout survive its being reset", () => {
  const folder = newFolder();
  copyNotebooks(folder, [{ name: A, content: Buffer.from("mine"), original: Buffer.from("v1") }]);
  assert.deepEqual(copy(folder, "v1"), ["kept", "copied"]);
  assert.equal(read(folder, A), "mine");
});

test("a fresh copy overwrites nothing, not even an earlier fresh copy", () => {
  const folder = newFolder();
  fs.writeFileSync(join(folder, B), "mine");
  assert.equal(freshCopy(join(folder, B), release("v1")), join(folder, "02-b-fresh.ipynb"));
  assert.equal(freshCopy(join(folder, "02"), release("v2")), join(folder, "02-b-fresh-2.ipynb"));
  const texts = [B, "02-b-fresh.ipynb", "02-b-fresh-2.ipynb"].map((name) => read(folder, name));
  assert.deepEqual(texts, ["mine", "v1", "v2"]);
  for (const name of ["0", "03"]) {
    assert.throws(() => freshCopy(join(folder, name), release("v1")), /does not name one notebook of 01-a/);
  }
});

test("every notebook, scratch among them, and every data file is copied, and nothing of the kit", () => {
  const folder = newFolder();
  copyNotebooks(folder);
  const data = fs.readdirSync(join(NOTEBOOKS, "data")).map((name) => join("data", name));
  assert.deepEqual(fs.readdirSync(folder).sort(), [".longtail-notebooks.json", ...notebookNames(), "data"].sort());
  for (const name of ["scratch.ipynb", ...data]) assert.equal(read(folder, name), read(NOTEBOOKS, name));
  assert.equal(freshCopy(join(folder, "scratch")), join(folder, "scratch-fresh.ipynb"));
});

const DATA = "data/decay.csv";
const withData = (text: string) => [released(A, "notebook"), released(DATA, text)];

test("a data file is renewed while it is ours, and never once it is the reader's", () => {
  const folder = newFolder();
  copyNotebooks(folder, [released(A, "notebook")]);
  assert.deepEqual(report(folder, copyNotebooks(folder, withData("v1"))), [`Copied ${DATA} to ${folder}.`]);
  assert.equal(copyNotebooks(folder, withData("v2")).get(DATA), "updated");
  fs.writeFileSync(join(folder, DATA), "mine");
  assert.match(report(folder, copyNotebooks(folder, withData("v3")))[0], /^Kept data.decay\.csv .* changed it; there/);
  assert.equal(read(folder, DATA), "mine");
  assert.equal(freshCopy(join(folder, DATA), withData("v3")), join(folder, "data", "decay-fresh.csv"));
  assert.equal(read(folder, "data", "decay-fresh.csv"), "v3");
});

test("a reader's own data file, or a file called data, is left alone", () => {
  const [first, second] = [newFolder(), newFolder()];
  fs.mkdirSync(join(first, "data"));
  fs.writeFileSync(join(first, DATA), "mine");
  fs.writeFileSync(join(second, "data"), "mine");
  assert.equal(copyNotebooks(first, withData("v1")).get(DATA), "kept");
  assert.deepEqual(report(second, copyNotebooks(second, withData("v1"))), [
    `Copied 1 notebook to ${second}.`,
    `Left out ${DATA}, since your data is not a folder.`,
  ]);
  assert.deepEqual([read(first, DATA), read(second, "data")], ["mine", "mine"]);
});

/** A notebook laid out as release 1.0.0 wrote it. `more` is what a kernel has added to its language_info. */
const notebook = (prose: string, more = "") => `{
 "cells": [
  {
   "cell_type": "markdown",
   "id": "a1",
   "metadata": {},
   "source": [
    "${prose}"
   ]
  }
 ],
 "metadata": {
  "language_info": {
   "codemirror_mode": {
    "mode": "typescript",
    "name": "javascript",
    "typescript": true
   },
   "file_extension": ".ts",
   "mimetype": "text/typescript",
   "name": "typescript"${more}
  }
 },
 "nbformat": 4,
 "nbformat_minor": 5
}
`;
const version = (number: string) => `,\n   "version": "${number}"`;

/** A folder to which release 1.0.0 copied a notebook on ∫ f, and which holds `saved` today. */
function fromFirstRelease(saved: string) {
  const folder = newFolder();
  const record = { [A]: createHash("sha256").update(notebook("∫ f")).digest("hex") };
  fs.writeFileSync(join(folder, ".longtail-notebooks.json"), JSON.stringify(record));
  fs.writeFileSync(join(folder, A), saved);
  return folder;
}

test("a copy from the first release is renewed if it differs only in language_info, and kept if edited too", () => {
  const newer = notebook("newer", version("3.7.2"));
  const opened = notebook("∫ f", version("3.7.2"));
  const { metadata, ...rest } = JSON.parse(opened);
  for (const saved of [opened, notebook("∫ f"), opened.replace(/"language_info": \{[^]*?\n {2}\}/, "")]) {
    const folder = fromFirstRelease(saved);
    assert.equal(copyNotebooks(folder, [released(A, newer)]).get(A), "updated");
    assert.equal(read(folder, A), newer);
  }
  const titled = JSON.stringify({ ...rest, metadata: { ...metadata, title: "Mine" } }, null, 1);
  for (const saved of [notebook("∫ g", version("3.7.2")), titled, opened.slice(0, -9), "null"]) {
    const folder = fromFirstRelease(saved);
    assert.equal(copyNotebooks(folder, [released(A, newer)]).get(A), "outdated");
    assert.equal(read(folder, A), saved);
  }
});

test("a copy of today's that another kernel has opened is renewed, and so is one opened in the checkout", () => {
  const [today, opened] = [notebook("today", version("3.7.2")), notebook("today", version("9"))];
  const [first, second] = [newFolder(), newFolder()];
  copyNotebooks(first, [released(A, today)]);
  fs.writeFileSync(join(first, A), opened);
  copyNotebooks(second, [{ name: A, content: Buffer.from(opened), original: Buffer.from(today) }]);
  for (const folder of [first, second]) {
    assert.equal(copyNotebooks(folder, [released(A, notebook("newer", version("3.7.2")))]).get(A), "updated");
  }
});
