/** A stretch of a template's own markup. Each is made once, when its module loads, and encoded when first needed. */
export class StaticRun {
  readonly text: string;
  /** How many bytes of `words` count. */
  size = 0;
  /** A short run's UTF-8, eight bytes to a number. */
  words: number[] | undefined;
  /** A long run's UTF-8. */
  bytes: Uint8Array | undefined;

  constructor(text: string) {
    this.text = text;
  }
}

export function staticRun(text: string): StaticRun {
  return new StaticRun(text);
}
