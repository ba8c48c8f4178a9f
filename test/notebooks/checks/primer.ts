/** The TypeScript that notebook 00 teaches. To allow more here, teach it there. */
import ts from "typescript";

const TAUGHT_SYNTAX = `
  ImportDeclaration ImportClause NamedImports ImportSpecifier NamespaceImport
  VariableStatement VariableDeclarationList VariableDeclaration ObjectBindingPattern ArrayBindingPattern BindingElement
  ExpressionStatement Block IfStatement ForOfStatement ReturnStatement
  ArrowFunction Parameter CallExpression ArrayType FunctionType TypeReference
  BinaryExpression PrefixUnaryExpression ConditionalExpression ParenthesizedExpression
  ArrayLiteralExpression ElementAccessExpression
  ObjectLiteralExpression PropertyAssignment ShorthandPropertyAssignment PropertyAccessExpression
  TaggedTemplateExpression TemplateExpression TemplateSpan`;
const TAUGHT_KINDS = new Set(
  TAUGHT_SYNTAX.split(/\s+/).map((name) => ts.SyntaxKind[name as keyof typeof ts.SyntaxKind]),
);
const TAUGHT_SIGNS = "+ - * / ** % = += -= *= /= < <= > >= === !== && || ? : =>".split(" ");
const TAUGHT_OF_LISTS = ["length", "slice", "push", "map", "filter"];

/** The names that a list has. Those that the library's own objects have too are left out. */
const isOfLists = (name: string) => name in Array.prototype && !["at", "values", "toString"].includes(name);
const isSign = ({ kind }: ts.Node) => kind >= ts.SyntaxKind.FirstPunctuation && kind <= ts.SyntaxKind.LastPunctuation;

function isTaught(node: ts.Node) {
  if (isSign(node)) return TAUGHT_SIGNS.includes(node.getText());
  if (ts.isToken(node)) return true;
  if (ts.isPropertyAccessExpression(node) && isOfLists(node.name.text)) return TAUGHT_OF_LISTS.includes(node.name.text);
  // A function that is returned by a function.
  if (ts.isArrowFunction(node)) return !ts.isArrowFunction(node.parent) && !ts.isReturnStatement(node.parent);
  return TAUGHT_KINDS.has(node.kind);
}

/** The parts of a cell that a reader of the primer has not met. */
export function beyondPrimer(source: string) {
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    if (isTaught(node)) ts.forEachChild(node, visit);
    else found.push(node.getText());
  };
  ts.forEachChild(ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest, true), visit);
  return found;
}
