import { attributeKind } from "@razorts/runtime/rules";
import { alternatives, stringValue, type ViewCode } from "./view-code.ts";

/**
 * The string literals that objects in the template give to names such as `onclick`. At render time an
 * attribute object may set such an attribute only to one of these.
 */
export function findScriptLiterals(code: ViewCode): string[] {
  const literals = new Set<string>();
  for (const { key, value, computed } of code.all("Property")) {
    const written = key.type === "Identifier" && !computed ? key.name : stringValue(key);
    const name = written?.toLowerCase().replaceAll("_", "-") ?? "";
    const kind = attributeKind(name, undefined);
    if (kind !== "script" && kind !== "framework" && name !== "http-equiv" && name !== "type") continue;
    for (const choice of alternatives(value)) {
      const literal = stringValue(choice);
      if (literal) literals.add(literal);
    }
  }
  return [...literals];
}
