// A type, cut down to what a form or a table needs to know of it.

export interface Literal {
  kind: "literal";
  value: string | number | boolean;
  /** The name of an enum's member. */
  name?: string;
}

export interface Property {
  isOptional: boolean;
  /** A getter with no setter. */
  isComputed?: boolean;
  /** Lazy, since a type may contain itself. */
  shape: () => Shape;
}

export interface ObjectShape {
  kind: "object";
  properties: ReadonlyMap<string, Property>;
}

export type Shape =
  | { kind: "string" | "number" | "bigint" | "boolean" | "date" | "null" | "undefined" }
  | Literal
  | ObjectShape
  | { kind: "list"; item: () => Shape }
  | { kind: "union"; members: Shape[] }
  /** Understood, but of no use here: a function, a Map, `any`. */
  | { kind: "other" }
  /** Only a type checker can expand it. */
  | { kind: "unread" };

export const OTHER: Shape = { kind: "other" };
export const UNREAD: Shape = { kind: "unread" };

export function membersOf(shape: Shape): Shape[] {
  return shape.kind === "union" ? shape.members : [shape];
}

export function presentMembersOf(shape: Shape): Shape[] {
  return membersOf(shape).filter(({ kind }) => kind !== "null" && kind !== "undefined");
}

export function isObject(shape: Shape): shape is ObjectShape {
  return shape.kind === "object";
}

export function isLiteral(shape: Shape): shape is Literal {
  return shape.kind === "literal";
}

/** Equal for two shapes that are the same simple type. */
export function identity(shape: Shape): unknown {
  if (isLiteral(shape)) return JSON.stringify(shape.value);
  return isObject(shape) || shape.kind === "list" ? shape : shape.kind;
}

export function union(shapes: Shape[]): Shape {
  const members = [...new Map(shapes.flatMap(membersOf).map((shape) => [identity(shape), shape])).values()];
  if (members.some(({ kind }) => kind === "unread")) return UNREAD;
  return members.length === 1 ? (members[0] as Shape) : { kind: "union", members };
}

export function object(properties: Iterable<[string, Property]>): ObjectShape {
  return { kind: "object", properties: new Map(properties) };
}

/** The properties that every alternative has, which are the only ones that a view may read. */
export function commonPart(alternatives: ObjectShape[]): ObjectShape {
  return object(
    [...(alternatives[0]?.properties ?? [])].flatMap(([name, first]) => {
      const all = alternatives.flatMap(({ properties }) => properties.get(name) ?? []);
      if (all.length < alternatives.length) return [];
      const isOptional = all.some((each) => each.isOptional);
      return [[name, { ...first, isOptional, shape: () => union(all.map((each) => each.shape())) }]];
    }),
  );
}

export function intersection(one: Shape, other: Shape): Shape {
  if (one.kind === "union") return union(one.members.map((member) => intersection(member, other)));
  if (other.kind === "union") return union(other.members.map((member) => intersection(one, member)));
  if (one.kind === "unread" || other.kind === "unread") return UNREAD;
  if (isObject(one) && isObject(other)) return object(mergedProperties(one, other));
  if (identity(one) === identity(other)) return one;
  // In `string & { brand: "Id" }` the object is only a brand, and the value is a string.
  if (isObject(one) || isObject(other)) {
    const rest = isObject(one) ? other : one;
    return union(presentMembersOf(rest));
  }
  if (isLiteral(one) && typeof one.value === other.kind) return one;
  if (isLiteral(other) && typeof other.value === one.kind) return other;
  return [one, other].some(({ kind }) => kind === "other" || kind === "list") ? UNREAD : union([]);
}

function mergedProperties(one: ObjectShape, other: ObjectShape): Map<string, Property> {
  const merged = new Map(one.properties);
  for (const [name, second] of other.properties) {
    const first = merged.get(name);
    const both = first && {
      isOptional: first.isOptional && second.isOptional,
      shape: () => intersection(first.shape(), second.shape()),
    };
    merged.set(name, both ?? second);
  }
  return merged;
}

/** Fills in what is unread from the checker's answer. The rest keeps its written order and its enums' names. */
export function completed(read: Shape, checked: Shape): Shape {
  const [part, ...more] = presentMembersOf(read);
  if (part && part.kind !== "unread" && more.length === 0 && !isObject(part) && part.kind !== "list") return read;
  if (part && more.length > 0 && [part, ...more].every(isLiteral)) return read;
  const [answer, ...others] = presentMembersOf(checked);
  if (!part || !answer || more.length + others.length > 0) return checked;
  const absent = membersOf(read).filter((member) => member !== part);
  if (part.kind === "list" && answer.kind === "list") {
    return union([{ kind: "list", item: () => completed(part.item(), answer.item()) }, ...absent]);
  }
  if (!isObject(part) || !isObject(answer)) return checked;
  const properties = [...part.properties].map(([name, property]): [string, Property] => [
    name,
    { ...property, shape: () => completed(property.shape(), answer.properties.get(name)?.shape() ?? OTHER) },
  ]);
  return union([object(properties), ...absent]);
}
