/** The prose against the numbers. */
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import type { TestContext } from "node:test";
import { type Notebook, proseOf, shortName } from "../../support/notebook.js";
import type { Claim, ClaimsFile } from "../claims/types.js";

export const oneLine = (text: string) => text.replace(/\s+/g, " ");

export async function claimsFileOf(name: string): Promise<ClaimsFile> {
  const file = new URL(`../claims/${shortName(name)}.ts`, import.meta.url);
  return existsSync(file) ? import(file.href) : {};
}

export async function testClaims(t: TestContext, notebook: Notebook, claims: Claim[]) {
  for (const { says, holds } of claims) {
    await t.test(`is right to say "${says}"`, () => {
      assert.ok(oneLine(proseOf(notebook)).includes(oneLine(says)), "The prose does not say so");
      assert.equal(holds(), true, "The claim is false");
    });
  }
}
