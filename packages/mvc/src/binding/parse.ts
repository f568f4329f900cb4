// Bodies and queries. Each is measured against the limits before it is parsed, so a refusal builds nothing.
import { RequestError } from "../http/request-error.ts";
import { checkBytes, checkDepth, checkKeys, type Limits } from "./limits.ts";

/** Stops at the limit, whatever `Content-Length` said. */
export async function readBytes(request: Request, limits: Limits): Promise<Uint8Array<ArrayBuffer>> {
  if (request.bodyUsed) throw new TypeError("The request's body has been read already, so it cannot be bound.");
  checkBytes(Number(request.headers.get("Content-Length")), limits);
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (reader) {
    const { done, value } = await reader.read().catch(() => {
      throw new RequestError(400, "The request's body ended early.");
    });
    if (done) break;
    size += value.length;
    // Not cancelled: some hosts would drop the connection before the client could read why.
    if (size > limits.bytes) reader.releaseLock();
    checkBytes(size, limits);
    chunks.push(value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

export function utf8Text(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new RequestError(400, "The request's body is not UTF-8.");
  }
}

export function parseQuery(text: string, limits: Limits): URLSearchParams {
  let count = 0;
  for (const _ of text.matchAll(/[^&]+/g)) checkKeys(++count, limits);
  // The constructor drops one leading question mark, which here would be part of a name.
  return new URLSearchParams(`?${text}`);
}

export async function parseMultipart(bytes: Uint8Array<ArrayBuffer>, type: string, limits: Limits): Promise<FormData> {
  const malformed = new RequestError(400, "The request's body is not valid multipart/form-data.");
  const [, quoted, bare] = /;\s*boundary=(?:"([ !#-[\]-~]{1,70})"|([!#-:<-[\]-~]{1,70})\s*(?:;|$))/i.exec(type) ?? [];
  const boundary = quoted ?? bare;
  if (boundary === undefined) throw malformed;
  const text = new TextDecoder("latin1").decode(bytes);
  // One more delimiter than parts, and the first has no line break before it.
  const delimiter = `\n--${boundary}`;
  for (let at = text.indexOf(delimiter), count = 0; at >= 0; at = text.indexOf(delimiter, at + 1)) {
    checkKeys(++count, limits);
  }
  const headers = { "Content-Type": `multipart/form-data; boundary="${boundary}"` };
  return new Response(bytes, { headers }).formData().catch(() => Promise.reject(malformed));
}

function measureJson(text: string, limits: Limits): void {
  let [depth, keys, inString, justOpened] = [0, 0, false, false];
  for (let at = 0; at < text.length; at++) {
    const char = text[at] as string;
    if (inString) {
      if (char === "\\") at++;
      else inString = char !== '"';
    } else if (char > " ") {
      const closes = char === "]" || char === "}";
      if (char === "," || (justOpened && !closes)) checkKeys(++keys, limits);
      justOpened = char === "[" || char === "{";
      if (justOpened) checkDepth(++depth, limits);
      else if (closes) depth--;
      else inString = char === '"';
    }
  }
}

export function parseJson(bytes: Uint8Array, limits: Limits): unknown {
  const text = utf8Text(bytes);
  measureJson(text, limits);
  try {
    return JSON.parse(text);
  } catch {
    throw new RequestError(400, "The request's body is not valid JSON.");
  }
}
