import { fromBase64Url, toBase64Url } from "./base64url.ts";

const SHORTEST = 32;
const FEWEST_DIFFERENT = 8;
const HOW = 'Make one with "openssl rand -base64 32", and keep it out of the source code.';

const utf8 = new TextEncoder();

/** Length and variety catch placeholders. Nothing can tell that a secret is truly random. */
function weakness(secret: unknown): string | undefined {
  if (typeof secret !== "string" || secret === "") return "is missing";
  if (secret.length < SHORTEST) return `is too short: it needs at least ${SHORTEST} characters`;
  return new Set(secret).size < FEWEST_DIFFERENT ? "is weak: it repeats a few characters" : undefined;
}

/** HMAC-SHA-256. The first secret signs, and any of them verifies. */
export class Signer {
  readonly #secrets: readonly string[];
  #keys: Promise<CryptoKey[]> | undefined;

  constructor(secret: string | readonly (string | undefined)[] | undefined) {
    const secrets = Array.isArray(secret) && secret.length > 0 ? [...secret] : [secret];
    for (const [index, each] of secrets.entries()) {
      const why = weakness(each);
      if (why) throw new TypeError(`${secrets.length > 1 ? `Secret ${index + 1}` : "The secret"} ${why}. ${HOW}`);
    }
    this.#secrets = secrets;
  }

  #importedKeys(): Promise<CryptoKey[]> {
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    this.#keys ??= Promise.all(
      this.#secrets.map((secret) =>
        crypto.subtle.importKey("raw", utf8.encode(secret), algorithm, false, ["sign", "verify"]),
      ),
    );
    return this.#keys;
  }

  async sign(text: string): Promise<string> {
    const [key] = await this.#importedKeys();
    return toBase64Url(new Uint8Array(await crypto.subtle.sign("HMAC", key as CryptoKey, utf8.encode(text))));
  }

  /** Which secret made the signature, or -1. */
  async verify(text: string, signature: string): Promise<number> {
    const bytes = fromBase64Url(signature);
    if (!bytes) return -1;
    for (const [index, key] of (await this.#importedKeys()).entries()) {
      if (await crypto.subtle.verify("HMAC", key, bytes, utf8.encode(text))) return index;
    }
    return -1;
  }
}
