import { scriptText } from "../encoders/script.ts";

export interface AjaxHelper {
  /** The text, escaped to stand between any of JavaScript's three quotes. */
  JavaScriptStringEncode(value: unknown): string;
}

export const ajax: AjaxHelper = { JavaScriptStringEncode: scriptText };
