/** Which words of a cell's JavaScript stand for a top-level name, its own or an earlier cell's. */
import type TypeScript from "typescript";
import { hasValue, namesWithValues } from "./namespace.js";
import { ts } from "./tslab.js";

export interface Scope {
  /** The top-level names that the cell declares. */
  declared: string[];
  /** Whether this word reads, sets or declares a top-level variable. */
  isShared(name: TypeScript.Identifier): boolean;
  /** The top-level names that a pattern, a declaration or an import declares. */
  sharedIn(node: TypeScript.Node): string[];
  /** The top-level names that no local one hides at this place. */
  visibleAt(node: TypeScript.Node): string[];
}

/** Not a key, a label, or the name of a function, a class or an import, all of which keep their spelling. */
function isVariable(node: TypeScript.Identifier): boolean {
  const { parent } = node;
  const { name, propertyName, label } = parent as Partial<Record<"name" | "propertyName" | "label", TypeScript.Node>>;
  if (node !== name) return node !== propertyName && node !== label;
  return ts.isVariableDeclaration(parent) || ts.isBindingElement(parent) || ts.isShorthandPropertyAssignment(parent);
}

/** Inside itself a class means itself: its static fields are set before its name is. */
function isInOwnClass(node: TypeScript.Identifier): boolean {
  return !!ts.findAncestor(node, (above) => ts.isClassDeclaration(above) && above.name?.text === node.text);
}

/** The words that a pattern, a declaration or an import binds. */
function boundBy(node: TypeScript.Node | undefined): TypeScript.Identifier[] {
  if (!node) return [];
  if (ts.isIdentifier(node)) return [node];
  if (ts.isImportDeclaration(node)) return [node.importClause?.name, node.importClause?.namedBindings].flatMap(boundBy);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(boundBy);
  const { elements, name } = node as { elements?: TypeScript.Node[]; name?: TypeScript.Node };
  return elements ? elements.flatMap(boundBy) : boundBy(name);
}

function checkerFor(cell: TypeScript.SourceFile): TypeScript.TypeChecker {
  const options = { noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.Latest };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => cell };
  return ts.createProgram([cell.fileName], options, host).getTypeChecker();
}

/** The cell must be a module, as tslab makes each one. */
export function scopeOf(cell: TypeScript.SourceFile): Scope {
  const checker = checkerFor(cell);
  const { locals } = cell as unknown as { locals: Map<string, TypeScript.Symbol> };
  const own = new Set(locals.values());

  function isTopLevelAt(name: string, place: TypeScript.Node): boolean {
    const symbol = checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true);
    return symbol ? own.has(symbol) : hasValue(name);
  }
  const isTopLevel = (node: TypeScript.Identifier): boolean => isTopLevelAt(node.text, node);
  const declared = [...own].map(({ name }) => name);
  return {
    declared,
    visibleAt: (node) => [...new Set([...declared, ...namesWithValues()])].filter((name) => isTopLevelAt(name, node)),
    isShared: (node) => isVariable(node) && isTopLevel(node) && !isInOwnClass(node),
    sharedIn: (node) => boundBy(node).flatMap((name) => (isTopLevel(name) ? name.text : [])),
  };
}
