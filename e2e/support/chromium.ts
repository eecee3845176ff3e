import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = [
    // The headless shell draws no browser window, which saves a second in each test.
    ...["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
      folders.map((folder) => path.join(folder, name)),
    ),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    chromium.executablePath(),
  ];
  const found = process.env.CASELOT_CHROMIUM || candidates.find((file) => existsSync(file));
  if (!found)
    throw new Error("The browser tests need Chromium: install it, or set CASELOT_CHROMIUM to its path.");
  return found;
}
