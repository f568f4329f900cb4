// The text of a route: `posts/{year:int}/{slug}.{format}`, `{action=Index}/{id?}`, `files/{*path}`.

export interface Parameter {
  readonly name: string;
  readonly isCatchAll: boolean;
  readonly isOptional: boolean;
  readonly fallback: string | undefined;
  readonly pattern: RegExp | undefined;
}

/** Between two slashes: static text and parameters, in turn. */
export type Segment = readonly (string | Parameter)[];

const PATTERNS: Record<string, RegExp> = {
  int: /^-?\d+$/,
  alpha: /^[a-z]+$/i,
  bool: /^(?:true|false)$/i,
  guid: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
};

export function parametersOf(segments: readonly Segment[]): Parameter[] {
  return segments.flat().filter((piece) => typeof piece !== "string");
}

export function parseTemplate(template: string): Segment[] {
  const refuse = (why: string): never => {
    throw new TypeError(`The route "${template}" ${why}.`);
  };
  const parameter = (text: string): Parameter => {
    const [, stars, name = "", kind, fallback, mark] =
      /^(\*{0,2})([\w-]+)(?::(\w+))?(?:=(.*)|(\?))?$/.exec(text) ?? refuse(`has the malformed parameter {${text}}`);
    if (kind !== undefined && !Object.hasOwn(PATTERNS, kind)) {
      refuse(`has the unknown constraint :${kind}. Use int, alpha, bool or guid, or the route's constraints`);
    }
    const isCatchAll = stars !== "";
    return { name, isCatchAll, isOptional: isCatchAll || mark !== undefined, fallback, pattern: PATTERNS[kind ?? ""] };
  };
  const segment = (text: string): Segment => {
    if (text === "") refuse("has an empty segment");
    if (text.includes("}{")) refuse("has two parameters with nothing between them");
    const pieces = text.split(/\{([^{}]*)\}/).map((piece, index) => (index % 2 ? parameter(piece) : piece));
    if (pieces.some((piece) => typeof piece === "string" && /[{}?#]/.test(piece))) refuse("has a stray {, }, ? or #");
    return pieces.filter((piece) => piece !== "");
  };
  const path = template.replace(/^~?\/|\/$/g, "");
  const segments = path === "" ? [] : path.split("/").map(segment);
  const parameters = parametersOf(segments);
  if (new Set(parameters.map(({ name }) => name.toLowerCase())).size < parameters.length) {
    refuse("names a parameter twice");
  }
  const last = segments.at(-1);
  if (parameters.some((each) => each.isCatchAll && (last?.length !== 1 || last[0] !== each))) {
    refuse("has a {*catch-all} that is not its whole last segment");
  }
  return segments;
}

/** Each parameter's text, if the decoded segment fits. It reads from the right, so `{name}.{ext}` splits at the last dot. */
export function matchSegment(segment: Segment, text: string): [string, string][] | undefined {
  const found: [string, string][] = [];
  const folded = text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  let end = text.length;
  for (let index = segment.length - 1; index >= 0; index--) {
    const piece = segment[index] as Segment[number];
    if (typeof piece === "string") {
      end -= piece.length;
      if (end < 0 || text.slice(end, end + piece.length).toLowerCase() !== piece.toLowerCase()) return undefined;
      continue;
    }
    const before = (segment[index - 1] ?? "") as string;
    const at = index <= 1 ? 0 : folded.lastIndexOf(before.toLowerCase(), end - before.length - 1);
    const start = at + before.length;
    if (at < 0 || start >= end) return undefined;
    found.unshift([piece.name, text.slice(start, end)]);
    end = start;
  }
  return end === 0 ? found : undefined;
}
