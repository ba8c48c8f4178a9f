/** From a path to lines of text, whatever the encoding. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { nearest } from "../../../../src/arguments.js";
import { formatCount } from "../digits.js";

/** Past these, a file could use up the kernel's memory. */
const MOST_MEGABYTES = 50;
const MOST_LINES = 2_000_000;

/** How files that are not text begin. */
const SIGNATURES: [start: string, what: string][] = [
  ["PK\x03\x04", "an Excel workbook, or another zipped file. Save it as CSV"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook. Save it as CSV"],
  ["\x93NUMPY", "a binary NumPy array. Save it with numpy.savetxt"],
  ["MATLAB 5.0 MAT", "a binary MATLAB file. Save it with writematrix"],
  ["\x1f\x8b", "compressed. Unpack it first"],
];

export interface Line {
  /** Counted from 1, as an editor does. */
  number: number;
  text: string;
}

/** The cause, for a message that goes on to name the file. */
export class Unreadable extends Error {}

function notFound(path: string): Unreadable {
  const folder = dirname(resolve(path));
  let advice = "A path starts from the notebook's folder, and is written with / on Windows too.";
  try {
    const guess = nearest(basename(path), readdirSync(folder), 4);
    if (guess) advice = `Did you mean "${guess}"?`;
  } catch {
    // No such folder either: the general advice stands.
  }
  return new Unreadable(`there is no such file in ${folder}. ${advice}`);
}

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Unreadable(`it is ${stats.isDirectory() ? "a folder" : "a device"}, not a file.`);
    if (stats.size > MOST_MEGABYTES * 1e6) {
      const size = Math.ceil(stats.size / 1e6);
      throw new Unreadable(`it is too large: ${size} MB, and the limit is ${MOST_MEGABYTES} MB. Save fewer rows.`);
    }
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") throw notFound(path);
    if (code === "EBUSY") throw new Unreadable("another program has locked it. Close it there.");
    throw new Unreadable(code === "EACCES" || code === "EPERM" ? "you do not have permission." : message);
  }
}

/** By its byte-order mark, or else by the zero byte that goes with each digit. */
function utf16Kind(bytes: Buffer): string | undefined {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe" || mark === "feff") return mark === "fffe" ? "utf-16le" : "utf-16be";
  const start = bytes.subarray(0, 1000);
  const zeros = (parity: number): number => start.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (Math.abs(zeros(1) - zeros(0)) <= start.length / 4) return undefined;
  return zeros(1) > zeros(0) ? "utf-16le" : "utf-16be";
}

function decode(bytes: Buffer): string {
  const utf16 = utf16Kind(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Unless asked to stream, some releases of Node take this for Latin-1, which has no dash.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

export function readLines(path: string): string[] {
  const bytes = readBytes(path);
  const binary = SIGNATURES.find(([start]) => bytes.toString("latin1", 0, start.length) === start);
  if (binary) throw new Unreadable(`it is ${binary[1]}.`);
  const text = decode(bytes);
  // Old instruments end a file with Ctrl+Z, and loggers pad it with zeros.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  if (text.slice(0, end).includes("\0")) {
    throw new Unreadable("it is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV.");
  }
  const lines = text.slice(0, end).split(/\r{0,2}\n|\r/, MOST_LINES + 2);
  if (lines.length > MOST_LINES + 1) {
    throw new Unreadable(`it is too large: the limit is ${formatCount(MOST_LINES)} lines. Save fewer rows.`);
  }
  return lines;
}
