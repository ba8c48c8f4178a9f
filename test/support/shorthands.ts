import ts from "typescript";

/** The names that a cell writes as `{ name }` without declaring them itself. */
export function borrowedShorthands(source: string) {
  const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true);
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker();
  const names: string[] = [];
  (function visit(node: ts.Node) {
    if (ts.isShorthandPropertyAssignment(node) && !checker.getShorthandAssignmentValueSymbol(node))
      names.push(node.name.text);
    ts.forEachChild(node, visit);
  })(file);
  return names;
}
