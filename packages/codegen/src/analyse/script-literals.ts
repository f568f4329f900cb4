import { attributeKind, scriptLiteralKey } from "@razorts/runtime/rules";
import { type Binding, findBinding, type Node, scopeOf } from "./code-index.ts";
import { alternatives, stringValue, type ViewCode } from "./view-code.ts";

function takesOnlyLiterals(key: string): boolean {
  const name = key.toLowerCase().replaceAll("_", "-");
  const kind = attributeKind(name, undefined);
  return kind === "script" || kind === "framework" || name === "http-equiv" || name === "type";
}

/** Each `{ name: value }` and `object.name = value` whose name is plain to see. */
function namedValues(code: ViewCode): [name: string | undefined, value: Node][] {
  const nameOf = (key: Node, isComputed: boolean): string | undefined =>
    key.type === "Identifier" && !isComputed ? key.name : stringValue(key);
  const found = code
    .all("Property")
    .map(({ key, computed, value }): [string | undefined, Node] => [nameOf(key, computed), value]);
  for (const { left, right } of code.all("AssignmentExpression")) {
    if (left.type === "MemberExpression") found.push([nameOf(left.property, left.computed), right]);
  }
  return found;
}

function bindingOf(node: Node): Binding | undefined {
  return node.type === "Identifier" ? findBinding(node.name, scopeOf(node)) : undefined;
}

/** The literal that each variable starts with. */
function initialLiterals(code: ViewCode): Map<Binding | undefined, string | undefined> {
  const literals = new Map<Binding | undefined, string | undefined>();
  for (const { id, init } of code.all("VariableDeclarator")) {
    if (init && bindingOf(id)) literals.set(bindingOf(id), stringValue(init));
  }
  return literals;
}

/**
 * The string literals that the template gives to names such as `onclick`, each with its name. At render time an
 * attribute object may set such an attribute only to one of its own.
 */
export function findScriptLiterals(code: ViewCode): string[] {
  const variables = initialLiterals(code);
  const keys = new Set<string>();
  for (const [name, value] of namedValues(code)) {
    if (name === undefined || !takesOnlyLiterals(name)) continue;
    for (const choice of alternatives(value)) {
      const literal = stringValue(choice) ?? variables.get(bindingOf(choice));
      if (literal) keys.add(scriptLiteralKey(name, literal));
    }
  }
  return [...keys];
}
