/** The named references that stand for ASCII, the only ones that can matter to a URL, script or style. */
const NAMED =
  'Tab\t NewLine\n excl! quot" QUOT" num# dollar$ percnt% amp& AMP& apos\' lpar( rpar) ast* midast* plus+ comma, ' +
  "period. sol/ colon: semi; lt< LT< equals= gt> GT> quest? commat@ lsqb[ lbrack[ bsol\\ rsqb] rbrack] Hat^ lowbar_ " +
  "UnderBar_ grave` DiacriticalGrave` lcub{ lbrace{ verbar| vert| VerticalLine| rcub} rbrace}";

let named: Map<string, string> | undefined;

function namedCharacter(name: string): string | undefined {
  named ??= new Map(NAMED.split(" ").map((entry) => [entry.slice(0, -1), entry.slice(-1)]));
  return named.get(name);
}

const REFERENCE = /&(?:#x([\da-f]+);?|#(\d+);?|([a-z][a-z\d]*);|(amp|lt|gt|quot)(?![a-z\d=]))/gi;

/** An attribute's value as the browser decodes it, as far as ASCII goes. */
export function decodeReferences(html: string): string {
  if (!html.includes("&")) return html;
  return html.replace(REFERENCE, (whole, hex?: string, decimal?: string, name?: string, bareName?: string) => {
    if (hex === undefined && decimal === undefined) return namedCharacter(name ?? bareName ?? "") ?? whole;
    const code = hex === undefined ? Number(decimal) : Number.parseInt(hex, 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\uFFFD";
  });
}
