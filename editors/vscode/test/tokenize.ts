// The grammar as VS Code runs it, with the grammars that it embeds.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const textmate = require("vscode-textmate");
const oniguruma = require("vscode-oniguruma");

const GRAMMARS = {
  "text.html.tshtml": "../syntaxes/tshtml.tmLanguage.json",
  "source.ts": "tm-grammars/grammars/typescript.json",
  "source.js": "tm-grammars/grammars/javascript.json",
  "source.css": "tm-grammars/grammars/css.json",
};

await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => (GRAMMARS[scope] ? require(GRAMMARS[scope]) : undefined),
});
const grammar = await registry.loadGrammar("text.html.tshtml");

/** The scopes of each UTF-16 unit of the text. */
export function scopesOf(text: string): string[][] {
  const scopes = Array.from({ length: text.length }, () => []);
  let state = textmate.INITIAL;
  for (const { 0: line, index } of text.matchAll(/(?<=^|[\r\n])(?!(?<=\r)\n)[^\r\n]*/g)) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const token of tokens) scopes.fill(token.scopes, index + token.startIndex, index + token.endIndex);
    state = ruleStack;
  }
  return scopes;
}
