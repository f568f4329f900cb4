import type { ModelStateDictionary } from "@razorts/runtime";
import {
  type FieldPath,
  fieldName,
  fieldPath,
  indexOrKey,
  type PostedField,
  pathOfIssue,
  type SchemaIssue,
  textsOf,
} from "@razorts/runtime/forms";

const MOST_QUOTED = 100;

/** Where a value is in the model, and in the form. With `Lines.index=7`, `Lines[0]` is posted as `Lines[7]`. */
export interface FieldPosition {
  readonly path: FieldPath;
  readonly posted: FieldPath;
}

/** What one binding tells ModelState, under the names that the form used. */
export class Report {
  hasErrors = false;
  readonly #state: ModelStateDictionary;
  readonly #postedPaths = new Map<string, FieldPath>();
  /** Fields whose text could not be converted. The schema then finds them missing, which would only confuse. */
  readonly #refused = new Set<string>();
  readonly root: FieldPosition;

  constructor(state: ModelStateDictionary, prefix: FieldPath) {
    this.#state = state;
    this.root = { path: [], posted: prefix };
  }

  below(at: FieldPosition, key: string | number, keys: FieldPath = [key]): FieldPosition {
    const posted = keys.map((step) => indexOrKey(`${step}`));
    const inner = { path: [...at.path, key], posted: [...at.posted, ...posted] };
    if (posted.length !== 1 || posted[0] !== key) this.#postedPaths.set(fieldName(inner.path), inner.posted);
    return inner;
  }

  typed({ posted }: FieldPosition, { values, isList }: PostedField): void {
    const texts = textsOf(values);
    if (texts.length > 0 || isList) this.#state.SetModelValue(fieldName(posted), texts);
  }

  /** Reports text that cannot be converted, or with no text a required field that was left empty. */
  refuse({ path, posted }: FieldPosition, title: string | undefined, text?: string): undefined {
    const label = title ?? path.findLast((step) => typeof step === "string") ?? "value";
    const quoted = text !== undefined && text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED)}…` : text;
    this.#refused.add(fieldName(path));
    this.#add(
      posted,
      text === undefined ? `The ${label} field is required.` : `The value '${quoted}' is not valid for ${label}.`,
    );
  }

  addIssues(issues: readonly SchemaIssue[]): void {
    this.hasErrors = true;
    for (const issue of issues) {
      const path = pathOfIssue(issue);
      if (!this.#refused.has(fieldName(path))) this.addError(path, issue.message);
    }
  }

  /** The path is the model's. */
  addError(path: FieldPath, message: string): void {
    this.#add(this.#postedPath(fieldPath(fieldName(path))), message);
  }

  #postedPath(path: FieldPath): FieldPath {
    for (let length = path.length; length > 0 && this.#postedPaths.size > 0; length--) {
      const posted = this.#postedPaths.get(fieldName(path.slice(0, length)));
      if (posted) return [...posted, ...path.slice(length)];
    }
    return [...this.root.posted, ...path];
  }

  #add(posted: FieldPath, message: string): void {
    this.hasErrors = true;
    this.#state.AddModelError(fieldName(posted), message);
  }
}
