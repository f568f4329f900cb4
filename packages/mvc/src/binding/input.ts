import { PostedField, TOKEN_FIELD } from "@razorts/runtime/forms";
import { RequestError } from "../http/request-error.ts";
import { checkBytes, type Limits } from "./limits.ts";
import { parseJson, parseMultipart, parseQuery, readBytes, utf8Text } from "./parse.ts";
import { fieldsOfJson, fieldsOfPairs } from "./sources.ts";

export const OVERRIDE_NAME = "X-HTTP-Method-Override";

const URL_ENCODED = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data";

type Form = FormData | URLSearchParams;

function withoutOurFields(form: Form): [string, unknown][] {
  return [...form].filter(([name]) => name !== TOKEN_FIELD && name !== OVERRIDE_NAME);
}

/** What a request sent. Each part is read when first needed, and once. */
export class RequestInput {
  readonly original: Request;
  readonly url: URL;
  #limits: Limits;
  readonly #type: string;
  readonly #mediaType: string;
  #query: URLSearchParams | undefined;
  #reading: Promise<Uint8Array<ArrayBuffer>> | undefined;
  #form: Promise<Form> | undefined;
  #fields: Promise<PostedField> | undefined;
  #bytesRead: Uint8Array<ArrayBuffer> | undefined;
  #copy: Request | undefined;

  constructor(request: Request, limits: Limits) {
    this.original = request;
    this.url = new URL(request.url);
    this.#limits = limits;
    this.#type = request.headers.get("Content-Type") ?? "";
    this.#mediaType = (this.#type.split(";", 1)[0] as string).trim().toLowerCase();
  }

  /** The request with its body unread, so that an action can still check a signature over it. */
  get request(): Request {
    if (!this.#bytesRead?.length) return this.original;
    const { url, method, headers, signal } = this.original;
    this.#copy ??= new Request(url, { method, headers, signal, body: this.#bytesRead });
    return this.#copy;
  }

  /** What has been read so far is measured again when it is next needed. */
  limitTo(limits: Limits): void {
    const { bytes, keys, depth } = this.#limits;
    if (limits.bytes === bytes && limits.keys === keys && limits.depth === depth) return;
    this.#limits = limits;
    this.#query = this.#form = this.#fields = undefined;
  }

  /** For the page of a refusal, whose child actions would otherwise be refused for the same body or query. */
  dropRefused(): void {
    this.#fields = Promise.resolve(new PostedField());
    try {
      this.queryFields();
    } catch {
      this.#query = new URLSearchParams();
    }
  }

  get #isForm(): boolean {
    return this.#mediaType === URL_ENCODED || this.#mediaType === MULTIPART;
  }

  query(): URLSearchParams {
    this.#query ??= parseQuery(this.url.search.slice(1), this.#limits);
    return this.#query;
  }

  queryFields(): PostedField {
    return fieldsOfPairs(withoutOurFields(this.query()), this.#limits);
  }

  async formText(name: string): Promise<string | undefined> {
    const value = this.#isForm ? (await this.#readForm()).get(name) : undefined;
    return typeof value === "string" ? value : undefined;
  }

  bodyFields(): Promise<PostedField> {
    this.#fields ??= this.#bytes().then(async (bytes) => {
      if (bytes.length === 0) return new PostedField();
      if (this.#isForm) return fieldsOfPairs(withoutOurFields(await this.#readForm()), this.#limits);
      if (/^application\/(?:.+\+)?json$/.test(this.#mediaType)) return fieldsOfJson(parseJson(bytes, this.#limits));
      throw new RequestError(415, "The request's body must be a form or JSON, and its Content-Type must say which.");
    });
    return this.#fields;
  }

  #readForm(): Promise<Form> {
    this.#form ??= this.#bytes().then<Form>((bytes) =>
      this.#mediaType === MULTIPART && bytes.length > 0
        ? parseMultipart(bytes, this.#type, this.#limits)
        : parseQuery(utf8Text(bytes), this.#limits),
    );
    return this.#form;
  }

  async #bytes(): Promise<Uint8Array<ArrayBuffer>> {
    this.#reading ??= readBytes(this.original, this.#limits).then((bytes) => {
      this.#bytesRead = bytes;
      const charset = /;\s*charset="?([^";\s]*)/i.exec(this.#type)?.[1] ?? "utf-8";
      const coding = this.original.headers.get("Content-Encoding") ?? "identity";
      // ASCII reads the same in the charsets that clients name by habit.
      const isUtf8 = /^utf-?8$/i.test(charset) || isPlainAscii(bytes);
      if (bytes.length === 0 || (isUtf8 && coding.toLowerCase() === "identity")) return bytes;
      throw new RequestError(415, "The request's body must be UTF-8, and not compressed.");
    });
    const bytes = await this.#reading;
    checkBytes(bytes.length, this.#limits);
    return bytes;
  }
}

function isPlainAscii(bytes: Uint8Array): boolean {
  return !/[^\t\n\r -~]|%[89a-f]/i.test(new TextDecoder("latin1").decode(bytes));
}
