// Uses the stored modules, and MVC's cookies, as an application would. Released code and today's are both run through it.
import { Controller, createApp } from "razorts/mvc";
import { ModelStateDictionary } from "razorts/runtime";

const text = `Tea & "é" </script> ]]> -->`;
const rows = [{ name: "a < b" }, { name: "c" }];

export async function renderPages(views) {
  const modelState = new ModelStateDictionary();
  modelState.AddModelError("name", "Too <short>.");
  const options = { basePath: "/shop", services: { greeting: "Hello" }, host: { antiForgeryToken: () => "token" } };
  const page = { title: text, rows, part: "_Row" };
  const contexts = { text, word: "red", url: "/a?c=1&d=2", bad: "javascript:go()", count: 2, on: true };
  const form = { name: "AC & DC", notes: "\nTwo", size: "L", isGift: true, rows };
  const calls = {
    Page: ["Page", page, options],
    "Page, fragment": ["Page", page, { ...options, fragment: "rows" }],
    Contexts: ["Contexts", contexts, { onBlocked() {} }],
    Form: ["Form", form, { ...options, modelState }],
    Async: ["Async", { text }],
    "Note.txt": ["Note.txt", { text }],
  };
  const pages = {};
  for (const [label, call] of Object.entries(calls)) {
    const results = [await views.renderAsync(...call), await new Response(views.stream(...call)).text()];
    if (label !== "Async") results.push(views.render(...call), new TextDecoder().decode(views.renderBytes(...call)));
    // One entry, if every method gives the same page.
    pages[label] = [...new Set(results)];
  }
  return pages;
}

class Home extends Controller {
  Start = this.get(() => {
    this.TempData.set("Notice", { text, list: [1, null, true] });
    return this.View("Token");
  });
  Read = this.get(() => this.Json(this.TempData.get("Notice")));
  Save = this.post(() => this.Content("saved"));
}

export function createSite(views, basePath) {
  return createApp({ views, controllers: { Home }, basePath, secret: "a secret for stored cookies: 0123456789abcdef" });
}
