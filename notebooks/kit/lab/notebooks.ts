/** Giving a learner their own copies of the notebooks and their data, and never losing what they have done in them. */
import { existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { canHold, isFile, isTaken, writeJson, writeWhole } from "./files.js";
import { IS_CHECKOUT, NOTEBOOKS } from "./paths.js";
import { hash, hashesIfUnedited, isNotebook, type Published, publishedFiles } from "./published.js";

/**
 * What became of a file. One that is "kept" differs from ours, and is "outdated" if ours has moved on since.
 * One is "blocked" if something else has the name of the folder that it belongs in.
 */
type Outcome = "copied" | "updated" | "current" | "kept" | "outdated" | "blocked";

/** In a learner's folder, the hash of each file as we put it there. Without an entry, a file is theirs. */
const RECORD = ".longtail-notebooks.json";

function readRecord(folder: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(join(folder, RECORD), "utf8")) };
  } catch {
    return {};
  }
}

/** What is to become of a file in `folder`, where `recorded` is the hash of what we last put there. */
function judge(folder: string, published: Published, recorded: unknown): Outcome {
  const { name, content } = published;
  if (!canHold(folder, name)) return "blocked";
  const file = join(folder, name);
  if (!isTaken(file)) return "copied";
  const ours = hash(content);
  if (isFile(file)) {
    const theirs = readFileSync(file);
    if (theirs.equals(content)) return "current";
    if (hashesIfUnedited(theirs, published).some((was) => was === recorded || was === ours)) return "updated";
  }
  return recorded && recorded !== ours ? "outdated" : "kept";
}

/** Copies what is missing. A file is replaced only if it is a released one that the learner has not edited. */
export function copyNotebooks(folder: string, files = publishedFiles()): Map<string, Outcome> {
  const record = readRecord(folder);
  const outcomes = new Map<string, Outcome>();
  for (const published of files) {
    const { name, content, original } = published;
    const outcome = judge(folder, published, record[name]);
    outcomes.set(name, outcome);
    if (outcome === "copied" || outcome === "updated") writeWhole(join(folder, name), content);
    else if (outcome !== "current") continue;
    const isReleased = original && hashesIfUnedited(content, published).includes(hash(original));
    record[name] = isReleased ? hash(content) : undefined;
  }
  writeJson(join(folder, RECORD), record);
  return outcomes;
}

/** What `copyNotebooks` did, in sentences. */
export function report(folder: string, outcomes: Map<string, Outcome>): string[] {
  const names = (wanted: Outcome): string[] => [...outcomes.keys()].filter((name) => outcomes.get(name) === wanted);
  const kept = (name: string): string =>
    `Kept ${name} as it is, since you have ${isNotebook(name) ? "edited or run" : "changed"} it`;
  const count = names("copied").filter(isNotebook).length;
  // Data that comes along with its notebooks needs no word of its own.
  const copied = count > 0 ? [`${count} notebook${count === 1 ? "" : "s"}`] : names("copied");
  const lines = [
    ...copied.map((what) => `Copied ${what} to ${folder}.`),
    ...names("updated").map((name) => `Updated ${name}, which you had not changed.`),
    ...names("kept").map((name) => `${kept(name)}.`),
    ...names("outdated").map((name) => `${kept(name)}; there is a newer one.`),
    ...names("blocked").map((name) => `Left out ${name}, since your ${dirname(name)} is not a folder.`),
  ];
  const [example] = [...names("outdated"), ...names("kept")];
  const longtail = IS_CHECKOUT ? "npm run longtail --" : "longtail";
  if (example) lines.push(`For a fresh copy beside yours: ${longtail} fresh "${join(folder, example)}"`);
  return lines.length > 0 ? lines : [`The notebooks in ${folder} are up to date.`];
}

/** The notebook whose name starts with `typed`, or else the data file of just that name. */
function findPublished(typed: string, files: Published[]): Published {
  const notebooks = files.filter(({ name }) => isNotebook(name));
  const matches = notebooks.filter(({ name }) => name.startsWith(typed));
  const found = matches.length === 1 ? matches[0] : files.find(({ name }) => basename(name) === typed);
  if (found) return found;
  throw new Error(`"${typed}" does not name one notebook of ${notebooks.map(({ name }) => name).join(", ")}.`);
}

/** Writes the released file beside `path`, under a name not yet taken. The start of a name, such as 02, will do. */
export function freshCopy(path: string, files = publishedFiles()): string {
  const { name, content, original } = findPublished(basename(path), files);
  const folder = dirname(path);
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  if (!original && realpathSync(folder) === dirname(join(NOTEBOOKS, name))) {
    throw new Error(`This checkout has no record in git of the original ${name}: download it again.`);
  }
  const extension = extname(name);
  for (let n = 1; ; n++) {
    const file = join(folder, `${basename(name, extension)}-fresh${n > 1 ? `-${n}` : ""}${extension}`);
    if (isTaken(file)) continue;
    writeFileSync(file, original ?? content, { flag: "wx" });
    return file;
  }
}
