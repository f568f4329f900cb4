import { parse, serialize } from "cookie-es";
import { fromBase64Url, toBase64Url } from "./base64url.ts";
import type { Signer } from "./signer.ts";

export interface CookieOptions {
  /** By default, whether the request's URL is https. Set it behind a proxy that ends TLS. */
  secure?: boolean | undefined;
  /** `lax` by default. */
  sameSite?: "lax" | "strict" | "none" | undefined;
  domain?: string | undefined;
}

export interface CookieSettings extends CookieOptions {
  readonly signer: Signer;
  readonly basePath: string;
}

export interface OpenedCookie {
  readonly payload: Uint8Array;
  readonly hasOldSecret: boolean;
}

/** Raised when a payload's meaning changes. Cookies of any other version are ignored. */
const VERSION = "v1";

/** What browsers keep of a name and value. */
const MOST_BYTES = 4096;

/** A cookie of the form `version.payload.signature`. The signature covers its name and owner too. */
export class SignedCookie {
  readonly #name: string;
  readonly #settings: CookieSettings;

  constructor(name: string, settings: CookieSettings) {
    const { basePath } = settings;
    this.#name = basePath ? `${name}_${toBase64Url(new TextEncoder().encode(basePath))}` : name;
    this.#settings = settings;
    // Bad options fail now, not on some later request.
    this.#header("", false);
  }

  /** Undefined when it is absent, tampered with, of another version or another owner's. */
  async read(request: Request, owner = ""): Promise<OpenedCookie | undefined> {
    const value = parse(request.headers.get("Cookie") ?? "")[this.#name] ?? "";
    const [version, text = "", signature, ...more] = value.split(".");
    if (version !== VERSION || !signature || more.length > 0 || value.length > MOST_BYTES) return undefined;
    const secretIndex = await this.#settings.signer.verify(this.#signedText(text, owner), signature);
    const payload = secretIndex < 0 ? undefined : fromBase64Url(text);
    return payload && { payload, hasOldSecret: secretIndex > 0 };
  }

  async write(payload: Uint8Array, request: Request, headers: Headers, owner = ""): Promise<void> {
    const text = toBase64Url(payload);
    const value = `${VERSION}.${text}.${await this.#settings.signer.sign(this.#signedText(text, owner))}`;
    const size = this.#name.length + 1 + value.length;
    if (size > MOST_BYTES) {
      throw new RangeError(
        `The cookie ${this.#name} is too large for a browser: ${size} bytes, where ${MOST_BYTES} are kept. Store less in it, or set tempDataStore.`,
      );
    }
    headers.append("Set-Cookie", this.#header(value, request.url.startsWith("https:")));
  }

  remove(request: Request, headers: Headers): void {
    headers.append("Set-Cookie", this.#header("", request.url.startsWith("https:")));
  }

  #signedText(text: string, owner: string): string {
    return JSON.stringify([VERSION, this.#name, owner, text]);
  }

  #header(value: string, isHttps: boolean): string {
    const { domain, sameSite = "lax", secure = isHttps || sameSite === "none" } = this.#settings;
    return serialize(this.#name, value, {
      // `/SHOP` reaches an application at `/shop`, but would miss `Path=/shop`. So the base path is in the name instead.
      path: "/",
      httpOnly: true,
      sameSite,
      secure,
      ...(domain && { domain }),
      ...(value === "" && { maxAge: 0 }),
    });
  }
}
