// What a value means in a certain attribute, such as a list in `class`. It is converted before it is encoded.
import { type Ahead, textAhead } from "./ahead.ts";
import type { Context } from "./context.ts";
import type { Dialect } from "./dialect.ts";
import { type Rule, rule } from "./landing.ts";

function inAttribute({ attribute, kind, url }: Context, ahead: Ahead, { isWeb }: Dialect): Rule | undefined {
  if (kind === "style") return rule("withoutFalse");
  if (kind === "urlList" && url === "start" && attribute !== "ping")
    return /^\s+[\d.]/.test(textAhead(ahead)) ? rule("srcsetValue", true) : rule("srcsetValue");
  if (kind !== "plain") return undefined;
  if (attribute === "class" && isWeb) return rule("classValue");
  if (attribute === "datetime") return rule("datetimeValue");
  return attribute.startsWith("data-") ? rule("dataValue") : undefined;
}

export function conversionsAt(context: Context, ahead: Ahead, dialect: Dialect): Rule[] {
  if (context.atContentStart) return [rule(context.atContentStart === true ? "keepNewline" : "keepFirstNewline")];
  const conversion = context.state === "value" && inAttribute(context, ahead, dialect);
  return conversion ? [conversion] : [];
}
