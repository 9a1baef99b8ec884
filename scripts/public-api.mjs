// What a module shows its users, as the compiler sees it. It reads source files and built declarations alike.
import ts from "typescript";

const OPTIONS = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  // Only the project's own declarations are followed.
  noLib: true,
  types: [],
};

export const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** The signatures of an overloaded function hide its implementation. */
function publicDeclarations({ declarations = [] }) {
  const overloads = declarations.filter((node) => ts.isFunctionDeclaration(node) && !node.body);
  return overloads.length ? overloads : declarations;
}

/** The parts of a declaration that make its type: not a body, and not a value that has a type written out. */
function typedChildren(node) {
  const children = [];
  ts.forEachChild(node, (child) => {
    const isValue = child === node.body || (child === node.initializer && (node.type || ts.isParameter(node)));
    const isCast = child === node.expression && ts.isAsExpression(node);
    if (!isValue && !isCast) children.push(child);
  });
  return children;
}

/** The name of what a piece of type syntax refers to, if it refers to anything. */
function referenceIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.qualifier;
}

export function readModules(files) {
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const isOurs = (node) => !program.isSourceFileFromExternalLibrary(node.getSourceFile());

  /** A value of the type `typeof other`, which is how a bundler writes a namespace's members, means `other`. */
  function declarationsBehind(symbol) {
    const declarations = publicDeclarations(original(symbol));
    const [first] = declarations;
    const isCopy = first?.type && !isType(first) && !ts.isFunctionLike(first) && ts.isTypeQueryNode(first.type);
    return isCopy ? declarationsBehind(checker.getSymbolAtLocation(first.type.exprName)) : declarations;
  }

  const describe = (symbol) => ({ name: symbol.name, declarations: declarationsBehind(symbol) });

  /** The declarations behind each name that a file exports. */
  function exportsOf(file) {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} does not exist`);
    const module = checker.getSymbolAtLocation(source);
    return checker.getExportsOfModule(module).map(describe);
  }

  /** The type and the members of a value that is an object and cannot be called. */
  function objectOf(declaration) {
    if (isType(declaration)) return undefined;
    const type = checker.getTypeAtLocation(declaration);
    const members = type.getProperties().map(describe);
    if (!members.length || type.getCallSignatures().length) return undefined;
    return { type, members: members.sort((a, b) => a.name.localeCompare(b.name, "en")) };
  }

  /** These declarations, and each one that their types use, however indirectly. */
  function reachedFrom(declarations) {
    const reached = new Set(declarations);
    const visit = (node) => {
      const reference = referenceIn(node);
      const symbol = reference && checker.getSymbolAtLocation(reference);
      for (const target of symbol ? publicDeclarations(original(symbol)) : []) {
        if (isOurs(target) && !ts.isTypeParameterDeclaration(target) && !ts.isSourceFile(target)) reached.add(target);
      }
      typedChildren(node).forEach(visit);
    };
    // A set's iterator goes on to what is added meanwhile.
    for (const declaration of reached) visit(declaration);
    return [...reached];
  }

  return { exportsOf, objectOf, reachedFrom };
}
