import globals from "globals";

/** A global of JavaScript or of Node, as an ES module sees them. */
export function isStandardGlobal(name: string): boolean {
  return Object.hasOwn(globals.builtin, name) || Object.hasOwn(globals.nodeBuiltin, name);
}

/** TypeScript's `dom` library declares these, though no server has them. */
export function isBrowserGlobal(name: string): boolean {
  return Object.hasOwn(globals.browser, name);
}

/** A standard global that is a function or an object, and so is never printed by itself. */
export function isUnprintableGlobal(name: string): boolean {
  return isStandardGlobal(name) && !/^(?:undefined|NaN|Infinity)$/.test(name);
}
