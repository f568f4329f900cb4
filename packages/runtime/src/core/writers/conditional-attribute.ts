import type { Place } from "../encoders/place.ts";
import { type StaticRun, staticRun } from "./static-run.ts";

/** An attribute whose whole value is one expression. */
export interface ConditionalAttribute {
  /** From the whitespace before the name to the opening quote. */
  readonly open: StaticRun;
  /** The closing quote, and then `after`. */
  readonly close: StaticRun;
  /** The markup that follows, which is written even if the attribute is left out. */
  readonly after: StaticRun | undefined;
  /** What `true` prints. Undefined where booleans print as words. */
  readonly whenTrue: string | undefined;
  /** Undefined for an ordinary attribute. */
  readonly place: Place | undefined;
  readonly isUrl: boolean;
}

export function conditionalAttribute(
  open: string,
  close: string,
  whenTrue?: string,
  place?: Place,
  after = "",
): ConditionalAttribute {
  return {
    open: staticRun(open),
    close: staticRun(close + after),
    after: after ? staticRun(after) : undefined,
    whenTrue,
    place,
    isUrl: place?.encoder.isUrl ?? false,
  };
}
