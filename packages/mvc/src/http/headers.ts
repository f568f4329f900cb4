const FRAME_OPTIONS = "X-Frame-Options";

/** Headers to which several parties add. */
const LISTS = ["vary", "link", "server-timing"];

function joined(name: string, earlier: string, later: string): string {
  if (name !== "vary") return `${earlier}, ${later}`;
  const fields: string[] = `${earlier},${later}`.match(/[^\s,]+/g) ?? [];
  if (fields.includes("*")) return "*";
  const folded = fields.map((field) => field.toLowerCase());
  return fields.filter((field, index) => folded.indexOf(field.toLowerCase()) === index).join(", ");
}

/** Cookies and the items of a list are added. Any other header replaces the one that is there. */
export function mergeHeaders(target: Headers, later: Headers): void {
  for (const [name, value] of later) {
    const earlier = LISTS.includes(name) ? target.get(name) : null;
    if (name === "set-cookie") target.append(name, value);
    else target.set(name, earlier ? joined(name, earlier, value) : value);
  }
}

/** For when another body is sent than the one that the headers were set for. Gives those that it took out. */
export function dropBodyHeaders(headers: Headers): Headers {
  const dropped = [...headers].filter(([name]) => /^content-(?:type|length|encoding|disposition)$/.test(name));
  for (const [name] of dropped) headers.delete(name);
  return new Headers(dropped);
}

/** Responses whose `X-Frame-Options` the application set itself. On any other, it is a default that yields to the host's. */
export const choseFraming: WeakSet<Response> = new WeakSet();

/** The response's headers, over those that the host's middleware has set. */
export function overHostHeaders(host: Headers, response: Response): Headers {
  const own = new Headers(response.headers);
  if (host.has(FRAME_OPTIONS) && own.get(FRAME_OPTIONS) === "SAMEORIGIN" && !choseFraming.has(response)) {
    own.delete(FRAME_OPTIONS);
  }
  if (own.get("Cache-Control") === "no-store" && /\bno-store\b/i.test(host.get("Cache-Control") ?? "")) {
    own.delete("Cache-Control");
  }
  const merged = new Headers([...host].filter(([name]) => own.has(name)));
  mergeHeaders(merged, own);
  return merged;
}

const OF_ONE_CONNECTION = ["Connection", "Keep-Alive", "Proxy-Connection", "Trailer", "Transfer-Encoding", "Upgrade"];

function fetchDecodes(coding: string): boolean {
  // Node's fetch is undici, which leaves zstd as it is before version 7.
  if (coding === "zstd") return !/^[56]\./.test(globalThis.process?.versions?.undici ?? "");
  return ["gzip", "x-gzip", "deflate", "br"].includes(coding);
}

/** `fetch` decodes a body but keeps the headers that it came with, which would be false on the way to our client. */
export function dropFetchedHeaders(headers: Headers): void {
  const named = headers.get("Connection")?.match(/[\w-]+/g) ?? [];
  for (const name of [...named, ...OF_ONE_CONNECTION]) headers.delete(name);
  const codings = headers.get("Content-Encoding")?.split(",");
  if (!codings?.every((coding) => fetchDecodes(coding.trim().toLowerCase()))) return;
  headers.delete("Content-Encoding");
  headers.delete("Content-Length");
}
