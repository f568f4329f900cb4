const SPECIAL = /["&'<>]/;

/** Encodes `& < > " '` and nothing else. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? withReferences(text) : text;
}

/** Comparisons, since V8 hashes each look-up in a table with such gaps. */
function referenceFor(unit: number): string {
  if (unit > 39) return unit === 60 ? "&lt;" : "&gt;";
  return unit === 34 ? "&quot;" : unit === 38 ? "&amp;" : "&#39;";
}

function withReferences(value: string): string {
  // V8 has many kinds of string. The template literal and `charCodeAt.call` keep the loop fast for all of them.
  const text = `${value}`;
  let html = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = String.prototype.charCodeAt.call(text, index);
    // The masks match `< >` and `& '`.
    if ((unit | 2) !== 62 && (unit | 1) !== 39 && unit !== 34) continue;
    html += text.slice(copied, index) + referenceFor(unit);
    copied = index + 1;
  }
  return html + text.slice(copied);
}
