/** Each copy of the runtime has a player of its own, so it must not read another's entry. */
export const ENTRY: unique symbol = /* @__PURE__ */ Symbol();

/** A stretch of a template's own markup. Each is made once, when its module loads, and encoded when first needed. */
export class StaticRun {
  declare readonly text: string;
  /** The first run that a string writer met straight after this one, and the two as one. */
  next: StaticRun | undefined;
  withNext: StaticRun | undefined;
  /** Under `ENTRY`, what stands for it on a tape, or 0. */
  [key: symbol]: number;

  constructor(text: string) {
    this.text = text;
    this[ENTRY] = 0;
  }
}

export function staticRun(text: string): StaticRun {
  return new StaticRun(text);
}
