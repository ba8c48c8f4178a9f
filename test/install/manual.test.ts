/** Every code sample in the pages of the manual, run as it stands in a folder that holds the tarball. */
import assert from "node:assert/strict";
import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { before, test } from "node:test";
import { PACKAGE_ROOT } from "../../notebooks/kit/lab/paths.js";
import { connect, FOR_TESTS } from "../support/server.js";
import { newFolder, PATH, run, start, tarball } from "../support/terminal.js";

const PAGES = ["README.md", "src/README.md", "notebooks/kit/README.md", "test/README.md"];
const read = (...path: string[]) => fs.readFileSync(join(PACKAGE_ROOT, ...path), "utf8");
const samples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, code]) => ({ page, language, code })),
);
const inLanguage = (wanted: string) => samples.filter(({ language }) => language === wanted);

const [folder, prefix] = [newFolder("manual"), newFolder("prefix")];
const env = {
  PATH: `${prefix}/bin:${PATH}`,
  npm_config_prefix: prefix,
  npm_config_prefer_offline: "true",
  LONGTAIL_HOME: process.env.LONGTAIL_HOME ?? join(PACKAGE_ROOT, ".longtail"),
};

before(async () => {
  const file = await tarball();
  fs.copyFileSync(file, join(folder, basename(file)));
  fs.writeFileSync(join(folder, "package.json"), "{}");
});

test("the shell samples install the package, open the notebooks and register the kernel", async (t) => {
  const lines = inLanguage("sh").flatMap(({ code }) => code.trim().split("\n"));
  // checkout.test.ts runs these two in a fresh clone.
  for (const line of lines.filter((text) => !["npm start", "npm test"].includes(text))) {
    const words = line.split(" ").map((word) => (word === "/opt/jupyterhub" ? prefix : word));
    if (!words.includes("lab")) {
      await run(words, folder, env);
      continue;
    }
    const job = start([...words, ...FOR_TESTS], folder, env);
    t.after(() => job.stop());
    await (await connect(job)).request("api/contents/00-start-here.ipynb");
    await job.stop();
  }
  assert.ok(fs.existsSync(join(folder, "my-notebooks", "00-start-here.ipynb")), "no notebooks");
  assert.ok(fs.existsSync(join(prefix, "share", "jupyter", "kernels", "longtail", "kernel.json")), "no kernel");
});

/** Turns `expression; // 0.25` into an assertion that it rounds to that. */
const withAssertions = (code: string) =>
  `import assert from "node:assert/strict";\n${code}`.replace(/^(.*); \/\/ (\S+)$/gm, (_, expression, shown) => {
    const decimals = shown.split(".")[1]?.length;
    return `assert.equal(${decimals ? `(${expression}).toFixed(${decimals})` : `String(${expression})`}, "${shown}");`;
  });

test("the TypeScript samples type-check against the installed package, and give the values in their comments", async () => {
  const files = inLanguage("ts").map(({ code }, i) => {
    fs.writeFileSync(join(folder, `sample-${i}.mts`), withAssertions(code));
    return `sample-${i}.mts`;
  });
  assert.ok(files.length > 0, "no samples");
  const modules = join(PACKAGE_ROOT, "node_modules");
  const options = ["--strict", "--skipLibCheck", "--module", "nodenext", "--typeRoots", join(modules, "@types")];
  await run(["node", join(modules, "typescript", "bin", "tsc"), ...options, "--types", "node", ...files], folder);
  for (const file of files) await run(["node", file.replace(/ts$/, "js")], folder);
});

test("the only other sample is the JupyterHub recipe that own-jupyter.test.ts proves", () => {
  const others = samples.filter(({ language }) => language !== "sh" && language !== "ts");
  assert.deepEqual(
    others.map(({ code }) => code),
    [read("test", "install", "jupyterhub_config.py")],
  );
});

test("every link between the pages and to a file leads somewhere", () => {
  for (const page of PAGES) {
    for (const [link, file, heading] of read(page).matchAll(/\]\((?!https?:)([^)#]+)(?:#([^)]*))?\)/g)) {
      const text = read(dirname(page), file);
      if (heading) assert.match(text, new RegExp(`^#+ ${heading.replaceAll("-", " ")}$`, "im"), link);
    }
  }
});
