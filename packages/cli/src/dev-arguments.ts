// `razorts dev [options] [Node's flags] <entry> [arguments]`. Commander cannot know which of Node's flags take a value.
const OWN_WITH_VALUE = ["--views", "--out", "--emit", "--import-extension"];
const OWN = [...OWN_WITH_VALUE, "--no-check", "--help", "-h"];
const NODE_WITH_VALUE =
  /^(?:-[rC]|--(?:import|require|(?:experimental-)?loader|conditions|env-file(?:-if-exists)?|disable-warning|title|inspect-port|dns-result-order|unhandled-rejections|max-http-header-size|redirect-warnings|openssl-config|icu-data-dir|localstorage-file|experimental-config-file|[a-z-]+-(?:dir|name)))$/;

/** Flags that `NODE_OPTIONS` may not hold, so Node does not list them. */
const NODE_ONLY_ON_LINE = /^--(?:watch|expose|experimental|harmony|trace|stack|prof|cpu|heap|max|allow)/;

export interface DevArguments {
  /** razorts's options, then the entry. */
  own: string[];
  nodeFlags: string[];
  args: string[];
}

/** Any other flag is left for commander to refuse. */
function isForNode(name: string): boolean {
  return process.allowedNodeEnvironmentFlags.has(name) || NODE_WITH_VALUE.test(name) || NODE_ONLY_ON_LINE.test(name);
}

export function splitDevArguments(given: readonly string[]): DevArguments {
  const rest = [...given];
  const own: string[] = [];
  const nodeFlags: string[] = [];
  for (let flag = rest[0]; flag?.startsWith("-") && flag !== "--"; flag = rest[0]) {
    const takesValue = OWN_WITH_VALUE.includes(flag) || NODE_WITH_VALUE.test(flag);
    const name = flag.replace(/=.*/s, "");
    (!OWN.includes(name) && isForNode(name) ? nodeFlags : own).push(...rest.splice(0, takesValue ? 2 : 1));
  }
  if (rest[0] === "--") rest.shift();
  const [entry, ...args] = rest;
  return { own: entry === undefined ? own : [...own, "--", entry], nodeFlags, args };
}
