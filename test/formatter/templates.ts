// Templates in which whitespace is all that is hard: inline and block things, set in every kind of Razor's blocks.
import fc from "fast-check";

const space = fc.constantFrom("", "", " ", " ", "\n", "\n", "\n  ", "\n\n", " \n\t");
const LEAVES = `word ┆ some more words, to be filled into lines ┆ @a ┆ @(a+1) ┆ @f( 'x',[1,2] ) ┆ @(null) ┆ <br> ┆ <hr> ┆ @@ ┆ .
  ┆ <img src='a.png'   alt="a  b"> ┆ <input checked="@t" class='b @a' @({id:1})> ┆ <!-- a  b --> ┆ @* note *@ ┆ a@b.c ┆ &nbsp;
  ┆ <pre> a\n  @a\n</pre> ┆ <textarea> a\n  b </textarea> ┆ <partial name="_Row" model="1" /> ┆ <Card /> ┆ @{ let v=1 }
  ┆ @{ Html.RenderPartial("_Row", 2) } ┆ <script>f( 1,\`\n a\` )</script> ┆ <style>p{color:red}</style> ┆ 日本語
  ┆ <select> <option>a</option><option>b</select> ┆ <table><tr><td>a<td> b </td></tr></table> ┆ <ul><li>a <li>b</ul>`;
const WRAPPERS = `<b>¤</b> ┆ <a href="/a/long/address" class="one two three">¤</a> ┆ <div>¤</div> ┆ <div>¤</div> ┆ <h2>¤</h2> ┆ <button>¤</button>
  ┆ <Card>¤</Card> ┆ <Card>_@slot footer {¤}_</Card> ┆ <Card>¤_@slot footer {¤}¤</Card> ┆ @fragment F {¤} ┆ @push P {¤} ┆ <div hidden>¤</div>
  ┆ <div style="display:inline-block">¤</div> ┆ <span style="white-space:pre">¤</span> ┆ @(t&&_<i>¤</i>) ┆ @xs.map(x=><text>¤</text>)
  ┆ @if(t){§} ┆ @if (!t) {§} ┆ @if (!t) {§}_else_{§} ┆ @for(const x of xs){§} ┆ @foreach(var x in xs){§} ┆ @{§} ┆ @using (null) {§}
  ┆ @for (const x of xs) {§ if (x===1) continue;§} ┆ @switch(1){case 1:§ case 2:§ break;default:§} ┆ @{ xs.forEach(x=>{§}) }
  ┆ @try {§ f(null).b;§} catch {§} ┆ @{ function g() {§} }¤@{ g() }`;
const STATEMENTS = `<b>¤</b> ┆ <b>¤</b> ┆ <div>¤</div> ┆ <text>¤</text> ┆ <Card>¤</Card> ┆ @a; ┆ @(a) ┆ @:line @a\n ┆ <br> ┆ <br>; ┆ @<i>a</i>
  ┆ var n=1; ┆ // note\n ┆ @* note *@ ┆ if(t){§} ┆ @if(!t){§} ┆ <!-- a --> ┆ Html.RenderPartial("_Row",3);`;

const choices = (list: string) => list.split(/\s+┆ /);

/** `¤` stands for markup, `§` for statements and `_` for any whitespace. */
function expand(pattern: string, depth: number): fc.Arbitrary<string> {
  const parts = pattern.split(/([¤§]|_(?!Row))/).map((part) => {
    if (part === "¤" || part === "§") return (part === "¤" ? markup : statements)(depth - 1);
    return part === "_" ? space : fc.constant(part);
  });
  return fc.tuple(...parts).map((texts) => texts.join(""));
}

function listOf(patterns: (depth: number) => string[]) {
  return fc.memo((depth) => {
    const item = fc.oneof(...patterns(depth).map((pattern) => expand(pattern, depth)));
    const items = fc.array(fc.tuple(space, item), { maxLength: 3 });
    return fc.tuple(items, space).map((parts) => parts.flat(2).join(""));
  });
}

const markup = listOf((depth) => [...choices(LEAVES), ...(depth > 1 ? choices(WRAPPERS) : [])]);
const statements = listOf((depth) => choices(STATEMENTS).filter((pattern) => depth > 1 || !/[¤§]/.test(pattern)));

export const templates = fc.tuple(markup(4), markup(3)).map((parts) => `@{ const t = true; }\n${parts.join("")}`);

/** The same template as another hand might have spaced it. It may now render another page. */
export const RESPACINGS: ((text: string) => string)[] = [
  (text) => text.replace(/^[ \t]+/gm, ""),
  (text) => text.replace(/^/gm, "   "),
  (text) => text.replace(/>\s+</g, "><"),
  (text) => text.replace(/></g, ">\n<"),
  (text) => text.replace(/\{ /g, "{\n").replace(/ \}/g, "\n}"),
  (text) => text.replace(/([{}>])\s*\n\s*/g, "$1 "),
  (text) => text.replace(/\r?\n/g, "\r\n"),
  (text) => `<span>a${text}b</span>`,
  (text) => `<div>\n${text}</div>`,
];
