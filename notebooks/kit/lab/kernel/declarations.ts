/** The types of the names that cells have set, which tslab keeps as the text of a .d.ts file. */
import type TypeScript from "typescript";
import { parse, ts } from "./tslab.js";

type Wanted = (name: string) => boolean;

/** An import, as one import for each name that is wanted. */
function imports({ importClause, moduleSpecifier }: TypeScript.ImportDeclaration, isWanted: Wanted): string[] {
  const { name, namedBindings, isTypeOnly } = importClause ?? {};
  const parts: { name: TypeScript.Identifier; text: string }[] = name ? [{ name, text: name.text }] : [];
  if (namedBindings && ts.isNamespaceImport(namedBindings)) {
    parts.push({ name: namedBindings.name, text: namedBindings.getText() });
  } else
    for (const part of namedBindings?.elements ?? []) parts.push({ name: part.name, text: `{ ${part.getText()} }` });
  return parts
    .filter(({ name }) => isWanted(name.text))
    .map(({ text }) => `import ${isTypeOnly ? "type " : ""}${text} from ${moduleSpecifier.getText()};`);
}

function variables({ declarationList }: TypeScript.VariableStatement, isWanted: Wanted): string[] {
  const keyword = declarationList.getFirstToken()?.getText();
  return declarationList.declarations
    .filter(({ name }) => isWanted(name.getText()))
    .map((variable) => `declare ${keyword} ${variable.getText()};`);
}

function only(declarations: string, isWanted: Wanted): string[] {
  return parse(declarations).statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return imports(statement, isWanted);
    if (ts.isVariableStatement(statement)) return variables(statement, isWanted);
    const name = ts.getNameOfDeclaration(statement as TypeScript.DeclarationStatement);
    return name && isWanted(name.getText()) ? statement.getFullText() : [];
  });
}

/** The declarations once a cell has stopped part way: as `after` it, but as `before` it for the names it left unset. */
export function partWay(before: string, after: string, unset: ReadonlySet<string>): string {
  return [...only(after, (name) => !unset.has(name)), ...only(before, (name) => unset.has(name)), ""].join("\n");
}
