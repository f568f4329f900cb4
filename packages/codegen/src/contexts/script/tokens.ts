// A token is its own text if it is a keyword or punctuation. All others of a kind are alike, which keeps the branches
// of a view from multiplying states.

export const NAME = "_";
/** A name that starts a JSX tag with a capital. */
export const TYPE_NAME = "T";
/** A string or a number. */
export const LITERAL = "0";
/** What the view writes: a literal or, if it is raw, any operand. */
export const VALUE = "$";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const RESERVED = words(
  "break case catch class const continue debugger default delete do else export extends finally for function if " +
    "import in instanceof new return switch throw try typeof var void while with",
);
export const TYPE_PREFIXES: ReadonlySet<string> = words("abstract asserts infer keyof new readonly typeof unique");
export const PRIMITIVE_TYPES: ReadonlySet<string> = words("any boolean const never number string unknown");
const KEYWORDS = new Set([
  ...RESERVED,
  ...TYPE_PREFIXES,
  ...PRIMITIVE_TYPES,
  ...words("as async await from implements interface is let of satisfies type yield"),
]);
const KEYWORD_STARTS = new Set([...KEYWORDS].flatMap((word) => [...word].map((_, at) => word.slice(0, at + 1))));

export function startsKeyword(text: string): boolean {
  return KEYWORD_STARTS.has(text);
}

export function isWord(token: string): boolean {
  return token === NAME || token === TYPE_NAME || KEYWORDS.has(token);
}

/** Whether a variable could have this name. */
export function isName(token: string): boolean {
  return token === VALUE || (isWord(token) && !RESERVED.has(token));
}

/** Whether this could be the key of a member. */
export function isKey(token: string): boolean {
  return token === LITERAL || token === VALUE || isWord(token);
}

export function isCloser(token: string): boolean {
  return token === ")" || token === "]" || token === "}";
}
