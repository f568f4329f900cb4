// oxc draws a code frame for every error, each at the cost of the whole text. So long code is tried in growing prefixes
// first, and the first prefix that is full of errors stands for the whole.
import {
  type OxcError,
  type ParseResult,
  type ParserOptions,
  type Program,
  parseSync,
  rawTransferSupported,
} from "oxc-parser";

const FIRST_PREFIX = 8192;
const GROWTH = 4;
export const MANY_ERRORS = 16;
const MOST_CLOSERS = 24;

const EXPECTED = /^Expected .*`([^`]+)` but found `EOF`/;
/** What the code after the cut could have put right. */
const MAY_STEM_FROM_CUT =
  /^(?:Private field|Invalid assignment in object literal|Function implementation|Unterminated)/;

export interface Parsed {
  /** Undefined when there are errors. */
  program: Program | undefined;
  errors: OxcError[];
}

const AS_JSON: ParserOptions = { sourceType: "module", showSemanticErrors: true, preserveParens: false };
const RAW: ParserOptions = { ...AS_JSON, rawTransfer: true };

/**
 * Raw transfer is faster but slow to load, so this many characters go through JSON first. They are few, because its
 * buffer sets off a full collection, which later on would throw away optimised code.
 */
let leftForJson = rawTransferSupported() ? 10_000 : Infinity;

/** Its buffer has a fixed size and never shrinks, and long code that is full of errors could fill it. */
const LONGEST_RAW = 32_768;

function transfer(code: string): ParseResult {
  leftForJson -= code.length;
  if (leftForJson < 0 && code.length <= LONGEST_RAW) {
    try {
      return parseSync("view.ts", code, RAW);
    } catch {
      // It needs gigabytes of address space, which may be limited, and a stack as deep as the tree. JSON does not.
      leftForJson = Infinity;
    }
  }
  return parseSync("view.ts", code, AS_JSON);
}

function parse(code: string): { result: ParseResult; errors: OxcError[] } {
  const result = transfer(code);
  return { result, errors: result.errors.filter(({ severity }) => severity === "Error") };
}

function startOf({ labels }: OxcError): number {
  return Math.max(0, ...labels.map(({ start }) => start));
}

/** Closes the prefix with whatever oxc says that it lacks: only whole code is checked for a name declared twice. */
function findManyErrors(code: string, length: number): Parsed | undefined {
  const cut = Math.max(...[";", "\n"].map((sign) => code.lastIndexOf(sign, length) + 1), code.lastIndexOf(",", length));
  let prefix = code.slice(0, cut);
  for (let closers = 0; closers <= MOST_CLOSERS; closers++) {
    const parsed = parse(prefix);
    const errors = parsed.errors.filter((error) => startOf(error) < cut && !MAY_STEM_FROM_CUT.test(error.message));
    if (errors.length >= MANY_ERRORS) return { program: undefined, errors };
    const atEnd = parsed.errors.find((error) => startOf(error) >= prefix.length);
    if (!atEnd) return undefined;
    prefix += `\n${EXPECTED.exec(atEnd.message)?.[1] ?? '""'}`;
  }
  return undefined;
}

export function parseWithOxc(code: string): Parsed {
  for (let length = FIRST_PREFIX; length * 2 <= code.length; length *= GROWTH) {
    const parsed = findManyErrors(code, length);
    if (parsed) return parsed;
  }
  const { result, errors } = parse(code);
  return { program: errors.length === 0 ? result.program : undefined, errors };
}
