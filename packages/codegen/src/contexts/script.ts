// Follows a script, to tell code from strings, comments, regular expressions and JSX.
// Where the text alone cannot say how it will be parsed, every reading is followed until a syntax error rules it out.
import { splitAtTypeName } from "./script/jsx.ts";
import { readCharacter } from "./script/lexer.ts";
import { copyReading, type Dialect, type Reading, startReading } from "./script/reading.ts";
import { afterValue, type Site, siteOf } from "./script/site.ts";

export interface ScriptState {
  isJson: boolean;
  /** The likeliest first. There are none once there were too many to follow. */
  readings: readonly Reading[];
}

const MOST_READINGS = 12;

const CLASSIC: Dialect = { isModule: false, hasTypes: false, hasJsx: false };
const MODULE: Dialect = { ...CLASSIC, isModule: true };
const TYPESCRIPT: Dialect = { ...MODULE, hasTypes: true };
const JSX: Dialect = { ...TYPESCRIPT, hasJsx: true };

function firstReadings(type: string | undefined): Reading[] {
  // A browser runs an attribute as statements, and a library such as Alpine as an expression that may await.
  if (type === undefined)
    return [startReading(CLASSIC, "statement"), startReading(CLASSIC, "statementOrObject", "async")];
  // A computed type may also be JSON's.
  if (type.includes("*"))
    return [startReading(CLASSIC, "statement"), startReading(JSX, "statement"), startReading(JSX, "statementOrObject")];
  if (/babel|jsx/i.test(type)) return [startReading(JSX, "statement")];
  if (/typescript/i.test(type)) return [startReading(TYPESCRIPT, "statement")];
  if (/^\s*module\s*$/i.test(type)) return [startReading(MODULE, "statement")];
  return [startReading(CLASSIC, "statement")];
}

/** `type` is that of a script element, with a `*` for what is computed. An attribute has none. */
export function startScript(isJson: boolean, type?: string): ScriptState {
  return { isJson, readings: isJson ? [startReading(CLASSIC, "operand")] : firstReadings(type) };
}

function distinct(readings: Reading[]): Reading[] {
  if (readings.length < 2) return readings;
  return [...new Map(readings.map((reading) => [JSON.stringify(reading), reading])).values()];
}

function withoutBroken(readings: Reading[]): Reading[] {
  const sound = readings.filter(({ isBroken }) => !isBroken);
  for (const reading of readings) reading.isBroken = false;
  return sound.length > 0 ? sound : readings;
}

/** Changes the readings that it is given, and gives those that are left. */
function readAll(from: Reading[], text: string): Reading[] {
  let readings = from;
  // CRLF is one line end, also after a backslash.
  for (const character of text.replace(/\r\n?/g, "\n")) {
    let hasError = false;
    for (const reading of readings) {
      readCharacter(reading, character);
      hasError ||= reading.isBroken;
    }
    if (hasError) readings = withoutBroken(readings);
    if (character !== ">") continue;
    const others = readings.flatMap((reading) => splitAtTypeName(reading) ?? []);
    if (others.length > 0) readings = distinct([...readings, ...others]);
    if (readings.length > MOST_READINGS) return [];
  }
  return readings;
}

export function readScript({ isJson, readings }: ScriptState, text: string): ScriptState {
  return { isJson, readings: distinct(readAll(readings.map(copyReading), text)) };
}

/** The state after a value that is not empty. */
export function afterScriptValue({ isJson, readings }: ScriptState): ScriptState {
  const after = readings.map(afterValue);
  // A raw value can make any reading right.
  for (const reading of after) reading.isBroken = false;
  return { isJson, readings: distinct(after) };
}

export function sitesOf({ readings }: ScriptState): Site[] {
  return readings.map(siteOf);
}

/** Leaves out the readings that the text after a value rules out. `isLast` says that the script ends with that text. */
export function narrowScript(state: ScriptState, following: string, isLast: boolean): ScriptState {
  const trials = state.readings.map((reading) => Object.assign(afterValue(reading), { isBroken: false }));
  let left = readAll(trials, isLast ? `${following}\n` : following);
  const closed = left.filter(({ mode }) => mode === "code");
  if (isLast && closed.length > 0) left = closed;
  // A reading that split off on the way may be all that is left of its origin.
  if (left.length === 0 || left.some((reading) => !trials.includes(reading))) return state;
  return { ...state, readings: state.readings.filter((_, index) => left.includes(trials[index] as Reading)) };
}

export function describeScript(state: ScriptState): string {
  const mode = state.readings[0]?.mode;
  if (mode === "string" || mode === "template" || mode === "templateDollar" || mode === "jsxString")
    return "a script string";
  if (mode === "lineComment" || mode === "blockComment" || mode === "blockStar") return "a script comment";
  return mode === "jsxText" ? "JSX text" : "script code";
}
