/**
 * Text may stand where one of a few words is expected. In `const o = { weight: "cos" }` TypeScript forgets which word
 * it was, and would refuse `integrate(f, o)`. The function that is called checks the word when it runs.
 *
 * And a constant may be compared with a value that it does not have: after `const N = 4`, TypeScript would refuse
 * `N === 5`, though another cell may yet make it true.
 */
import type TypeScript from "typescript";
import { ts } from "./tslab.js";

interface Checking {
  getPreEmitDiagnosticsOfFiles(program: TypeScript.Program, files: TypeScript.SourceFile[]): TypeScript.Diagnostic[];
}
type Message = TypeScript.Diagnostic["messageText"];

/** A misspelt word is still refused: its message has the word itself in place of 'string'. */
const STRING_REFUSED = /^(?:Type|Argument of type) 'string' is not assignable to (?:parameter of )?type '(.*)'\.$/;

/** Two numbers, two words or two truth values. A number against a word is still refused. */
const UNEQUAL_CONSTANTS =
  /types '(?:[-\d][^' ]*' and '[-\d][^' ]*|"[^"]*"' and '"[^"]*"|true' and 'false|false' and 'true)' have no overlap/;

/** The reasons at the bottom of a message: one, or one for each overload. */
function causesOf(message: Message): string[] {
  if (typeof message === "string") return [message];
  return message.next?.length ? message.next.flatMap(causesOf) : [message.messageText];
}

/** Whether a type, as a message spells it, offers a word: `"sin" | "cos"`, or an alias of such a type. */
function isChoice(spelt: string, program: TypeScript.Program): boolean {
  const members = spelt.split(" | ");
  if (members.some((member) => /^"[^"]*"$/.test(member)) && !/[[{(<]/.test(spelt)) return true;
  return program
    .getSourceFiles()
    .flatMap(({ statements }) => statements.filter(ts.isTypeAliasDeclaration))
    .filter(({ name }) => members.includes(name.text))
    .map(({ name }) => program.getTypeChecker().getTypeAtLocation(name))
    .some((type) => (type.isUnion() ? type.types : [type]).some((member) => member.isStringLiteral()));
}

export function acceptStringsAsChoices(): void {
  const compiler = ts as unknown as Checking;
  const check = compiler.getPreEmitDiagnosticsOfFiles;
  compiler.getPreEmitDiagnosticsOfFiles = (program, files) => {
    const isExcused = (cause: string): boolean =>
      UNEQUAL_CONSTANTS.test(cause) || isChoice(STRING_REFUSED.exec(cause)?.[1] ?? "", program);
    return check(program, files).filter(({ messageText }) => !causesOf(messageText).some(isExcused));
  };
}
