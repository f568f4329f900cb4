// What a schema accepts, as JSON Schema: its library's own, filled out where that falls short, or else our reading.
import type { Untyped } from "../../core/base/types.ts";
import type { StandardSchema } from "../../core/pages/form-options.ts";
import type { JsonSchema } from "./json-schema.ts";
import { BIGINT, DATE, instanceOf, preprocessOf } from "./parts.ts";
import { patternOf, readValibot } from "./valibot.ts";
import { readZod3 } from "./zod-3.ts";
import { readZod4 } from "./zod-4.ts";

type Convert = (libraryOptions?: object) => JsonSchema;

/** zod copies its result through JSON, so what we add goes in as a number, and is put in its place afterwards. */
function fromZod(convert: Convert): JsonSchema {
  const additions: JsonSchema[] = [];
  const override = ({ zodSchema, jsonSchema }: Untyped): void => {
    const { type, in: input, out } = zodSchema._zod.def;
    if (/^(?:date|bigint|set|map|custom)$/.test(type) || zodSchema._zod.bag.truthy) {
      jsonSchema.ownType = additions.push({ allOf: [readZod4(zodSchema)] });
    } else if (type === "pipe" && input._zod.def.type === "transform") {
      jsonSchema.ownStep = additions.push({ preprocess: preprocessOf(input._zod.def.transform, readZod4(out)) });
    }
  };
  const added = (number: unknown): JsonSchema | undefined =>
    typeof number === "number" ? additions[number - 1] : undefined;
  return JSON.parse(JSON.stringify(convert({ unrepresentable: "any", override })), (_, value) =>
    added(value?.ownType) || added(value?.ownStep)
      ? { ...value, ...added(value.ownType), ...added(value.ownStep) }
      : value,
  );
}

function fromValibot(convert: Convert): JsonSchema {
  return convert({
    errorMode: "ignore",
    overrideSchema: ({ valibotSchema, jsonSchema }: Untyped) =>
      /^(?:date|bigint|set|map|instance|file|blob)$/.test(valibotSchema.type)
        ? { ...jsonSchema, allOf: [readValibot(valibotSchema)] }
        : undefined,
    overrideAction: ({ valibotAction, jsonSchema }: Untyped) => ({ ...patternOf(valibotAction), ...jsonSchema }),
  });
}

function fromArkType(convert: Convert): JsonSchema {
  return convert({
    fallback: {
      date: ({ base }: Untyped) => ({ ...DATE, ...base }),
      proto: ({ base, proto }: Untyped) => ({ ...instanceOf(proto), ...base }),
      domain: ({ base, domain }: Untyped) => (domain === "bigint" ? { ...base, ...BIGINT } : base),
      default: ({ base }: Untyped) => base,
    },
  });
}

function fromLibrary({ vendor, jsonSchema }: Untyped): JsonSchema | undefined {
  const convert: Convert = (libraryOptions) => jsonSchema.input({ target: "draft-2020-12", libraryOptions });
  if (!jsonSchema) return undefined;
  if (vendor === "zod") return fromZod(convert);
  return vendor === "valibot" ? fromValibot(convert) : vendor === "arktype" ? fromArkType(convert) : convert();
}

function byReading(schema: Untyped): JsonSchema | undefined {
  if (schema._zod) return readZod4(schema);
  if (schema._def?.typeName) return readZod3(schema);
  return schema["~standard"].vendor === "valibot" && schema.kind === "schema" ? readValibot(schema) : undefined;
}

function attempt(describe: () => JsonSchema | undefined): JsonSchema | undefined {
  try {
    return describe();
  } catch {
    // A schema that cannot be described still validates.
    return undefined;
  }
}

export function jsonSchemaOf(schema: StandardSchema): JsonSchema | undefined {
  return attempt(() => fromLibrary(schema["~standard"])) ?? attempt(() => byReading(schema));
}
