// `asp-append-version`. The start tag is collected whole, so a URL gets its version however it was put together.
import { RenderError } from "../base/errors.ts";
import { escapeHtml } from "../encoders/escape-html.ts";
import { readAttributes, tagNameEnd, type Written } from "../encoders/merge-attributes.ts";
import { decodeReferences } from "../encoders/references.ts";
import { asBrowserReads, isRelativeUrl, queryValue } from "../encoders/url.ts";
import type { Writer } from "../writers/writer.ts";
import { endTag, merged } from "./merged-tags.ts";
import { type Render, renderOf } from "./render.ts";

/** A URL that is still encoded as HTML, where the `#` of `&#39;` starts no fragment. */
const URL_PARTS = /^((?:&#|[^?#])*)(?:\?((?:&#|[^#])*))?(.*)$/s;

/** Undefined for a URL that is not this site's. One below `basePath` is, even if that names a host. */
function localPath(url: string, { basePath }: Render): string | undefined {
  if (basePath && url.startsWith(`${basePath}/`)) return url.slice(basePath.length);
  return url !== "" && isRelativeUrl(url) ? url : undefined;
}

function versionOf(path: string, { options: { assetVersion } }: Render): string {
  if (typeof assetVersion !== "function")
    throw new RenderError("The assetVersion option must be a function from a path to its version.");
  const version: unknown = assetVersion(path);
  if (typeof version === "string" || typeof version === "number" || typeof version === "bigint") return `${version}`;
  if (!version) return "";
  throw new RenderError(`The assetVersion option must give a string or a number at once, but did not for "${path}".`);
}

function withVersion({ html, name, value }: Written, render: Render): string {
  if (!/^(?:src|(?:xlink:)?href)$/i.test(name)) return html;
  const [, start = "", query = "", fragment = ""] = URL_PARTS.exec(value.trimEnd()) ?? [];
  const path = localPath(asBrowserReads(decodeReferences(start)), render);
  const version = path && versionOf(path, render);
  if (!version) return html;
  // An earlier `v` goes, since the URL must change when the file does.
  const others = query.replace(/(?:^|&(?:amp;)?)v(?:=(?:&#|[^&])*)?(?=&|$)/g, "").replace(/^&(?:amp;|(?!#))/, "");
  const url = `${start}?${others && `${others}&amp;`}v=${escapeHtml(queryValue(version))}${fragment}`;
  const [opening = "", quote] = /^[^=]*=\s*(["']?)/.exec(html) ?? [];
  return quote ? opening + url + quote : `${opening}"${url.replaceAll('"', "&quot;")}"`;
}

function versioned(written: string, tag: Writer): string {
  const html = merged(written, tag);
  const start = tagNameEnd(html);
  const { attributes, end } = readAttributes(html, start);
  return html.slice(0, start) + attributes.map((each) => withVersion(each, renderOf(tag))).join("") + html.slice(end);
}

/** Takes the place of `endTag`. */
export function endVersionedTag(tag: Writer, appends: boolean | null | undefined): Writer {
  return endTag(tag, appends && renderOf(tag).options.assetVersion ? versioned : merged);
}
