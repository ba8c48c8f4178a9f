/**
 * Rewrites a cell's JavaScript so that its top-level names are the variables of namespace.ts. With $ for the prefix:
 *
 *     const b = 1;             void ($b = 1, run.did("b"));
 *     const g = () => a + b;   void ($g = { g: () => $a + $b }.g, run.did("g"));
 *     g();                     exports.lastValue = ($g());
 */
import type TypeScript from "typescript";
import { CURRENT_RUN, hasValue, variableFor } from "./namespace.js";
import { type Scope, scopeOf } from "./scope.js";
import { nodesOf, parse, ts } from "./tslab.js";

type Node = TypeScript.Node;

/** Where tslab finds the value of a cell's last line. */
export const LAST_VALUE = "__lastValue";
const RUN = "__run";

const call = (method: "expect" | "did", names: string[]): string =>
  `${RUN}.${method}(${names.map((name) => JSON.stringify(name)).join(", ")})`;

const isVar = ({ flags }: Node): boolean => !(flags & ts.NodeFlags.BlockScoped);

/** Whether a node runs as part of the cell itself, and not of a function in it. */
const runsAtTop = (node: Node): boolean => !ts.findAncestor(node, ts.isFunctionLike);

/** The function that gives the new text of any node of a cell. */
function rewriter(code: string, { isShared, sharedIn, visibleAt }: Scope): (node: Node) => string {
  /** A node's own text, round the new text of its parts. */
  function copy(node: Node): string {
    let [text, copied] = ["", node.getStart()];
    ts.forEachChild(node, (child) => {
      text += code.slice(copied, child.getStart()) + rewrite(child);
      copied = child.end;
    });
    return text + code.slice(copied, node.end);
  }

  /** `{ omega }` keeps its key, whether it builds an object or takes one apart. */
  function reference(name: TypeScript.Identifier): string {
    const { parent, text } = name;
    const isShorthand =
      ts.isShorthandPropertyAssignment(parent) ||
      (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent) && !parent.propertyName);
    const needsKey = isShorthand && parent.name === name && !("dotDotDotToken" in parent && parent.dotDotDotToken);
    return (needsKey ? `${text}: ` : "") + variableFor(text);
  }

  /** A function takes its name from the variable that it is assigned to, or here from a key. */
  function assignment(target: Node, value: Node): string {
    const isNamed = ts.isIdentifier(target) && (ts.isFunctionLike(value) || ts.isClassExpression(value));
    return `${rewrite(target)} = ${isNamed ? `{ ${target.text}: ${rewrite(value)} }.${target.text}` : rewrite(value)}`;
  }

  /** A pattern that declares is also a pattern that assigns, so only the keyword has to go. */
  function declarations(list: TypeScript.VariableDeclarationList): string {
    if (ts.isForOfStatement(list.parent) || ts.isForInStatement(list.parent)) return rewrite(list.declarations[0].name);
    const steps = list.declarations.flatMap(({ name, initializer }) => {
      if (isVar(list)) return initializer ? assignment(name, initializer) : "0";
      return [initializer ? assignment(name, initializer) : `${rewrite(name)} = void 0`, call("did", sharedIn(name))];
    });
    return `void (${steps.join(", ")})`;
  }

  /** A function or a class, as an expression. */
  function definition(node: Node, { text }: TypeScript.Identifier): string {
    return `${variableFor(text)} = ${copy(node).replace(/^export default /, "")}; ${call("did", [text])};`;
  }

  function imports(node: TypeScript.ImportDeclaration): string {
    const names = sharedIn(node);
    return [node.getText(), ...names.map((name) => `${variableFor(name)} = ${name};`), call("did", names), ";"].join(
      "",
    );
  }

  /** The text that `eval` is given has not been rewritten, so it is lent the top-level names under their own spelling. */
  function evaluation(node: Node, text: Node): string {
    const names = visibleAt(node);
    const values = names.map((name) => `globalThis.${variableFor(name)}`);
    return `((__text, ${names.join(", ")}) => eval(__text))(${rewrite(text)}, ${values.join(", ")})`;
  }

  function rewrite(node: Node): string {
    if (ts.isCallExpression(node) && node.expression.getText() === "eval" && node.arguments.length === 1)
      return evaluation(node, node.arguments[0]);
    if (ts.isIdentifier(node)) return isShared(node) ? reference(node) : node.getText();
    if (ts.isVariableDeclarationList(node) && sharedIn(node).length > 0) return declarations(node);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      if (ts.isIdentifier(node.left) && isShared(node.left)) return assignment(node.left, node.right);
    }
    if (ts.isAwaitExpression(node) && runsAtTop(node))
      return `await ${RUN}.resume(${node.pos}, ${rewrite(node.expression)})`;
    if (!ts.isSourceFile(node.parent)) return copy(node);
    if ((ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) && node.name)
      return definition(node, node.name);
    return ts.isImportDeclaration(node) ? imports(node) : copy(node);
  }
  return rewrite;
}

/**
 * Every `var` exists from the start of the cell. One that is given a value keeps the earlier cell's until then, as in
 * `var n = n + 1`. One that is not starts afresh, which an enum that is run again relies on.
 */
function hoistVars(lists: TypeScript.VariableDeclarationList[], { sharedIn }: Scope): string[] {
  return lists.flatMap(({ declarations }) =>
    declarations.flatMap(({ name, initializer }) => [
      ...sharedIn(name).flatMap((text) => (initializer && hasValue(text) ? [] : `${variableFor(text)} = void 0;`)),
      `${call("did", sharedIn(name))};`,
    ]),
  );
}

export interface Rewritten {
  code: string;
  /** Whether the cell awaits anything outside a function. */
  awaits: boolean;
  /** The top-level names that a `var` declares inside a block or a loop. */
  nestedVars: string[];
}

export function rewriteCell(code: string): Rewritten {
  const cell = parse(code);
  const scope = scopeOf(cell);
  const rewrite = rewriter(code, scope);
  const ownNodes = nodesOf(cell).filter(runsAtTop);
  const vars = ownNodes.filter(ts.isVariableDeclarationList).filter(isVar);

  // tslab has added an export of every name.
  const statements = cell.statements.filter((statement) => !ts.isExportDeclaration(statement));
  const last = statements.at(-1);
  const rewriteInPlace = (statement: TypeScript.Statement): string =>
    statement === last && ts.isExpressionStatement(statement)
      ? `exports.${LAST_VALUE} = (${rewrite(statement.expression)});`
      : rewrite(statement);

  const lines = [
    `const ${RUN} = ${CURRENT_RUN}; ${call("expect", scope.declared)};`,
    ...hoistVars(vars, scope),
    ...statements.filter(ts.isFunctionDeclaration).map(rewrite),
    ...statements.filter((statement) => !ts.isFunctionDeclaration(statement)).map(rewriteInPlace),
  ];
  const awaits = ownNodes.some((node) => ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword);
  const nestedVars = vars
    .filter(({ parent }) => !ts.isVariableStatement(parent) || parent.parent !== cell)
    .flatMap(scope.sharedIn);
  return { code: lines.join("\n"), awaits, nestedVars };
}
