// Distinct pages of an admin site, each as a Razor view and as the Handlebars template that gives the same document.
const TARGET_BYTES = 2300;
const words = (text) => text.split(" ");
const NOUNS = words("order invoice customer product ticket project payment review shipment supplier coupon report");
const FIELDS = words("name title owner status city summary email price region code phone category note total");
const PROSE = words("the your all recent open new saved for with from this month team account list every change here");
const CLASSES = words("card panel muted wide compact striped primary rounded stack inline bordered small");

const RAZOR = {
  value: (path) => `@${path}`,
  each: (item, list, body) => `@for (const ${item} of ${list}) {\n${body}\n}`,
  either: (test, yes, no) => `@if (${test}) {\n${yes}\n}${no ? ` else {\n${no}\n}` : ""}`,
  partial: (name, model) => `@Html.Partial("${name}", ${model})`,
};

const inContext = (path) => path.replace("Model.", "");
const HANDLEBARS = {
  value: (path) => `{{${inContext(path)}}}`,
  each: (item, list, body) => `{{#each ${inContext(list)} as |${item}|}}\n${body}\n{{/each}}`,
  either: (test, yes, no) => `{{#if ${inContext(test)}}}\n${yes}\n${no ? `{{else}}\n${no}\n` : ""}{{/if}}`,
  partial: (name, model) => `{{> ${name} ${inContext(model)}}}`,
};

const indent = (text) => text.replace(/^/gm, "  ");
const element = (start, ...children) => `<${start}>\n${indent(children.join("\n"))}\n</${words(start)[0]}>`;

/** What parts are written with. They draw the same random choices in either syntax. */
function toolsIn({ value, each, either, partial }, pick) {
  const some = (list, count) => Array.from({ length: count }, () => pick(list));
  const prose = (count) => some(PROSE, count).join(" ");
  const styled = (tag) => `${tag} class="${some(CLASSES, 2).join(" ")}"`;
  const field = (owner) => value(`${owner}.${pick(FIELDS)}`);
  const link = (item) => `<a href="/${item}s/${value(`${item}.id`)}" title="${field(item)}">${field(item)}</a>`;
  const rows = (item, body) => each(item, `Model.${item}s`, indent(body));
  const when = (owner, yes, no) => either(`${owner}.${pick(FIELDS)}`, indent(yes), no && indent(no));
  return { value, each, partial, some, prose, styled, field, link, rows, when };
}

/** The usual mix of markup, prose and values. */
function mixedParts({ value, partial, some, prose, styled, field, link, rows, when }) {
  return [
    () => element(styled("header"), `<h2>${field("Model")}</h2>`, `<p>${prose(14)}.</p>`),
    () => when("Model", `<p role="alert">${prose(5)} ${field("Model")}</p>`, `<p>${prose(9)}.</p>`),
    (item) => element(styled("ul"), rows(item, element("li", link(item), partial("_Badge", item)))),
    (item) => {
      const columns = some(FIELDS, 3);
      const cells = columns.map((name) => `<td>${value(`${item}.${name}`)}</td>`);
      const head = element("thead", `<tr>${columns.map((name) => `<th>${name}</th>`).join("")}<th></th></tr>`);
      return element(
        styled("table"),
        head,
        element("tbody", rows(item, element("tr", ...cells, `<td>${link(item)}</td>`))),
      );
    },
    (item) => {
      const input = (name) => `<label>${prose(2)} <input name="${name}" value="${value(`Model.${name}`)}"></label>`;
      const start = `form method="post" action="/${item}s/${value("Model.id")}/edit"`;
      return element(start, ...some(FIELDS, 3).map(input), `<${styled("button")}>Save</button>`);
    },
    (item) => {
      const badge = when(item, `<${styled("span")}>${prose(2)}</span>`);
      return rows(
        item,
        element(styled("article"), `<h3>${link(item)}</h3>`, badge, `<p>${prose(6)} ${field(item)}</p>`),
      );
    },
    () => element(styled("nav"), ...some(NOUNS, 3).map((noun) => `<a href="/${noun}s">${prose(2)} ${noun}s</a>`)),
  ];
}

/** Little but values, loops and conditions. */
function denseParts({ value, each, prose, field, link, rows, when }) {
  const cells = (tag, owner, count) => Array.from({ length: count }, () => `<${tag}>${field(owner)}</${tag}>`).join("");
  const option = (item) => `<option value="${value(`${item}.id`)}">${field(item)} (${field(item)})</option>`;
  return [
    () => `<p class="${field("Model")}">${field("Model")}, ${prose(1)} ${field("Model")}: ${field("Model")}</p>`,
    (item) => element("table", rows(item, `<tr id="row-${value(`${item}.id`)}">${cells("td", item, 4)}</tr>`)),
    (item) => element("ul", rows(item, when(item, `<li>${link(item)}</li>`, cells("li", item, 2)))),
    (item) => element(`select name="${field("Model")}"`, rows(item, option(item))),
    (item) => {
      const tags = each("tag", `${item}.tags`, indent(`<a href="/tags?id=${value("tag.id")}">${field("tag")}</a>`));
      return rows(item, element(`section data-id="${value(`${item}.id`)}"`, cells("h3", item, 1), tags));
    },
    () => when("Model", `<dl>${cells("dt", "Model", 1)}${cells("dd", "Model", 2)}</dl>`),
  ];
}

const PARTS = { mixed: mixedParts, dense: denseParts };

export const KINDS = Object.keys(PARTS);

function writer(syntax, kind, seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const pick = (list) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return list[(state >>> 8) % list.length];
  };
  const parts = PARTS[kind](toolsIn(syntax, pick));
  return () => `${pick(parts)(pick(NOUNS))}\n`;
}

export function page(kind, number) {
  const [nextRazor, nextHandlebars] = [writer(RAZOR, kind, number), writer(HANDLEBARS, kind, number)];
  let razor = "@model Page\n";
  let handlebars = "";
  // The last part overshoots, by about this much on average.
  while (razor.length < TARGET_BYTES - 150) {
    razor += nextRazor();
    handlebars += nextHandlebars();
  }
  return { name: `Area${Math.floor(number / 20)}/Page${number}`, razor, handlebars };
}

export const SHARED = {
  "models.ts": `export type Row = Record<${["id", ...FIELDS].map((name) => `"${name}"`).join(" | ")}, string> & { tags: Row[] };
export type Page = Row & Record<${NOUNS.map((noun) => `"${noun}s"`).join(" | ")}, Row[]>;\n`,
  "Views/_ViewImports.tshtml": '@import type { Page, Row } from "../models.js"\n',
  "Views/Shared/_Badge.tshtml": '@model Row\n<span class="badge">@Model.status</span>\n',
  "handlebars/_Badge.hbs": '<span class="badge">{{status}}</span>\n',
};

const row = (id, tags = []) => ({
  id,
  tags,
  ...Object.fromEntries(FIELDS.map((name, at) => [name, (at + id) % 3 ? `${name} & co` : ""])),
});

const ROWS = [row(2, [row(4), row(5)]), row(3)];

export const MODEL = { ...row(1), ...Object.fromEntries(NOUNS.map((noun) => [`${noun}s`, ROWS])) };
