// The user's names and values as they must be written in a template, so that they stay text.
import { IDENTIFIER } from "../model/model-type.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element's text or a double-quoted attribute. */
export function markup(text: string): string {
  return text.replace(/[&<>"@\p{Cc}\u2028\u2029]/gu, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`);
}

export function literal(value: string | number | boolean): string {
  return JSON.stringify(value);
}

/** `.depot["post-code"]`. It may stand in a single-quoted attribute, where Razor and HTML read it first. */
export function members(path: readonly string[], dot = "."): string {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const index = (name: string) => `["${name.replace(/["'\\@&<>\p{Cc}\p{Surrogate}\u2028\u2029]/gu, escaped)}"]`;
  return path.map((name) => (IDENTIFIER.test(name) ? dot + name : dot.replace(/^\.$/, "") + index(name))).join("");
}

/** `depot.town`, as `asp-for` takes it. */
export function fieldPath(path: readonly string[]): string {
  return members(path).replace(/^\./, "");
}

/** `homeURL` and `HOME_PAGE` give `home`, `URL` and `home`, `page`. */
export function wordsOf(name: string): string[] {
  const words = name.split(/[\s_-]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u).filter(Boolean);
  const isShouted = words.length > 1 && name === name.toUpperCase();
  return words.map((word) => (isShouted || !/^\p{Lu}{2}/u.test(word) ? word.toLowerCase() : word));
}

export function caption(...names: string[]): string {
  const text = names.flatMap(wordsOf).join(" ") || names.join(" ");
  return text.replace(/^./u, (first) => first.toUpperCase());
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}
