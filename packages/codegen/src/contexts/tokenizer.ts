// Follows static text as a browser would: https://html.spec.whatwg.org/multipage/parsing.html#tokenization
import type { Context, State } from "./context.ts";
import { readEmbedded } from "./embedded.ts";
import { noteOpenTag } from "./nonces.ts";
import {
  prepareName,
  readAfterAddedQuote,
  readAfterAttributes,
  readAfterJudgedName,
  readAfterName,
  readBeforeName,
  readName,
  readTagName,
} from "./read-tag.ts";
import {
  readBogusComment,
  readCdata,
  readComment,
  readCommentStart,
  readDeclaration,
  readRawText,
  readTagOpen,
  readText,
} from "./read-text.ts";
import { prepareValue, readBeforeValue, readValue } from "./read-value.ts";
import { Scan, type ScanInput } from "./scan.ts";

/** Each reads on from the scan's offset, or changes the state and leaves the character to the next. */
const READERS: Record<State, (scan: Scan) => void> = {
  text: readText,
  rawText: readRawText,
  tagOpen: readTagOpen,
  endTagOpen: readTagOpen,
  tagName: readTagName,
  beforeName: readBeforeName,
  name: readName,
  afterName: readAfterName,
  beforeValue: readBeforeValue,
  value: readValue,
  afterAttributes: readAfterAttributes,
  afterAddedQuote: readAfterAddedQuote,
  afterJudgedName: readAfterJudgedName,
  declaration: readDeclaration,
  commentStart: readCommentStart,
  comment: readComment,
  bogusComment: readBogusComment,
  cdata: readCdata,
};

function isOpen({ state, element }: Context): boolean {
  return state !== "text" || element !== "";
}

/** One value with text after it is surely first. Anything else may come after values that were empty. */
function markContentStart(scan: Scan): void {
  const { ahead } = scan.input;
  if (ahead.kind === "text" || (ahead.kind === "value" && ahead.following.kind === "text")) return;
  scan.context.atContentStart = "maybe";
  scan.cut(scan.at, { kind: "beginContent" });
}

export function scanText(from: Context, input: ScanInput): Scan {
  const scan = new Scan(from, input);
  const { context } = scan;
  let openedAt = -1;
  let closedAt = -1;
  while (!scan.isAtEnd) {
    const wasOpen = isOpen(context);
    context.atContentStart = false;
    READERS[context.state](scan);
    if (!wasOpen && isOpen(context)) openedAt = scan.at - 1;
    else if (wasOpen && !isOpen(context) && openedAt < 0) closedAt = scan.at;
  }
  if (context.atContentStart === true && input.text !== "") markContentStart(scan);
  if (context.inner) readEmbedded(scan);
  else if (context.state === "value" || context.state === "beforeValue") prepareValue(scan);
  else prepareName(scan);
  noteOpenTag(scan);
  const isLessThanSign = context.state === "tagOpen" && input.ahead.kind === "value";
  if (input.marksConstructs && closedAt >= 0) scan.cut(closedAt, { kind: "endConstruct" });
  if (input.marksConstructs && openedAt >= 0 && isOpen(context) && (context.element || !isLessThanSign))
    scan.cut(openedAt, { kind: "beginConstruct" });
  return scan;
}
