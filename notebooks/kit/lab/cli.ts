/** The `longtail` command. It loads the rest only once it knows that this Node can run it. */
import { checkNode } from "./bootstrap.cjs";

try {
  checkNode();
  const { run } = await import("./commands.js");
  await run(process.argv.slice(2));
} catch (error) {
  const { message, code, path } = error as NodeJS.ErrnoException;
  const isRefusal = path && ["EACCES", "EPERM", "EROFS"].includes(code ?? "");
  console.error(isRefusal ? `There is no permission to use ${path}: choose a folder that you can write to.` : message);
  process.exitCode = 1;
}
