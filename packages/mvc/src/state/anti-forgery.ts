// The browser keeps a random key in a signed cookie, and proves that a request came from our page by repeating it.
import { TOKEN_FIELD } from "@razorts/runtime/forms";
import { RequestError } from "../http/request-error.ts";
import { fromBase64Url, toBase64Url } from "./base64url.ts";
import type { OpenedCookie } from "./signed-cookie.ts";

export const TOKEN_HEADER = "RequestVerificationToken";

const TOKEN_START = "v1.";
const KEY_BYTES = 24;

function randomBytes(): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(KEY_BYTES));
}

function xor(one: Uint8Array, other: Uint8Array): Uint8Array {
  return one.map((byte, index) => byte ^ (other[index] as number));
}

/** One request's token. Nothing is made, and no cookie set, until a page asks for it. */
export class AntiForgery {
  readonly #received: OpenedCookie | undefined;
  #key: Uint8Array | undefined;
  #token: string | undefined;
  #isClosed = false;

  constructor(received: OpenedCookie | undefined) {
    this.#received = received;
  }

  get wasIssued(): boolean {
    return this.#token !== undefined;
  }

  /** A new mask hides the key in each response, so that compression cannot leak it (BREACH). */
  token(): string {
    if (this.#token !== undefined) return this.#token;
    if (this.#isClosed) throw new Error("An anti-forgery token cannot be made once the headers are sent.");
    this.#key = this.#received?.payload ?? randomBytes();
    const mask = randomBytes();
    this.#token = TOKEN_START + toBase64Url(Uint8Array.of(...mask, ...xor(mask, this.#key)));
    return this.#token;
  }

  /** Ends the issuing of tokens. Gives the key if its cookie must be set: it is new, or was signed by an old secret. */
  close(): Uint8Array | undefined {
    this.#isClosed = true;
    return this.#received && !this.#received.hasOldSecret ? undefined : this.#key;
  }

  check(token: string | undefined): void {
    if (!token) {
      throw new RequestError(
        400,
        `The anti-forgery token is missing. Send it in the ${TOKEN_FIELD} field or the ${TOKEN_HEADER} header.`,
      );
    }
    if (!this.#received || !matches(token, this.#received.payload)) {
      throw new RequestError(403, "The anti-forgery token does not match its cookie. Reload the page and try again.");
    }
  }
}

/** Takes the same time wherever the difference lies. */
function matches(token: string, key: Uint8Array): boolean {
  const isOurs = token.startsWith(TOKEN_START) && token.length < 4 * KEY_BYTES;
  const bytes = isOurs ? fromBase64Url(token.slice(TOKEN_START.length)) : undefined;
  if (bytes?.length !== 2 * KEY_BYTES) return false;
  const unmasked = xor(bytes.subarray(0, KEY_BYTES), bytes.subarray(KEY_BYTES));
  return xor(unmasked, key).reduce((all, byte) => all | byte, 0) === 0;
}
