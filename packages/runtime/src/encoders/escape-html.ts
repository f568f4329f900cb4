const SPECIAL = /["&'<>]/;

/** Encodes `& < > " '` and nothing else. */
export function escapeHtml(text: string): string {
  return SPECIAL.test(text) ? withReferences(text) : text;
}

function withReferences(value: string): string {
  // The template literal and the call through the prototype keep the loop fast for every inner form of a string.
  const text = `${value}`;
  let html = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    let reference: string;
    switch (String.prototype.charCodeAt.call(text, index)) {
      case 34:
        reference = "&quot;";
        break;
      case 38:
        reference = "&amp;";
        break;
      case 39:
        reference = "&#39;";
        break;
      case 60:
        reference = "&lt;";
        break;
      case 62:
        reference = "&gt;";
        break;
      default:
        continue;
    }
    html += text.slice(copied, index) + reference;
    copied = index + 1;
  }
  return html + text.slice(copied);
}
