// Lets one script through a Content-Security-Policy, and leaves the policy as strict as it was for the page itself.
import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";

const HEADERS = ["Content-Security-Policy", "Content-Security-Policy-Report-Only"];
const FOR_SCRIPTS = ["script-src-elem", "script-src", "default-src"];
const FOR_CONNECTIONS = ["connect-src", "default-src"];

/** Each directive is its name, then its sources. */
type Policy = string[][];

function parse(header: string): Policy[] {
  const directives = (policy: string) => policy.split(";").flatMap((each) => (each.trim() ? [each.trim()] : []));
  return header.split(",").map((policy) => directives(policy).map((directive) => directive.split(/\s+/)));
}

function governing(policy: Policy, names: readonly string[]): string[] | undefined {
  return names.flatMap((name) => policy.filter(([first]) => first?.toLowerCase() === name))[0];
}

function has(directive: readonly string[], pattern: RegExp): boolean {
  return directive.some((source) => pattern.test(source));
}

/** `default-src` governs other things too, so it is copied to the directive `name`. */
function extend(policy: Policy, directive: string[], name: string, source: string): void {
  const [own = "", ...sources] = directive;
  const extended = [...sources.filter((each) => !/^'none'$/i.test(each)), source];
  if (own.toLowerCase() === "default-src") policy.push([name, ...extended]);
  else directive.splice(1, Infinity, ...extended);
}

function allowIn(policy: Policy, nonce: string, source: string, sockets: boolean): void {
  const self = /^(?:'self'|\*)$/i;
  const scripts = governing(policy, FOR_SCRIPTS);
  if (scripts && !scripts.includes(`'nonce-${nonce}'`)) {
    // Any nonce turns 'unsafe-inline' off, so one is added only where sources count for nothing.
    if (has(scripts, /^'strict-dynamic'$/i)) extend(policy, scripts, "script-src", `'nonce-${nonce}'`);
    else if (!has(scripts, self)) extend(policy, scripts, "script-src", source);
  }
  const connections = governing(policy, FOR_CONNECTIONS);
  if (connections && (sockets || !has(connections, self))) {
    extend(policy, connections, "connect-src", sockets ? "ws:" : source);
  }
}

export interface ScriptNeeds {
  /** The folder of URLs that the script comes from and connects to. */
  path: string;
  /** Set if it connects by WebSocket instead, to any port. */
  sockets?: boolean;
}

/** Gives the nonce for the script, if there is a policy. */
export function allowScript(
  response: ServerResponse,
  host: string,
  { path, sockets = false }: ScriptNeeds,
): string | undefined {
  const headers = HEADERS.filter((name) => response.hasHeader(name)).map((name) => ({
    name,
    policies: parse(String(response.getHeader(name))),
  }));
  if (headers.length === 0) return undefined;
  const sources = headers.flatMap(({ policies }) => policies.flatMap((each) => governing(each, FOR_SCRIPTS) ?? []));
  const nonce = /'nonce-([\w+/=-]+)'/.exec(sources.join(" "))?.[1] ?? randomUUID();
  // A policy cannot name an IPv6 address.
  const source = /^[a-z\d.-]+(?::\d+)?$/i.test(host) ? host + path : "'self'";
  for (const { name, policies } of headers) {
    const print = () => policies.map((policy) => policy.map((directive) => directive.join(" ")).join("; "));
    const before = print().join();
    for (const policy of policies) allowIn(policy, nonce, source, sockets);
    if (print().join() !== before) response.setHeader(name, print().join(", "));
  }
  return nonce;
}
