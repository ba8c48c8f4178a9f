/** All cells share their top-level names, as in Python. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { session } from "./session.js";

const { kernel, shown, failure, interrupted } = session();

test("a function sees a name as the latest cell declared it, however either declared it", async () => {
  const ways = [
    (n: number) => `const a = () => ${n};`,
    (n: number) => `function a() { return ${n}; }`,
    (n: number) => `let z = 0, a = () => ${n};`,
    (n: number) => `const { a } = { a: () => ${n} };`,
    (n: number) => `if (true) { var a = () => ${n}; }`,
    (n: number) => `const [, { key: a = () => 0 }] = [0, { key: () => ${n} }];`,
  ];
  for (const [i, declare] of ways.entries()) {
    const redeclare = ways[(i + 1) % ways.length];
    assert.equal(await shown(`${declare(1)} const read = () => a();`, `${redeclare(2)} read()`), "2", declare(1));
  }
});

test("a new f reaches the functions that an earlier cell built on the old one", async () => {
  await shown(`import { formula, integrate } from "longtail/notebook";
    const f = formula("1 / sqrt(x)");
    const whole = () => integrate(f, { weight: "sin" }).value;`);
  assert.equal(await shown('const f = formula("1 / x");', "whole().toFixed(8)"), (Math.PI / 2).toFixed(8));
});

test("eval reads the top-level names, and a local name still hides one", async () => {
  const cell = 'const { sqrt } = Math; const x = 100; const root = (x: number) => eval("sqrt(x) + shift"); root(4)';
  assert.equal(await shown("const shift = 10;", cell), "12");
});

test("an assignment is seen from both sides", async () => {
  await shown("let b = 1; const getB = () => b; const bump = () => { b++; b += 10; [b] = [b * 2]; };");
  assert.equal(await shown("b = 7; getB()"), "7");
  assert.equal(await shown("bump(); b"), "36");
  assert.equal(await shown("let b = 0; bump(); b"), "22");
});

test("a name keeps its old value until the line that declares it again", async () => {
  await shown("const c = 1; const getC = () => c; var v = 1;");
  assert.equal(await shown("const before = getC(); const c = 2; [before, getC()]"), "[ 1, 2 ]");
  assert.equal(await shown("var v: number = v + 1; v"), "2");
  assert.equal(await shown("let c: number; [getC()]"), "[ undefined ]");
});

test("a name that has never been set is an error, and not NaN", async () => {
  const early = "const twice = () => 2 * unborn; twice(); const unborn = 1;";
  assert.equal(await failure(early), "ReferenceError: unborn is not defined");
});

test("parameters, blocks, loops and keys hide or ignore a top-level name", async () => {
  const cell = `const seen: unknown[] = [((x) => x)(1), (function x() { return typeof x; })()];
    { const x = 2; seen.push(x); }
    for (const x of [3]) seen.push(x);
    try { throw 4; } catch (x) { seen.push(x); }
    x: for (;;) break x;
    seen.push(({ x: 5 }).x, new (class { x = 6; })().x, (({ x }) => x)({ x: 7 }), (({ x: y = x }) => y)({} as any));
    (function () { if (true) { var x = 8; } seen.push(x); })();
    \`\${seen} \${x} x\``;
  assert.equal(await shown("const x = 0;", cell), "1,function,2,3,4,5,6,7,0,8 0 x");
});

test("loops keep their meaning", async () => {
  const cell = `const fs = []; let sum = 0;
    for (let i = 0; i < 3; i++) fs.push(() => i);
    for (var j = 0, k = 10; j < 3; j++) sum += k;
    for (var [p, { q }] of [[1, { q: 2 }]] as const) sum += p + q;
    for (var key in { only: 1 });`;
  assert.equal(await shown(cell, "`${fs.map((f) => f())} ${[sum, j, p, q, key]}`"), "0,1,2 33,3,1,2,only");
});

test("patterns take defaults, rests and shorthands", async () => {
  const cell = "const { m, n = m + 1, ...others } = { m: 1, o: 3 } as any, [head, ...more] = [4, 5];";
  const all = await shown(cell, "JSON.stringify({ m, n, ...others, head, more })");
  assert.equal(all, '{"m":1,"n":2,"o":3,"head":4,"more":[5]}');
  assert.equal(await shown("let u = 0, w = 0; ({ u, w = 2 } = { u: 1 } as any); [u, w]"), "[ 1, 2 ]");
});

test("functions are hoisted, may recurse, keep their names and get no `this`", async () => {
  const cell = `const six = factorial(3);
    function factorial(n: number): number { return n ? n * factorial(n - 1) : 1; }
    const arrow = () => 1; let later; later = function () { "use strict"; return this; };`;
  const all = await shown(cell, "[six, factorial.name, arrow.name, later.name, typeof later()].join()");
  assert.equal(all, "6,factorial,arrow,later,undefined");
});

test("classes and enums can be declared again", async () => {
  await shown("class Box { static one = new Box(); size = 1; } enum Side { left } const make = () => new Box();");
  assert.equal(await shown("class Big extends Box {} [Box.one, new Big()]"), "[ Box { size: 1 }, Big { size: 1 } ]");
  assert.equal(await shown("class Box { size = 2; }", "make()"), "Box { size: 2 }");
  assert.equal(await shown("enum Side { right }", "Object.keys(Side)"), "[ '0', 'right' ]");
});

test("an import replaces a name, and is replaced, like any other declaration", async () => {
  await shown('import path, { basename as short } from "node:path"; const use = () => short("a/b");');
  assert.equal(await shown('const short = () => "mine";', "use()"), "mine");
  assert.equal(await shown('import { dirname as short } from "node:path";', "use()"), "a");
  assert.equal(await shown('import * as os from "node:os";', "typeof os.cpus + typeof path.join"), "functionfunction");
});

test("a name may come back with another type, and Tab and Shift+Tab follow", async () => {
  assert.equal(await shown("const thing = 1;", 'const thing = "text";', "thing.length"), "4");
  assert.equal(await kernel().inspect("thing"), 'const thing: "text"');
  assert.deepEqual(await kernel().complete("thing.toUpp"), ["toUpperCase"]);
  assert.deepEqual(await kernel().complete("__cell"), []);
});

test("the reader may take any name, and the packages do not notice", async () => {
  await shown("const name = 1, top = 2, sin = 3, window = 4, process = 5, Map = 6, document = 7, ω = 8, self = 9;");
  assert.equal(await shown("name + top + sin + window + process + Map + document + ω + self"), "45");
  const figure = 'import { plot } from "longtail/notebook"; plot({ f: Math.sin }, { x: { from: 0, to: 1 } })';
  assert.match(await shown(figure), /Plot of f/);
});

test("a cell that throws keeps the names that it had set, and the earlier values of the rest", async () => {
  await shown('const kept = "old", spared = "old"; const boom = (): number => { throw new Error("boom"); };');
  const cell = `import { sep } from "node:path"; type Pair = [number, number];
    const kept = 1, { fresh } = { fresh: 2 }, spared = boom(), unreached = 3;
    import { delimiter } from "node:path"; class Late {}`;
  assert.equal(await failure(cell), "Error: boom");
  const after = "const pair: Pair = [kept, fresh]; [...pair, spared.toUpperCase(), sep.length]";
  assert.equal(await shown(after), "[ 1, 2, 'OLD', 1 ]");
  assert.match(
    await failure("[unreached, delimiter, Late]"),
    /Cannot find the names 'unreached', 'delimiter' and 'Late'/,
  );
});

test("so does one that is interrupted, and one that is refused sets nothing", async () => {
  await interrupted('let laps = 0; for (;;) if (++laps === 5) console.log("started");');
  assert.equal(await shown("laps >= 5"), "true");
  await failure('const laps = "text"; const wrong: string = 1;');
  assert.equal(await shown("typeof laps.toFixed"), "function");
});

test("await works at the top level, and an interrupted cell goes no further", async () => {
  assert.equal(await shown("const one = await Promise.resolve(1); await (one + 1)"), "2");
  assert.equal(await shown("for await (const n of [Promise.resolve(3)]) console.log(n);"), "3");
  await failure('const got = await 5; await Promise.reject(new Error("no"));');
  assert.equal(await shown("got"), "5");
  await interrupted('let turns = 0; for (;;) if ((await Promise.resolve(++turns)) === 3) console.log("started");');
  const pause = "await new Promise((done) => setTimeout(done, 30));";
  assert.equal(await shown(`const then = turns; ${pause} turns - then`), "0");
});

test("an error speaks of a name as it was typed", async () => {
  assert.equal(await failure("const list: any = 1; list.map(Math.sin)"), "TypeError: list.map is not a function");
});
