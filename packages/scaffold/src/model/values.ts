// The types of plain values: a class's initialisers, an enum's members, and constants.
import type { Node, TSEnumDeclaration } from "oxc-parser";
import { type Literal, object, type Property, type Shape, UNREAD, union } from "./shape.ts";

function literalValue(node: Node | null): Literal["value"] | undefined {
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]?.value.cooked ?? "";
  if (node?.type === "UnaryExpression" && node.operator === "-") {
    const value = literalValue(node.argument);
    return typeof value === "number" ? -value : undefined;
  }
  if (node?.type !== "Literal") return undefined;
  return typeof node.value === "object" || typeof node.value === "bigint" ? undefined : node.value;
}

export function literalShape(node: Node | null): Shape {
  const value = literalValue(node);
  return value === undefined ? UNREAD : { kind: "literal", value };
}

/** Undefined for a private or a computed name. */
export function keyName({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  return key.type === "Identifier" && !computed ? key.name : literalValue(key)?.toString();
}

/** Undefined if a value is computed. */
export function enumMembers(declarations: TSEnumDeclaration[]): Literal[] | undefined {
  const members: Literal[] = [];
  for (const { body } of declarations) {
    let next: number | undefined = 0;
    for (const { id, initializer } of body.members) {
      const value: Literal["value"] | undefined = initializer ? literalValue(initializer) : next;
      if (value === undefined) return undefined;
      members.push({ kind: "literal", value, name: keyName({ key: id, computed: false }) ?? "" });
      next = typeof value === "number" ? value + 1 : undefined;
    }
  }
  return members;
}

function isAsConst(node: Node): boolean {
  if (node.type !== "TSAsExpression" || node.typeAnnotation.type !== "TSTypeReference") return false;
  const { typeName } = node.typeAnnotation;
  return typeName.type === "Identifier" && typeName.name === "const";
}

/** Literals keep their value only under `as const`. */
export function valueShape(node: Node | null, isConst = false): Shape {
  const value = literalValue(node);
  if (value !== undefined) {
    return isConst ? { kind: "literal", value } : { kind: typeof value as "string" | "number" | "boolean" };
  }
  switch (node?.type) {
    case "TSAsExpression":
    case "TSSatisfiesExpression":
      return isAsConst(node) || node.type === "TSSatisfiesExpression"
        ? valueShape(node.expression, isConst || isAsConst(node))
        : UNREAD;
    case "NewExpression":
      return node.callee.type === "Identifier" && node.callee.name === "Date" ? { kind: "date" } : UNREAD;
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return { kind: "other" };
    case "ArrayExpression":
      return { kind: "list", item: () => union(node.elements.map((element) => valueShape(element, isConst))) };
    case "ObjectExpression": {
      const properties = new Map<string, Property>();
      for (const member of node.properties) {
        const name = member.type === "Property" ? keyName(member) : undefined;
        if (name === undefined || member.type !== "Property") return UNREAD;
        properties.set(name, { isOptional: false, shape: () => valueShape(member.value, isConst) });
      }
      return object(properties);
    }
    default:
      return UNREAD;
  }
}
