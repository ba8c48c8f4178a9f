/** The names that cells declare, and the rewriting that lets cells follow one another inside one function. */
import ts from "typescript";
import type { Cell } from "./notebook.js";

const statementsOf = (source: string) =>
  ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true).statements;

/** What an import binds, as the left side of an assignment would write it. */
function importPatterns({ importClause }: ts.ImportDeclaration): string[] {
  if (!importClause || importClause.isTypeOnly) return [];
  const { name, namedBindings } = importClause;
  const patterns = name ? [`{ default: ${name.text} }`] : [];
  if (!namedBindings) return patterns;
  if (ts.isNamespaceImport(namedBindings)) return [...patterns, namedBindings.name.text];
  const values = namedBindings.elements.filter((element) => !element.isTypeOnly);
  return [...patterns, `{ ${values.map(({ name, propertyName = name }) => `${propertyName.text}: ${name.text}`)} }`];
}

/** A cell whose imports have become calls of `load`, and whose top-level names are all declared with `keyword`. */
export function rewrite(source: string, keyword: "var" | "const", load: (quotedName: string) => string) {
  const [hoisted, rest]: string[][] = [[], []];
  for (const statement of statementsOf(source)) {
    const text = statement.getText();
    if (ts.isImportDeclaration(statement)) {
      const module = load(statement.moduleSpecifier.getText());
      hoisted.push(...importPatterns(statement).map((pattern) => `${keyword} ${pattern} = ${module};`));
    } else if (ts.isFunctionDeclaration(statement)) hoisted.push(`${keyword} ${statement.name?.text} = ${text};`);
    else if (ts.isVariableStatement(statement) && keyword === "var") rest.push(text.replace(/^(const|let)\b/, "var"));
    else rest.push(text);
  }
  return [...hoisted, ...rest].join(";\n");
}

function boundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundBy(element.name) : []));
}

/** The variables that there are after Run All. */
export function namesOf(cells: Cell[]) {
  const names = cells
    .flatMap(({ source }) => [...statementsOf(rewrite(source, "var", () => "0"))])
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.flatMap(({ name }) => boundBy(name)));
  return [...new Set(names)];
}

/** The cells as a module for the type checker. Each cell is a block inside the last, so it may declare a name again. */
export function moduleOf(cells: Cell[]) {
  const blocks = cells.map(({ source }) => `{\n${rewrite(source, "const", (name) => `await import(${name})`)};\n`);
  return `async function runAll() {
${blocks.join("")}return { ${namesOf(cells)} };
${"}".repeat(cells.length)}
}
export type Variables = Awaited<ReturnType<typeof runAll>>;
`;
}
