// What the context pass decides, for the emitter to print.

/** A runtime encoder by name, and the arguments that make it. A rule among them is another encoder. */
export interface Rule {
  name: string;
  args?: (Rule | string | boolean | undefined)[];
}

export function rule(name: string, ...args: NonNullable<Rule["args"]>): Rule {
  return args.length > 0 ? { name, args } : { name };
}

/** One thing to do for a run of static text. */
export type Step =
  | { kind: "text"; text: string; isHeld: boolean }
  | { kind: "basePath"; isHeld: boolean }
  | { kind: "hold" | "beginConstruct" | "endConstruct" | "beginContent" }
  | { kind: "nonce" | "beginNonceTag" | "endNonceTag" }
  | { kind: "release"; judge: Rule };

/** How a value is written. Every way of reaching it must agree on all but the guards and conversions. */
export interface Landing {
  /** `htmlText` and `attributeText` have fast paths on the writer. */
  encoder: Rule;
  /** Whether the encoder's result must then be encoded for an attribute. */
  inAttribute: boolean;
  isHeld: boolean;
  /** Extra care for the text beside the value. Any branch may ask for it, and the others are none the worse. */
  guards: Rule[];
  /** What is done to the value before it is encoded. */
  conversions: Rule[];
  before: Step[];
  after: Step[];
}

/** Whether the rule writes a JSON literal. */
export function isJson({ name }: Rule): boolean {
  return name === "jsonValue" || name === "asJavaScript";
}

export function isOrdinaryText({ encoder, guards, conversions }: Landing): boolean {
  return encoder.name === "htmlText" && guards.length === 0 && conversions.every(({ name }) => name !== "xmlValue");
}
