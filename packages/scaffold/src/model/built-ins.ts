// The global types that a model commonly names, and the type operators.
import {
  identity,
  isLiteral,
  isObject,
  membersOf,
  OTHER,
  object,
  type Property,
  presentMembersOf,
  type Shape,
  UNREAD,
  union,
} from "./shape.ts";

const NOT_DATA = /^(?:(?:Readonly|Weak)?(?:Map|Set)|Promise|Function|RegExp|File|Blob|Buffer|ArrayBuffer|\w+\d+Array)$/;

function keysIn(shape: Shape): string[] | undefined {
  const members = membersOf(shape);
  return members.every(isLiteral) ? members.map(({ value }) => String(value)) : undefined;
}

function withOptional(shape: Shape, isOptional: boolean): Shape {
  return union(
    membersOf(shape).map((member) =>
      isObject(member) ? object([...member.properties].map(([name, each]) => [name, { ...each, isOptional }])) : member,
    ),
  );
}

function filterKeys(shape: Shape, keys: Shape, keeps: boolean): Shape {
  const names = keysIn(keys);
  if (!names || !isObject(shape)) return UNREAD;
  return object([...shape.properties].filter(([name]) => names.includes(name) === keeps));
}

function filterMembers(shape: Shape, others: Shape, keeps: boolean): Shape {
  const isSimple = (each: Shape) => isLiteral(each) || each.kind === "null" || each.kind === "undefined";
  if (![shape, others].flatMap(membersOf).every(isSimple)) return UNREAD;
  const listed = membersOf(others).map(identity);
  return union(membersOf(shape).filter((member) => listed.includes(identity(member)) === keeps));
}

function record(keys: Shape, value: Shape): Shape {
  const property: Property = { isOptional: false, shape: () => value };
  if (keys.kind === "string" || keys.kind === "number") return object([]);
  const names = keysIn(keys);
  return names ? object(names.map((name) => [name, property])) : UNREAD;
}

export function builtIn(name: string, [first = UNREAD, second = UNREAD]: Shape[]): Shape {
  switch (name) {
    case "Date":
      return { kind: "date" };
    case "Array":
    case "ReadonlyArray":
      return { kind: "list", item: () => first };
    case "Readonly":
      return first;
    case "NonNullable":
      return union(presentMembersOf(first));
    case "Partial":
    case "Required":
      return withOptional(first, name === "Partial");
    case "Pick":
    case "Omit":
      return filterKeys(first, second, name === "Pick");
    case "Extract":
    case "Exclude":
      return filterMembers(first, second, name === "Extract");
    case "Record":
      return record(first, second);
    default:
      return NOT_DATA.test(name) ? OTHER : UNREAD;
  }
}

export function keyOf(shape: Shape): Shape {
  if (!isObject(shape) || shape.properties.size === 0) return UNREAD;
  return union([...shape.properties.keys()].map((value) => ({ kind: "literal", value })));
}

export function indexed(shape: Shape, index: Shape): Shape {
  if (shape.kind === "list" && index.kind === "number") return shape.item();
  const names = keysIn(index);
  if (!names || !isObject(shape)) return UNREAD;
  return union(
    names.flatMap((name): Shape[] => {
      const property = shape.properties.get(name);
      return property?.isOptional ? [property.shape(), { kind: "undefined" }] : [property?.shape() ?? UNREAD];
    }),
  );
}
