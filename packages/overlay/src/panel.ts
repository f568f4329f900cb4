// The look of an error. It is a tree, which an error page prints and the overlay builds with no `innerHTML`.
import type { Finding } from "@razorts/diagnostics";
import { formatFinding } from "@razorts/diagnostics/format";

export interface Notice {
  /** Such as `Views/Home/Index.tshtml:2:4`. */
  place?: string | undefined;
  code?: string | undefined;
  message: string;
  frame?: string | undefined;
  fix?: string | undefined;
  stack?: string | undefined;
}

/** Text, or an element: its tag, its class and its children. */
export type PanelNode = string | [string, string, ...PanelNode[]];

const MOST_SHOWN = 20;

export const STYLE = `
.razorts { all: initial; display: block; box-sizing: border-box; max-width: 56rem; margin: 32px auto; padding: 20px 28px;
  border-top: 4px solid #ff6b63; border-radius: 8px; background: #1c1e24; color: #e8e9ed; direction: ltr;
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; box-shadow: 0 12px 40px #0008 }
.razorts h1 { margin: 0; font-size: 18px }
.razorts section { margin-top: 20px }
.razorts p { margin: 6px 0; white-space: pre-wrap }
.razorts pre, .razorts code, .razorts .place { font: 13.5px/1.5 ui-monospace, Menlo, Consolas, monospace }
.razorts pre { margin: 10px 0; padding: 12px 4px; overflow: auto; border-radius: 6px; background: #111217 }
.razorts code { padding: 1px 4px; border-radius: 4px; background: #ffffff1a }
.razorts .place { color: #8cc4ff }
.razorts .message, .razorts .mark { color: #ff9c96; font-weight: 600 }
.razorts .label { color: #86d9a4; font-weight: 600 }
.razorts .quiet { color: #a0a4b0 }
.razorts .stack { padding: 12px; color: #a0a4b0 }
.razorts footer { margin-top: 20px; color: #a0a4b0; font-size: 13px }`;

export function noticeOf({ diagnostic, source }: Finding): Notice {
  const { file, line, column, code, message, fix } = diagnostic;
  const { frame } = formatFinding({ diagnostic: { ...diagnostic, fix: "" }, source });
  return { place: source ? `${file}:${line}:${column}` : file, code, message, frame, fix };
}

/** Messages put code in backticks. */
function prose(text: string): PanelNode[] {
  return text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? ["code", "", part] : part));
}

function frameLines(frame: string): PanelNode[] {
  return frame.split("\n").flatMap((line): PanelNode[] => {
    const [, gutter = "", text = ""] = /^([ \d]*\|)?(.*)$/s.exec(line) ?? [];
    return [["span", "quiet", gutter], ["span", /\d/.test(gutter) ? "" : "mark", text], "\n"];
  });
}

function section({ place, code, message, frame, fix, stack }: Notice): PanelNode {
  const parts: PanelNode[] = [];
  if (place) parts.push(["p", "place", place, ["span", "quiet", code ? `  ${code}` : ""]]);
  parts.push(["p", "message", ...prose(message)]);
  if (frame) parts.push(["pre", "frame", ...frameLines(frame)]);
  if (fix) parts.push(["p", "", ["span", "label", "Fix: "], ...prose(fix)]);
  if (stack) parts.push(["pre", "stack", stack]);
  return ["section", "", ...parts];
}

/** The title must hold nothing private: it is all that a client sees unless it `showsSource`. */
export function panel(title: string, notices: readonly Notice[], showsSource: boolean): PanelNode {
  const more = notices.length - MOST_SHOWN;
  const details: PanelNode[] = showsSource
    ? [...notices.slice(0, MOST_SHOWN).map(section), ["p", "quiet", more > 0 ? `The terminal has ${more} more.` : ""]]
    : [["p", "", notices.length > 0 ? "The details are shown on localhost, and in the terminal." : ""]];
  return ["div", "razorts", ["h1", "", title], ...details, ["footer", "", "razorts updates this page when you save."]];
}
