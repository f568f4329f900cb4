// Decides which of a model's properties a view can hold, and how.
import {
  commonPart,
  isLiteral,
  isObject,
  type Literal,
  membersOf,
  type ObjectShape,
  type Property,
  presentMembersOf,
  type Shape,
  union,
} from "../model/shape.ts";
import { wordsOf } from "./text.ts";

/** `depot.address.town` is as far as a form goes. */
const MOST_STEPS = 3;

type Simple = "string" | "number" | "bigint" | "boolean" | "date" | "choice";

export interface ModelField {
  path: string[];
  kind: Simple;
  choices: Literal[];
  isList: boolean;
  /** It, or an object on the way to it, may be null or undefined. */
  mayBeMissing: boolean;
  isNullable: boolean;
}

export interface Skipped {
  path: string[];
  reason: string;
  needsChecker?: boolean;
}

export interface ModelFields {
  id: ModelField | undefined;
  fields: ModelField[];
  skipped: Skipped[];
}

export function isPassword({ path, kind }: ModelField): boolean {
  return kind === "string" && wordsOf(path.at(-1) ?? "").includes("password");
}

function simpleKind(members: Shape[]): Simple | undefined {
  const kinds = new Set(members.map((member) => (isLiteral(member) ? typeof member.value : member.kind)));
  const [first] = kinds;
  if (first === undefined) return undefined;
  if (kinds.size === 1 && first === "boolean") return "boolean";
  if (members.every(isLiteral)) return "choice";
  if (![...kinds].every((kind) => /^(?:string|number|bigint|boolean|date)$/.test(kind))) return undefined;
  if (kinds.size === 1) return first as Simple;
  return kinds.has("string") ? "string" : undefined;
}

function isId(name: string, noun = ""): boolean {
  const letters = (text: string) => text.replaceAll("_", "").toLowerCase();
  return letters(name) === "id" || letters(name) === `${letters(noun)}id`;
}

/** Why a form cannot post the field, if it cannot. */
function formObstacle({ path, kind, isList }: ModelField, others: ModelField[]): string | undefined {
  const key = (steps: string[]) => JSON.stringify(steps).toLowerCase();
  if (isList && kind !== "choice") return "it is a list";
  if (path.some((step) => /^$|^__proto__$|[[\]]/.test(step))) return "a form's field cannot have this name";
  if (others.some((other) => key(other.path) === key(path))) return "fields' names ignore case, and this one is taken";
  return undefined;
}

/** Why a nested object gets no fields, if it gets none. `parents` are the properties' names in the objects around it. */
function nestingObstacle(names: string[], parents: string[][]): string | undefined {
  if (names.length === 0) return "it has no fixed properties";
  const isRecursive = parents.some((parent) => parent.join() === names.join());
  if (isRecursive || names.some((name) => isId(name))) return "it refers to another record";
  return parents.length === MOST_STEPS ? "it is nested too deeply" : undefined;
}

function simpleField(shape: Shape, path: string[], mayBeMissing: boolean): ModelField | Skipped {
  const present = presentMembersOf(shape);
  const isList = present.length > 0 && present.every((member) => member.kind === "list");
  const members = isList ? presentMembersOf(union(present.map((list) => list.item()))) : present;
  if (members.some(({ kind }) => kind === "unread")) {
    return { path, reason: "only TypeScript can expand its type", needsChecker: true };
  }
  const kind = simpleKind(members);
  if (!kind)
    return { path, reason: isList ? "it is a list" : "it is not text, a number, a date, a boolean or a choice" };
  const isNullable = membersOf(shape).some((member) => member.kind === "null");
  return { path, kind, choices: members.filter(isLiteral), isList, mayBeMissing, isNullable };
}

/** `noun` is the type's name, which makes `albumId` the id of an Album. */
export function fieldsOf(alternatives: ObjectShape[], noun: string, isForm: boolean): ModelFields {
  const fields: ModelField[] = [];
  const skipped: Skipped[] = [];

  function add(field: ModelField): void {
    const secret = isPassword(field) ? "it looks like a password" : undefined;
    const reason = isForm ? formObstacle(field, fields) : secret;
    if (reason) skipped.push({ path: field.path, reason });
    else fields.push(field);
  }

  function visitObject(shapes: ObjectShape[], path: string[], mayBeMissing: boolean, parents: string[][]): void {
    const { properties } = commonPart(shapes);
    const names = [...properties.keys()];
    const reason = path.length > 0 && nestingObstacle(names, parents);
    if (reason) return void skipped.push({ path, reason });
    for (const name of new Set(shapes.flatMap((shape) => [...shape.properties.keys()]))) {
      const property = properties.get(name);
      if (property) visit(property, [...path, name], mayBeMissing, [...parents, names]);
      else skipped.push({ path: [...path, name], reason: "only some of the union's members have it" });
    }
  }

  function visit(property: Property, path: string[], parentMayBeMissing: boolean, parents: string[][]): void {
    const shape = property.shape();
    const present = presentMembersOf(shape);
    const mayBeMissing = parentMayBeMissing || property.isOptional || present.length < membersOf(shape).length;
    if (isForm && property.isComputed) skipped.push({ path, reason: "it has only a getter" });
    else if (present.length > 0 && present.every(isObject)) visitObject(present, path, mayBeMissing, parents);
    else {
      const field = simpleField(shape, path, mayBeMissing);
      if ("reason" in field) skipped.push(field);
      else add(field);
    }
  }

  visitObject(alternatives, [], false, []);
  const keys = fields.filter(({ path, kind, isList }) => path.length === 1 && !isList && !/boolean|date/.test(kind));
  const id = keys.find(({ path }) => isId(path.join())) ?? keys.find(({ path }) => isId(path.join(), noun));
  return { id, fields: fields.filter((field) => field !== id), skipped };
}
