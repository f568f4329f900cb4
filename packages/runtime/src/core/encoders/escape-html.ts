const SPECIAL = /["&'<>]/;

/** By character code. */
export const REFERENCES: Record<number, string> = { 34: "&quot;", 38: "&amp;", 39: "&#39;", 60: "&lt;", 62: "&gt;" };

/** Encodes `& < > " '` and nothing else. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? withReferences(text) : text;
}

function withReferences(value: string): string {
  // V8 has many kinds of string. The template literal and `charCodeAt.call` keep the loop fast for all of them.
  const text = `${value}`;
  let html = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = String.prototype.charCodeAt.call(text, index);
    // The masks match only `< > " & '` and `#`, which spares other characters the lookup.
    const reference = ((unit | 2) === 62 || (unit | 5) === 39) && REFERENCES[unit];
    if (!reference) continue;
    html += text.slice(copied, index) + reference;
    copied = index + 1;
  }
  return html + text.slice(copied);
}
