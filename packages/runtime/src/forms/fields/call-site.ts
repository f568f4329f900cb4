// Each call of a helper in a template remembers its tags, so that their attributes are sorted and encoded only once.
// What is kept follows from the call's own arguments alone, so no render can see another's data.
import type { SourceLine } from "../../core/encoders/place.ts";
import type { StandardSchema } from "../../core/pages/form-options.ts";
import type { Bag } from "../../core/pages/view-data.ts";
import { StaticRun } from "../../core/writers/static-run.ts";
import { fieldId, fieldKey } from "../model/field-names.ts";
import { type Metadata, metadataOf } from "../model/metadata.ts";
import { FieldMarkup, type Skeleton } from "./field-markup.ts";

const MOST_FIELDS = 256;
const MOST_SKELETONS = 8;
const LONGEST_KEPT = 1024;

interface KeptSkeleton extends Skeleton {
  readonly kind: string;
  readonly state: number;
  /** The caller's attributes: a name, its value, the next name. */
  readonly attributes: readonly unknown[];
}

function hasExactly(attributes: Bag | null | undefined, expected: readonly unknown[]): boolean {
  if (attributes == null) return expected.length === 0;
  let index = 0;
  for (const name in attributes) {
    if (expected[index] !== name || expected[index + 1] !== attributes[name]) return false;
    index += 2;
  }
  // A Map has no keys to count, so it must not pass for an empty object.
  return index === expected.length && (index > 0 || attributes.constructor === Object);
}

/** What follows from a field's full name. */
export class FieldFacts {
  readonly name: string;
  readonly key: string;
  readonly id: string;
  readonly schema: StandardSchema | undefined;
  readonly metadata: Metadata;
  readonly displayName: string;
  readonly #skeletons: KeptSkeleton[] | undefined;

  constructor(name: string, schema: StandardSchema | undefined, isKept: boolean) {
    this.name = name;
    this.key = fieldKey(name);
    this.id = fieldId(name);
    this.schema = schema;
    this.metadata = metadataOf(schema, name);
    this.displayName = this.metadata.displayName ?? name.slice(name.lastIndexOf(".") + 1);
    this.#skeletons = isKept ? [] : undefined;
  }

  /** A tag that was remembered. All that it depends on besides the attributes must be in `kind` or `state`. */
  recall(kind: string, state: number, attributes: object | null | undefined): Skeleton | undefined {
    const skeletons = this.#skeletons;
    if (skeletons === undefined) return undefined;
    for (const skeleton of skeletons) {
      if (skeleton.state === state && skeleton.kind === kind && hasExactly(attributes as Bag, skeleton.attributes))
        return skeleton;
    }
    return undefined;
  }

  /** Makes a skeleton, and keeps it for `recall` unless `attributes` is undefined or a limit is reached. */
  remember(
    kind: string,
    state: number,
    attributes: unknown[] | undefined,
    before: string,
    after: string,
    type = "",
  ): Skeleton {
    const skeletons = before.length + after.length <= LONGEST_KEPT ? this.#skeletons : undefined;
    const isKept = attributes !== undefined && skeletons !== undefined && skeletons.length < MOST_SKELETONS;
    const [head, tail] = [new StaticRun(before), new StaticRun(after)];
    const skeleton: KeptSkeleton = { head, tail, type, blank: undefined, kind, state, attributes: attributes ?? [] };
    if (isKept) {
      skeleton.blank = new FieldMarkup(skeleton, "");
      skeletons.push(skeleton);
    }
    return skeleton;
  }
}

export class CallSite implements SourceLine {
  readonly view: string;
  readonly line: number;
  /** The member of `Html` that is used here. */
  readonly member: string | undefined;
  /** The class that was last seen to have that member. */
  checkedClass: unknown;
  #last: FieldFacts | undefined;
  #fields: Map<string, FieldFacts> | undefined;

  constructor(view: string, line: number, member: string | undefined) {
    this.view = view;
    this.line = line;
    this.member = member;
  }

  factsOf(name: string, schema: StandardSchema | undefined): FieldFacts {
    const last = this.#last;
    return last !== undefined && last.name === name && last.schema === schema ? last : this.#find(name, schema);
  }

  #find(name: string, schema: StandardSchema | undefined): FieldFacts {
    this.#fields ??= new Map();
    let facts = this.#fields.get(name);
    if (!facts || facts.schema !== schema) {
      const isKept = facts !== undefined || (this.#fields.size < MOST_FIELDS && name.length <= LONGEST_KEPT);
      facts = new FieldFacts(name, schema, isKept);
      if (!isKept) return facts;
      this.#fields.set(name, facts);
    }
    this.#last = facts;
    return facts;
  }
}

export function callSite(view: string, line: number, member?: string): CallSite {
  return new CallSite(view, line, member);
}

/** For an `Html` that no call is made through, as in code that is only type-checked. */
export const ANY_SITE: CallSite = /* @__PURE__ */ callSite("a view", 0);
