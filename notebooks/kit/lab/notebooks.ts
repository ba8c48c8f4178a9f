/** Giving a learner their own copies of the notebooks, and never losing what they have done in them. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeJson, writeWhole } from "./files.js";
import { IS_CHECKOUT, NOTEBOOKS } from "./paths.js";

interface Published {
  name: string;
  content: Buffer;
  /** The notebook as released. In a checkout the reader may have changed `content`, and only git knows better. */
  original: Buffer | undefined;
}

/** What became of a notebook. One that is "kept" differs from ours, and is "outdated" if ours has moved on since. */
type Outcome = "copied" | "updated" | "current" | "kept" | "outdated";

/** In a learner's folder, the hash of each notebook as we put it there. Without an entry, a notebook is theirs. */
const RECORD = ".longtail-notebooks.json";

const hash = (content: Buffer): string => createHash("sha256").update(content).digest("hex");

function committed(name: string): Buffer | undefined {
  const git = spawnSync("git", ["show", `HEAD:./${name}`], { cwd: NOTEBOOKS, maxBuffer: Infinity });
  return git.status === 0 ? git.stdout : undefined;
}

function publishedNotebooks(): Published[] {
  const names = readdirSync(NOTEBOOKS).filter(
    (name) => /^\d\d-[a-z0-9-]+\.ipynb$/.test(name) && !name.includes("-fresh"),
  );
  return names.sort().map((name) => {
    const content = readFileSync(join(NOTEBOOKS, name));
    return { name, content, original: IS_CHECKOUT ? committed(name) : content };
  });
}

function readRecord(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(join(folder, RECORD), "utf8")) };
  } catch {
    return {};
  }
}

/** Copies what is missing. A notebook is replaced only if it is, to the byte, a released one that we put there. */
export function copyNotebooks(folder: string, notebooks = publishedNotebooks()): Map<string, Outcome> {
  const record = readRecord(folder);
  const outcomes = new Map<string, Outcome>();
  for (const { name, content, original } of notebooks) {
    const file = join(folder, name);
    const found = lstatSync(file, { throwIfNoEntry: false });
    const theirs = found?.isFile() ? hash(readFileSync(file)) : undefined;
    const ours = hash(content);
    if (found && theirs !== ours && (theirs === undefined || theirs !== record[name])) {
      outcomes.set(name, record[name] && record[name] !== ours ? "outdated" : "kept");
      continue;
    }
    outcomes.set(name, !found ? "copied" : theirs === ours ? "current" : "updated");
    if (theirs !== ours) writeWhole(file, content);
    record[name] = original?.equals(content) ? ours : undefined;
  }
  writeJson(join(folder, RECORD), record);
  return outcomes;
}

/** What `copyNotebooks` did, in sentences. */
export function report(folder: string, outcomes: Map<string, Outcome>): string[] {
  const names = (wanted: Outcome): string[] => [...outcomes.keys()].filter((name) => outcomes.get(name) === wanted);
  const copied = names("copied").length;
  const lines = [
    ...(copied > 0 ? [`Copied ${copied} notebook${copied === 1 ? "" : "s"} to ${folder}.`] : []),
    ...names("updated").map((name) => `Updated ${name}, which you had not changed.`),
    ...names("kept").map((name) => `Kept ${name} as it is, since you have edited or run it.`),
    ...names("outdated").map((name) => `Kept ${name} as it is, since you have edited or run it; there is a newer one.`),
  ];
  const [example] = [...names("outdated"), ...names("kept")];
  const longtail = IS_CHECKOUT ? "npm run longtail --" : "longtail";
  if (example) lines.push(`For a fresh copy beside yours: ${longtail} fresh "${join(folder, example)}"`);
  return lines.length > 0 ? lines : [`The notebooks in ${folder} are up to date.`];
}

/** Writes the released notebook beside `path`, under a name not yet taken. The start of a name, such as 02, will do. */
export function freshCopy(path: string, notebooks = publishedNotebooks()): string {
  const matches = notebooks.filter(({ name }) => name.startsWith(basename(path)));
  if (matches.length !== 1) {
    throw new Error(`"${basename(path)}" does not name one notebook of ${notebooks.map((n) => n.name).join(", ")}.`);
  }
  const [{ name, content, original }] = matches;
  if (!existsSync(dirname(path))) throw new Error(`There is no folder ${dirname(path)}.`);
  if (!original && realpathSync(dirname(path)) === NOTEBOOKS) {
    throw new Error(`This checkout has no record in git of the original ${name}: download it again.`);
  }
  for (let n = 1; ; n++) {
    const file = join(dirname(path), name.replace(/\.ipynb$/, `-fresh${n > 1 ? `-${n}` : ""}.ipynb`));
    if (lstatSync(file, { throwIfNoEntry: false })) continue;
    writeFileSync(file, original ?? content, { flag: "wx" });
    return file;
  }
}
