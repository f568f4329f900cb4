// Escaping `& < > " '` is not enough where a value could join the text beside it: `&@x` with "lt;" would spell `&lt;`.
// The compiler adds these only where it sees such text.
import type { Encoder } from "./place.ts";

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** After `&` or `&qu`, a first character that could continue the reference is encoded. A query's `name=` cannot. */
export function afterAmpersand(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^(?=[#;]|\w*(?:[^\w=]|$))[\w#;]/, reference);
}

/** After `&#` or `&#3`, which any digit would continue. */
export function afterNumberSign(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^[\w;]/, reference);
}

/** Before text that would end a comment if the value ended in dashes. */
export function beforeCommentEnd(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/[-!]$/, reference);
}

/** Before text that would spell `]]>` with the value. */
export function beforeCdataEnd(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/\]$/, reference);
}

/** After a `<` that means "less than". */
export function afterLessThan(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^[a-z/!?]/i, reference);
}

/** After `opening`, such as `<` or `</te`, in the raw text of this element. */
export function afterOpening(encoder: Encoder, opening: string, element: string): Encoder {
  const tokens = element === "script" ? ["</script", "<script", "<!--"] : [`</${element}`];
  return (value, where, page) => {
    const html = encoder(value, where, page);
    const joined = (opening + html.slice(0, 12)).toLowerCase();
    const continues = tokens.some((token) => joined.startsWith(token) || token.startsWith(joined));
    return continues ? html.replace(/^[^&]/s, reference) : html;
  };
}

/** Puts a space before the value, so that it cannot become part of the token before it. */
export function spaced(encoder: Encoder): Encoder {
  return (value, where, page) => {
    const html = encoder(value, where, page);
    return /^\S/.test(html) ? ` ${html}` : html;
  };
}
