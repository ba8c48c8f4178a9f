/** Takes off what surrounds a pasted formula: comments, quotes, and the head of a definition. */
import { NAME, spelling } from "./characters.js";
import { isBuiltIn } from "./names.js";
import { refuse } from "./refusal.js";

export interface Unwrapped {
  body: string;
  /** The arguments that the head names: t for `f(t) =`. */
  declared: string[];
  /** The name on the left of a bare `y =`. */
  assigned?: string;
  /** Two languages in which the same characters mean something else than they do in mathematics. */
  dialect?: "MATLAB" | "spreadsheet";
}

// % and // are also operators, so they start a comment only after a semicolon, on a line of their own, or before prose.
const COMMENT =
  /\/\*[^]*?\*\/|\(\*[^]*?\*\)|(?<=^|[\s;])#[^&\n]*$|(?<=^ *|; *)(?:%|\/\/).*|\s(?:%|\/\/) *[A-Za-z]{2,} +[A-Za-z]{2,}(?![\w(]).*/gm;
const QUOTED = /^(?:\$+([^$]*)\$+|`+([^`]*)`+|["“]([^"”]*)["”]|['‘]([^'’]*)['’]|\\\(([^]*)\\\)|\\\[([^]*)\\\])$/;

const ARGUMENTS = "(?<list>[\\p{L}\\w\\s,:]*)";
const HEADS = [
  `(?<name>${NAME}) *[([]${ARGUMENTS}[)\\]] *(?::?=(?![=>])|&=)`, // f(x) =   f[x_] :=
  `(?:lambda|λ) +(?<list>[\\p{L}\\w ,]+):`,
  `@ *\\(${ARGUMENTS}\\)`,
  `\\(${ARGUMENTS}\\)(?: *: *number)? *[=-]>`,
  `(?<list>${NAME}) *[=-]>`,
  `(?:def|function) *\\w* *\\(${ARGUMENTS}\\)(?: *(?:->|:) *(?:float|number))? *:?`,
].map((head) => new RegExp(`^${head}`, "u"));
const ASSIGNMENT = new RegExp(`^(?:(?:const|let|var) +)?(${NAME}) *(?::?=(?![=>])|<-(?= *function)|:(?=.*=>))`);

function trim(text: string): string {
  const bare = text.trim().replace(/(?<![\s;,.])[\s;,.]+$/, "");
  const inside = QUOTED.exec(bare)?.slice(1).join("");
  return inside === undefined ? bare : trim(inside);
}

export function unwrap(text: string): Unwrapped {
  let body = trim(text.replace(COMMENT, " "));
  const dialect = body.startsWith("=") ? "spreadsheet" : /@|\.\^/.test(body) ? "MATLAB" : undefined;
  const assignment = ASSIGNMENT.exec(body);
  body = body.slice(assignment?.[0].length ?? (dialect === "spreadsheet" ? 1 : 0)).trim();

  const head = HEADS.map((pattern) => pattern.exec(body)).find(Boolean);
  const { name = "", list = "" } = head?.groups ?? {};
  if (isBuiltIn(name)) refuse(`${name} has its meaning already, and a formula can assign nothing.`);
  if (head) body = body.slice(head[0].length).trim();
  body = trim(body.replace(/^\{\s*return\b([^]*)\}$|^return\b/, "$1"));

  const declared = list.split(",").map((argument) => spelling(argument.replace(/_?\s*(?::[^]*)?$/, "").trim()));
  const assigned = assignment && !head ? spelling(assignment[1]) : undefined;
  return { body, declared: declared.filter(Boolean), assigned, dialect };
}
