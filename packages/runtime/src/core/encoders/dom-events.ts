const PATTERNS = [
  "(?:aux|dbl)?click|contextmenu|wheel|key(?:down|press|up)|mouse(?:down|enter|leave|move|out|over|up)",
  "(?:pointer|touch)(?:cancel|down|end|enter|leave|move|out|over|start|up)|(?:got|lost)pointercapture",
  "drag(?:end|enter|leave|over|start)?|drop|copy|cut|paste|blur|focus(?:in|out)?|(?:before)?(?:input|toggle|unload)",
  "change|invalid|reset|submit|formdata|search|select(?:start|ionchange)?|cancel|close|command|beforematch",
  "(?:animation|transition|composition)(?:cancel|end|iteration|run|start|update)|scroll(?:end)?|resize",
  "load(?:start|ed(?:meta)?data)?|abort|error|canplay(?:through)?|emptied|ended|pause|play(?:ing)?|progress",
  "seek(?:ed|ing)|stalled|suspend|timeupdate|waiting|message|online|offline|storage|popstate|page(?:hide|show)",
  "(?:cue|duration|fullscreen|hash|rate|slot|visibility|volume)change|(?:after|before)print",
];

let domEvent: RegExp | undefined;

/** The name is in lower case, and has no `on`. */
export function isDomEvent(name: string): boolean {
  domEvent ??= new RegExp(`^(?:${PATTERNS.join("|")})$`);
  return domEvent.test(name);
}
