/** The first promise, for programs: what release 1 exported is still there in the built package, with its types. */
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";

const LIBRARY = [
  ...["cutPoint", "onePoint", "tailSum", "tailTerms", "oouraMori", "sidiW", "wynnEpsilon", "integrate", "transform"],
  ...["characteristicFunction", "compoundPoisson", "distribution"],
];
const HELPERS = ["check", "dissect", "examine", "plot", "slider", "table", "tex", "logRange", "range", "seededRandom"];
const RELEASED = {
  longtail: LIBRARY,
  "longtail/formula": ["formula"],
  "longtail/notebook": [...LIBRARY, "formula", ...HELPERS, "TODO"],
};
/** Every export is a promise, so none may appear by accident. */
const ADDED_SINCE = ["eulerAverage", "transformSamples", "figure", "readColumns"];

for (const [entry, names] of Object.entries(RELEASED)) {
  test(`${entry} has its released exports, by import and by require`, async () => {
    for (const module of [await import(entry), createRequire(import.meta.url)(entry)]) {
      const found = Object.keys(module).filter((name) => !ADDED_SINCE.includes(name));
      assert.deepEqual(found.sort(), [...names].sort());
    }
  });
}

test("the built declarations can stand in for the released ones", () => {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram([join(import.meta.dirname, "compatible.ts")], options);
  const errors = ts.getPreEmitDiagnostics(program);
  assert.equal(ts.formatDiagnostics(errors, ts.createCompilerHost(options)), "");
});
