// Headless Chromium, found on PATH, for the tests that need a real browser.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";
import type { Test } from "uvu";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const NO_BACKGROUND_TRAFFIC = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const executablePath = NAMES.flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
).find(existsSync);

/** Adds a test that gets a browser. With none on PATH it is skipped, but fails when CI=true. */
export function browserTest(test: Test, name: string, body: (browser: Browser) => Promise<void>): void {
  if (!executablePath && process.env.CI !== "true") {
    console.log(`Skipped, since there is no Chromium on PATH: ${name}`);
    test.skip(name, () => {});
    return;
  }
  test(name, async () => {
    if (!executablePath) throw new Error("There is no Chromium on PATH, and CI may skip nothing.");
    const browser = await chromium.launch({ executablePath, args: NO_BACKGROUND_TRAFFIC });
    try {
      await body(browser);
    } finally {
      await browser.close();
    }
  });
}
