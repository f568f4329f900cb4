/** The keywords that razorts reads, and after them its own, for what JSON Schema cannot say. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly title?: string;
  readonly format?: string;
  readonly pattern?: string;
  readonly propertyNames?: JsonSchema;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly isDate?: boolean;
  readonly isBigInt?: boolean;
  /** Text that stands for a boolean, as with `z.stringbool()`. */
  readonly isYesOrNo?: boolean;
  readonly isSet?: boolean;
  readonly isMap?: boolean;
  /** `Uint8Array` or a subclass, to be made from base64. */
  readonly bytes?: { from(bytes: Uint8Array): Uint8Array };
  /** A class that no text can become. */
  readonly className?: string;
  /** Stands in for `pattern`. */
  readonly accepts?: (text: string) => boolean;
  readonly preprocess?: Preprocess;
  /** Whether the object that holds it may leave it out. */
  readonly isOptional?: boolean;
  readonly [keyword: string]: unknown;
}

/** The function of a `z.preprocess`. The keywords beside it describe what it must return. */
export interface Preprocess {
  readonly run: (value: unknown, context: object) => unknown;
  /** Set if it may return null or undefined, and so says for itself what a blank means. */
  readonly takesBlanks: boolean;
}

export function literalsOf(schema: JsonSchema): readonly unknown[] | undefined {
  return "const" in schema ? [schema.const] : schema.enum;
}

/** Whether the text has the form that a string's schema asks for. One that is not known may be any. */
export function fitsPattern({ accepts, pattern = "" }: JsonSchema, text: string): boolean {
  try {
    return accepts ? accepts(text) : new RegExp(pattern, pattern.includes("\\p{") ? "u" : "").test(text);
  } catch {
    return true;
  }
}
