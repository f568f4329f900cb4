/** A stretch of a template's own markup. Each is made once, when its module loads. */
export class StaticRun {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export function staticRun(text: string): StaticRun {
  return new StaticRun(text);
}
