// Generated forms: a schema in every library, a template, the model that it shows, and another for a person to enter.
import fc from "fast-check";
import { listOf, objectOf, recordOf, simpleField, wrapped } from "./fields.ts";

/** `values` gives pairs: what is shown, and what is entered over it. */
interface Part {
  schemas;
  template(path: string): string;
  values: fc.Arbitrary<[unknown, unknown]>;
  isSolid?: boolean;
  isList?: boolean;
}

/** Whether a form posts it as it posts nothing at all. */
function isBlank(value): boolean {
  if (value == null || value === false) return true;
  if (value.constructor === Object || Array.isArray(value)) return Object.values(value).every(isBlank);
  return value.length === 0 || value.size === 0;
}

function simple(zone: string): fc.Arbitrary<Part> {
  return fc.tuple(simpleField(zone), fc.nat()).map(([{ values, typed = values, controls, ...rest }, pick]) => ({
    ...rest,
    template: (path) => controls[pick % controls.length].replaceAll("$", path),
    values: fc.tuple(values, typed),
  }));
}

/** No one can uncheck them all. If none is checked they post nothing, and a row that posts nothing does not exist. */
function hasRadios(part: Part): boolean {
  return /radio/i.test(part.template("a"));
}

/** A blank stands for nothing here, so no other value may look like one. A list is the exception. */
function maybeMissing(parts: fc.Arbitrary<Part>): fc.Arbitrary<Part> {
  return fc.tuple(parts, fc.constantFrom(undefined, "optional", "nullable")).map(([part, how]) => {
    if (!how || part.isSolid) return part;
    const nothing = how === "optional" ? undefined : null;
    const values = fc.tuple(part.values, fc.boolean(), fc.boolean()).map(([[shown, entered], hasShown, hasEntered]) => {
      const kept = (value, isThere) => (isThere && !isBlank(value) ? value : nothing);
      if (part.isList) return hasShown ? [shown, entered] : [nothing, kept(entered, true)];
      return [kept(shown, hasShown), kept(entered, hasEntered || hasRadios(part))];
    });
    return { ...part, schemas: wrapped(part.schemas, how), values };
  });
}

function gathered(
  keys: (string | number)[],
  parts: Part[],
  step: (key) => string,
  isList = false,
): Omit<Part, "schemas"> {
  const side = (pairs, index: number) => {
    const values = pairs.map((pair) => pair[index]);
    return isList
      ? values
      : Object.fromEntries(keys.map((key, at) => [key, values[at]]).filter(([, value]) => value !== undefined));
  };
  return {
    template: (path) =>
      parts.map((part, at) => part.template(`${path}${step(keys[at])}`.replace(/^\./, ""))).join("\n"),
    values: fc.tuple(...parts.map(({ values }) => values)).map((pairs) => [side(pairs, 0), side(pairs, 1)]),
  };
}

function object(fields: fc.Arbitrary<Part>, minLength: number, maxLength: number): fc.Arbitrary<Part> {
  return fc.array(fields, { minLength, maxLength }).map((parts) => {
    const keys = parts.map((_, index) => `F${index}`);
    const schemas = objectOf(Object.fromEntries(keys.map((key, index) => [key, parts[index]])));
    return { ...gathered(keys, parts, (key) => `.${key}`), schemas };
  });
}

function rows(items: fc.Arbitrary<Part>): fc.Arbitrary<Part> {
  return fc.tuple(items, fc.subarray([0, 1, 2])).map(([item, { length }]) => {
    const keys = Array.from({ length }, (_, index) => index);
    return {
      ...gathered(
        keys,
        keys.map(() => item),
        (key) => `[${key}]`,
        true,
      ),
      schemas: listOf(item.schemas),
      isSolid: true,
    };
  });
}

function dictionary(items: fc.Arbitrary<Part>): fc.Arbitrary<Part> {
  return fc.tuple(items, fc.subarray(["0", "1", "7", "door", "a.b", "é x"])).map(([item, keys]) => ({
    ...gathered(
      keys,
      keys.map(() => item),
      (key) => `["${key}"]`,
    ),
    schemas: recordOf(item.schemas),
    isSolid: true,
  }));
}

export function generateForms(zone: string, seed: number, count: number) {
  const one = simple(zone);
  // In an object that may be missing, an empty list or a null would look the same as no object.
  const flat = object(
    one.filter(({ schemas }) => !["array", "set", "nullable"].includes(schemas.zod.type)),
    1,
    3,
  );
  const item = fc.oneof(
    one,
    object(
      maybeMissing(one).filter((part) => !hasRadios(part) && !part.isList),
      1,
      3,
    ),
    object(one, 1, 2),
  );
  const field = fc.oneof(
    { weight: 6, arbitrary: maybeMissing(one) },
    maybeMissing(flat),
    object(maybeMissing(one), 1, 3),
    rows(item),
    dictionary(item),
  );
  const forms = object(field, 6, 10).chain((form) =>
    form.values.map(([shown, entered]) => ({ ...form, shown, entered })),
  );
  return fc
    .sample(fc.noBias(forms), { seed, numRuns: count })
    .map((form) => ({ ...form, template: form.template("") }));
}
