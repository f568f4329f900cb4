// The script that `razorts dev` adds to pages. It is served as it is, so it imports only types.
import type { PanelNode } from "@razorts/overlay";
import type { News } from "./tabs.ts";

const NAME = "razorts-dev";
const LEAVING_MS = 3000;
const FRAME_STYLE = `
:host { all: initial }
dialog { position: fixed; inset: 0; box-sizing: border-box; width: auto; height: auto; max-width: none; max-height: none;
  margin: 0; padding: 0 16px; border: 0; overflow: auto; background: #14151ab8; outline: 0; z-index: 2147483647 }
dialog.aside { inset: auto 16px 16px auto; max-width: min(44rem, 100vw - 32px); max-height: 50vh; padding: 0;
  border-radius: 8px; background: none }
dialog.aside .razorts { margin: 0; border-color: #f2b84b; box-shadow: none }
button { float: right; padding: 2px 10px; border: 1px solid #ffffff40; border-radius: 6px; background: none; color: inherit;
  font: inherit; font-size: 13px; cursor: pointer }`;

const script = document.querySelector<HTMLScriptElement>("script[data-razorts]");
const [version = 0, page = 0, isErrorPage = 0] = (script?.dataset.razorts ?? "").split(" ").map(Number);
// The page's own scripts should find the document as the view wrote it.
script?.remove();

const address = () => location.href.replace(/#.*/, "");
let overlay: HTMLElement | undefined;
let shown = "";
let isReloading = false;
let leaving: ReturnType<typeof setTimeout> | undefined;
let lastHeard: News | undefined;

function build(node: PanelNode): Node {
  if (typeof node === "string") return document.createTextNode(node);
  const [tag, className, ...children] = node;
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children.map(build));
  return element;
}

/** Type errors that the user has closed stay closed from page to page, until they change. */
function closedErrors(key?: string): string | null {
  try {
    if (key !== undefined) sessionStorage.setItem(NAME, key);
    return sessionStorage.getItem(NAME);
  } catch {
    return null;
  }
}

function show(content: PanelNode | undefined, style: string, isAside: boolean): void {
  const key = JSON.stringify(content ?? "");
  if (key === shown) return;
  shown = key;
  overlay?.remove();
  if (!content || (isAside && key === closedErrors())) return;

  const host = document.createElement("razorts-overlay");
  const root = host.attachShadow({ mode: "open" });
  // Unlike a `style` element, this is not subject to the page's policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style + FRAME_STYLE);
  root.adoptedStyleSheets = [sheet];
  const dialog = build(["dialog", isAside ? "aside" : "", content]) as HTMLDialogElement;
  const close = build(["button", "", "Close"]);
  close.addEventListener("click", () => {
    if (isAside) closedErrors(key);
    host.remove();
  });
  dialog.addEventListener("close", () => host.remove());
  dialog.firstElementChild?.prepend(close);
  root.append(dialog);
  document.documentElement.append(host);
  overlay = host;
  if (isAside) dialog.setAttribute("open", "");
  else dialog.showModal();
}

function reload(): void {
  isReloading = true;
  // A reload would send the form again.
  if (script?.dataset.method === "GET") location.reload();
  else location.replace(address());
}

function hear(news: News): void {
  lastHeard = news;
  if (isReloading || leaving || news.isRestarting || news.version < version) return;
  if (news.version > version && (isErrorPage || !news.trouble)) reload();
  else if (!isErrorPage) {
    const failure = news.failures.findLast(
      (each) => each.page === page || ((each.from === "" || each.from === address()) && each.page > page),
    );
    const grave = news.trouble ?? failure?.panel;
    show(grave ?? news.typeErrors, news.style, !grave);
  }
}

/** Connects again whenever the connection is lost. The result stops that. */
function listen(onNews: (news: News) => void): () => void {
  let events: EventSource;
  let timer: ReturnType<typeof setTimeout>;
  let failures = 0;
  const connect = () => {
    events = new EventSource(new URL("events", import.meta.url));
    events.onmessage = ({ data }) => {
      failures = 0;
      onNews(JSON.parse(data));
    };
    events.onerror = () => {
      events.close();
      timer = setTimeout(connect, Math.min(25 * ++failures, 2000));
    };
  };
  connect();
  return () => {
    clearTimeout(timer);
    events.close();
  };
}

// Browsers open six connections to a host, so a connection for each tab would soon leave none for pages.
function shareConnection(): void {
  const channel = new BroadcastChannel(NAME);
  let latest: News | undefined;
  channel.onmessage = ({ data }) => {
    if (data) hear(data);
    else if (latest) channel.postMessage(latest);
  };
  channel.postMessage(null);
  void navigator.locks.request(NAME, () => {
    listen((news) => {
      latest = news;
      channel.postMessage(news);
      hear(news);
    });
    return new Promise(() => {});
  });
}

function connectWhileVisible(): void {
  let stop: (() => void) | undefined;
  const follow = () => {
    stop?.();
    stop = document.hidden ? undefined : listen(hear);
  };
  document.addEventListener("visibilitychange", follow);
  follow();
}

// A reload would cancel a link or a form that is on its way. Yet the page may stay, as it does for a download.
addEventListener("beforeunload", () => {
  clearTimeout(leaving);
  if (isReloading) return;
  leaving = setTimeout(() => {
    leaving = undefined;
    if (lastHeard) hear(lastHeard);
  }, LEAVING_MS);
});

// Locks exist only on https and localhost.
if (navigator.locks) shareConnection();
else connectWhileVisible();
