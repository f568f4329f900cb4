// The public data of an interface, an object type or a class. Methods are no part of it.
import type { Node, TSTypeAnnotation } from "oxc-parser";
import type { Property, Shape } from "./shape.ts";
import { keyName, valueShape } from "./values.ts";

type Entry = [name: string, property: Property];

function isPublic(member: Node): boolean {
  const isStatic = "static" in member && member.static;
  return !isStatic && (("accessibility" in member && member.accessibility) || "public") === "public";
}

export function propertiesOf(members: Node[], read: (type: Node) => Shape): Entry[] {
  const kindOf = (member: Node) => ("kind" in member ? member.kind : undefined);
  const nameOf = (member: Node) => ("key" in member && "computed" in member ? keyName(member) : undefined);
  const setters = members.filter((member) => kindOf(member) === "set" && isPublic(member)).map(nameOf);

  function entry(name: string | undefined, type: unknown, value: Node | null, flags: Partial<Property>): Entry[] {
    const annotation = (type as TSTypeAnnotation | null | undefined)?.typeAnnotation;
    const shape = () => (annotation ? read(annotation) : valueShape(value));
    return name === undefined ? [] : [[name, { isOptional: false, ...flags, shape }]];
  }

  function entriesOf(member: Node): Entry[] {
    if (kindOf(member) === "constructor" && "value" in member) {
      return (member.value as { params: Node[] }).params.flatMap(entriesOf);
    }
    if (!isPublic(member)) return [];
    const name = nameOf(member);
    switch (member.type) {
      case "TSPropertySignature":
        return entry(name, member.typeAnnotation, null, { isOptional: member.optional });
      case "PropertyDefinition":
      case "TSAbstractPropertyDefinition":
      case "AccessorProperty":
        return entry(name, member.typeAnnotation, member.value, { isOptional: member.optional === true });
      case "TSParameterProperty": {
        const { parameter } = member;
        const [target, value] =
          parameter.type === "AssignmentPattern" ? [parameter.left, parameter.right] : [parameter];
        if (target.type !== "Identifier") return [];
        return entry(target.name, target.typeAnnotation, value ?? null, { isOptional: Boolean(target.optional) });
      }
      case "TSMethodSignature":
      case "MethodDefinition":
      case "TSAbstractMethodDefinition": {
        const { returnType } = member.type === "TSMethodSignature" ? member : member.value;
        return member.kind === "get" ? entry(name, returnType, null, { isComputed: !setters.includes(name) }) : [];
      }
      default:
        return [];
    }
  }

  return members.flatMap(entriesOf);
}
