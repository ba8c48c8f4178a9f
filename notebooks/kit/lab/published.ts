/** The notebooks and data files as we publish them, and how to tell that a learner's copy is still one of them. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "./bootstrap.cjs";
import { IS_CHECKOUT, NOTEBOOKS } from "./paths.js";

export interface Published {
  /** Its path from the folder of notebooks, with forward slashes. */
  name: string;
  content: Buffer;
  /** The file as released. In a checkout the reader may have changed `content`, and only git knows better. */
  original: Buffer | undefined;
}

interface NotebookFile {
  metadata: { language_info?: unknown };
}

/** What the notebooks of release 1.0.0 say of their language. A learner's record holds their hashes with this in them. */
const FIRST_LANGUAGE_INFO = {
  codemirror_mode: { mode: "typescript", name: "javascript", typescript: true },
  file_extension: ".ts",
  mimetype: "text/typescript",
  name: "typescript",
};

export const isNotebook = (name: string): boolean => name.endsWith(".ipynb");

export const hash = (content: Buffer | string): string => createHash("sha256").update(content).digest("hex");

function committed(name: string): Buffer | undefined {
  const git = spawnSync("git", ["show", `HEAD:./${name}`], { cwd: NOTEBOOKS, maxBuffer: Infinity });
  return git.status === 0 ? git.stdout : undefined;
}

/** The numbered notebooks and `scratch`, then all that is in data/. */
export function publishedFiles(): Published[] {
  const notebooks = readdirSync(NOTEBOOKS).filter((name) => /^(\d\d-[a-z0-9-]+|scratch)\.ipynb$/.test(name));
  const data = existsSync(join(NOTEBOOKS, "data")) ? filesIn(join(NOTEBOOKS, "data")) : [];
  return [...notebooks.sort(), ...data.map((name) => `data/${name}`)]
    .filter((name) => !name.includes("-fresh") && statSync(join(NOTEBOOKS, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => {
      const content = readFileSync(join(NOTEBOOKS, name));
      return { name, content, original: IS_CHECKOUT ? committed(name) : content };
    });
}

function asNotebook(content: Buffer): NotebookFile | undefined {
  try {
    const notebook = JSON.parse(content.toString());
    return notebook.metadata ? notebook : undefined;
  } catch {
    return undefined;
  }
}

/** The text that Jupyter would save, were this the notebook's `language_info`. */
function withLanguageInfo(notebook: NotebookFile, info: unknown): string {
  const entries = Object.entries({ ...notebook.metadata, language_info: info }).sort(([a], [b]) => (a < b ? -1 : 1));
  return `${JSON.stringify({ ...notebook, metadata: Object.fromEntries(entries) }, null, 1)}\n`;
}

/**
 * The hashes that a copy of a published file may have had when it was made, if nobody has edited it since.
 * Merely opening a notebook lets the kernel write its own `language_info` there, so ours are tried in its place.
 */
export function hashesIfUnedited(copy: Buffer, { name, original, content }: Published): string[] {
  const notebook = isNotebook(name) && asNotebook(copy);
  if (!notebook) return [hash(copy)];
  const ours = [FIRST_LANGUAGE_INFO, asNotebook(original ?? content)?.metadata.language_info];
  return [copy, ...ours.map((info) => withLanguageInfo(notebook, info))].map(hash);
}
