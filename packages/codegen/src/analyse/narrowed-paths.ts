// TypeScript forgets in an async function what a test outside it has shown of `Model.user`.
import { childrenOf, findBinding, type Node, scopeOf } from "./code-index.ts";
import { unwrap, type ViewCode } from "./view-code.ts";

/** `["Model", "user"]` for `Model?.user`. Undefined where the expression is more than names and dots. */
function pathOf(expression: Node): string[] | undefined {
  const names: string[] = [];
  let node = unwrap(expression);
  for (; node.type === "MemberExpression"; node = unwrap(node.object)) {
    if (node.computed || node.property.type !== "Identifier") return undefined;
    names.unshift(node.property.name);
  }
  return node.type === "Identifier" ? [node.name, ...names] : undefined;
}

/** Each path in the code, and each start of one. */
function pathsIn(roots: Node[]): Map<string, Node> {
  const paths = new Map<string, Node>();
  for (let node = roots.pop(); node; node = roots.pop()) {
    const path = node.type === "MemberExpression" ? pathOf(node) : undefined;
    if (path) paths.set(path.join("?."), node);
    for (const child of childrenOf(node)) roots.push(child);
  }
  return paths;
}

function testsOf(code: ViewCode): Node[] {
  return [
    ...[...code.all("IfStatement"), ...code.all("ConditionalExpression"), ...code.all("WhileStatement")].map(
      ({ test }) => test,
    ),
    ...code.all("LogicalExpression").map(({ left }) => left),
    ...code.all("SwitchStatement").map(({ discriminant }) => discriminant),
  ];
}

/** The paths that the function reads and that an earlier test may have narrowed, as code. The shortest come first. */
export function narrowedPaths(code: ViewCode, inner: Node): string[] {
  const tested = pathsIn(testsOf(code).filter(({ end }) => end <= inner.start));
  const isFromOutside = (path: string, use: Node): boolean => {
    const [root = ""] = path.split("?.");
    return findBinding(root, scopeOf(use)) === findBinding(root, scopeOf(inner));
  };
  return [...pathsIn([inner])]
    .flatMap(([path, use]) => (tested.has(path) && isFromOutside(path, use) ? path : []))
    .sort();
}
