/** `npm run refresh [-- 02 05 …]`: runs notebooks in a fresh kernel each and rewrites their outputs. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { NOTEBOOKS } from "../../notebooks/kit/lab/paths.js";
import { startKernel } from "../support/kernel.js";
import { execute, notebookNames, readNotebook, serialise } from "../support/notebook.js";
import { firstFigure, PICTURE } from "../support/picture.js";

for (const name of notebookNames(process.argv.slice(2))) {
  const path = join(NOTEBOOKS, name);
  const kernel = await startKernel();
  try {
    const text = serialise(await execute(readNotebook(path), kernel));
    writeFileSync(path, text);
    console.log(`${name}: ${Math.round(Buffer.byteLength(text) / 1000)} kB`);
  } catch (error) {
    console.error(`${name} is left as it was. ${(error as Error).message}`);
    process.exitCode = 1;
  } finally {
    await kernel.stop();
  }
}
writeFileSync(PICTURE, firstFigure());
