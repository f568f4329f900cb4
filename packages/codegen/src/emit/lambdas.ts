// Gives each field's arrow its name and makes it safe on null. The author's text stays, so it is still type-checked.
import { findBinding, type Identifier, type Node, scopeOf } from "../analyse/code-index.ts";
import type { FieldLambda } from "../analyse/lambdas.ts";
import { stringValue, unwrap } from "../analyse/view-code.ts";
import { quote } from "../draft/chunk.ts";
import type { Emitter } from "./emitter.ts";

function literalKey(key: Node): string | undefined {
  const inner = unwrap(key);
  return inner.type === "Literal" && typeof inner.value === "number" ? String(inner.value) : stringValue(inner);
}

/** `modelItem => item.Title` is an idiom, which `noUnusedParameters` would refuse. */
function excuseParameter({ draft, names }: Emitter, { arrow }: FieldLambda): void {
  const [parameter] = arrow.params;
  if (parameter?.type !== "Identifier" || findBinding(parameter.name, scopeOf(parameter))?.uses.length !== 1) return;
  draft.replace({ start: parameter.start, end: parameter.start + parameter.name.length }, names.numbered("_unused"));
}

function rewrite(emitter: Emitter, lambda: FieldLambda): void {
  const { draft, names } = emitter;
  const keys: string[] = [];
  const pieces: string[] = [];
  let text = lambda.root;
  for (const [index, { object, property, computed }] of lambda.members.entries()) {
    draft.wrap(object, `${names.call("step")}(`, ")");
    if (index < lambda.skipped) continue;
    if (!computed) text += `${text ? "." : ""}${(property as Identifier).name}`;
    else if (literalKey(property) !== undefined) text += `[${literalKey(property)}]`;
    else {
      // The index is evaluated once, for both the value and the name.
      const key = names.numbered("_key");
      draft.wrap(property, `${key} = (`, ")");
      keys.push(`${key}?: unknown`);
      pieces.push(quote(`${text}[`), key);
      text = "]";
    }
  }
  const name = [...pieces, quote(text)].join(" + ");
  const [open, close] = keys.length > 0 ? [`((${keys.join(", ")}) => `, ")()"] : ["", ""];
  draft.wrap(lambda.arrow.body, `${open}${names.call("path")}(`, `, ${name})${close}`);
  excuseParameter(emitter, lambda);
}

/** A checker or an editor only needs to know that a null on the path is no mistake. */
function allowNulls({ draft }: Emitter, { members }: FieldLambda): void {
  for (const { object } of members) {
    if (object.type === "Identifier" || object.type === "MemberExpression") draft.wrap(object, "", "!");
  }
}

export function emitLambdas(emitter: Emitter): void {
  for (const lambda of emitter.analysis?.lambdas ?? [])
    (emitter.options.tolerant ? allowNulls : rewrite)(emitter, lambda);
}
