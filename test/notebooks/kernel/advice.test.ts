/** What the kernel says to a reader who is used to another language, and what it lets pass. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { PACKAGE_ROOT } from "../../../notebooks/kit/lab/paths.js";
import { codeCells, readNotebook } from "../../support/notebook.js";
import { session } from "./session.js";

const { kernel, shown, failure } = session();

test("a middle cell that is run first gets one line of advice", async () => {
  // As released, these cells all lean on earlier ones.
  const cells = codeCells(readNotebook(join(PACKAGE_ROOT, "test", "release", "1", "02-one-point.ipynb"))).slice(1);
  assert.ok(cells.length > 3);
  for (const source of [...cells.map(({ source }) => source), "const valueOf = (result: Result) => result.value;"]) {
    assert.match(await failure(source), /^\d+:\d+ - Cannot find .* Run All Above Selected Cell first\.[^\n]*$/);
  }
});

test("an assignment that Python would allow says how to declare the name", async () => {
  assert.match(await failure("e = 5; e + 1"), /^1:1 - Cannot find name 'e'\. .* Otherwise declare let e = …$/);
  await shown("const fixed = 1;");
  assert.match(await failure("fixed = 2"), /constant\. A new cell may declare it again: const fixed = …$/);
});

test("a beginner's commonest slips say what to write", async () => {
  await shown(
    'import { integrate } from "longtail/notebook"; const found = integrate((x) => 1 / x, { weight: "sin" });',
  );
  for (const cell of ["found / 2", "found + 1", "1 + found", "Math.abs(found)"])
    assert.match(await failure(cell), /\.value/);
  assert.match(await failure('integrate("1 / x", { weight: "sin" })'), /inside formula\(…\)\.$/);
  for (const body of ["x: x, y: 2 * x", '"the value": x'])
    assert.match(
      await failure(`[1, 2].map((x) => { ${body} })`),
      /^1:\d+ - An object after => needs round brackets[^\n]*$/,
    );
});

test("math says how to import it, also once something else of mathjs has been", async () => {
  await shown('import type { Complex } from "mathjs";');
  assert.match(await failure("math.gcd(4, 6)"), /add import \* as math from "mathjs"\.$/);
});

test("the names of other languages say what to write", async () => {
  assert.equal(await failure("sin(1)"), "1:1 - Cannot find name 'sin'. Write Math.sin for sin.");
  assert.match(await failure("ceil(x)"), /Math\.ceil for ceil/);
  assert.match(await failure("print(x)"), /console\.log\(…\) for print/);
  assert.match(await failure("({ pi, y: np.exp(1) })"), /Write Math\.PI for pi and Math for np\.$/);
  assert.match(await failure("tailSum"), /add import \{ tailSum \} from "longtail\/notebook"/);
  assert.doesNotMatch(await failure("toString2 + constructor"), /Math|import/);
});

test("a slip of the finger keeps the compiler's guess, and other errors stay", async () => {
  assert.match(await failure("const omega = 1; omegas"), /^1:18 - Cannot find name 'omegas'\. Did you mean 'omega'\?/);
  assert.match(await failure('sin(1);\nconst n: number = "one";'), /Math\.sin.*\n2:7 - Type 'string' is not/);
});

test("a browser's globals are not in cells or in Tab, and Node's are", async () => {
  await shown('import { plot } from "longtail/notebook"; import * as Plot from "@observablehq/plot";');
  for (const name of ["window", "document", "name", "top", "length", "alert"]) {
    assert.match(await failure(name), new RegExp(`^1:1 - Cannot find name '${name}'\\.(?!.*'dom')`));
  }
  assert.deepEqual(await kernel().complete("RadioNode"), []);
  assert.ok((await kernel().complete("setTime"))?.includes("setTimeout"));
  assert.equal(await shown("typeof process.cwd() + typeof performance.now()"), "stringnumber");
  assert.match((await kernel().inspect("plot")) ?? "", /plot\(/);
});

test("Plot's own ways to draw say to use figure", async () => {
  for (const cell of ["Plot.plot({ marks: [Plot.lineY([1, 2])] })", "Plot.lineY([1, 2]).plot()"]) {
    assert.match(await failure(`import * as Plot from "@observablehq/plot"; ${cell}`), /Write figure\(/);
  }
});

test("options may be kept in a variable", async () => {
  await shown('import { integrate, plot } from "longtail/notebook"; const f = (x: number) => Math.exp(-x);');
  // The transforms of exp(−x) at ω = 2 are 1/5 for the cosine and 2/5 for the sine.
  assert.equal(await shown('const o = { weight: "cos", omega: 2 }; integrate(f, o).value.toFixed(6)'), "0.200000");
  assert.equal(await shown('o.weight = "sin";', "integrate(f, o).value.toFixed(6)"), "0.400000");
  const both = '["cos", "sin"].map((weight) => integrate(f, { weight, omega: 2 }).value.toFixed(1)).join()';
  assert.equal(await shown(both), "0.2,0.4");
  assert.match(await shown('const series = { p: { dots: [[1, 2]], color: "black" } }; plot(series)'), /Plot of p/);
  assert.equal(await shown('const pick = (side: "a" | "b") => side; let side = "b"; pick(side)'), "b");
});

test("a constant may be compared with another value of its kind", async () => {
  await shown('const count = 4, word = "cos", flag = true;');
  assert.equal(await shown('[count === -5, word === "sin", flag !== false]'), "[ false, false, true ]");
  assert.match(await failure('count === "4"'), /no overlap/);
});

test("a wrong word or a wrong type is still refused", async () => {
  await shown('import { integrate } from "longtail";');
  assert.match(await failure('integrate(Math.exp, { weight: "cso" })'), /^1:\d+ - .*cso/);
  assert.match(await failure('const typo = { weight: "cso" }; integrate(Math.exp, typo)'), /Error: weight .*cso/);
  assert.match(await failure('let text = "2"; integrate(Math.exp, { omega: text })'), /^1:\d+ - Type 'string'/);
  assert.match(await failure('let text = "cos"; integrate(Math.exp, text)'), /^1:\d+ - .*'string'/);
});

test("a ^ runs as written, and gets one note that is not an error", async () => {
  assert.match(await shown("2 ^ 3"), /^1\nNote: the \^ in line 1 .* A power is \*\*[^\n]*$/);
  assert.match(await shown("let n = 2;\nconst g = (x: number) => `${1 / x ^ 0.5}`;\nn ^= 3;"), /^1\nNote: .* line 2 /);
  assert.match(await failure('"a" ^ 2'), /^1:1 - .*\nNote: /);
});

test("a ^ that is only text gets no note", async () => {
  const cell = 'import { formula } from "longtail/formula"; /* x^2 */ [formula("x^2")(3), /^a/.test(`a^b`)] // x^2';
  assert.equal(await shown(cell), "[ 9, true ]");
});
