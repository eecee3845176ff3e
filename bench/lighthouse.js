// Prints Lighthouse's mobile scores for the demo's home, listing and product pages: the median of five.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withShop } from "./lib/shop.js";

const LIGHTHOUSE = "lighthouse@12.8.2";
const PORT = 3952;
const WARM_UPS = 2;
const RUNS = 5;

/** @param {string} url @returns {Record<string, { score: number }>} */
function audit(url) {
  const flags = ["--output=json", "--quiet", "--no-enable-error-reporting", `--port=${PORT}`];
  const report = execFileSync("npx", ["--yes", LIGHTHOUSE, url, ...flags], {
    encoding: "utf8",
    maxBuffer: 2 ** 27,
  });
  return JSON.parse(report).categories;
}

/**
 * One browser for all runs: a new one is busy with itself for seconds, which would count against the page.
 * @param {() => Promise<void>} measure
 */
async function withBrowser(measure) {
  const profile = mkdtempSync(path.join(tmpdir(), "caselot-lighthouse-"));
  const flags = [
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    `--remote-debugging-port=${PORT}`,
    `--user-data-dir=${profile}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const browser = spawn(process.env.CASELOT_CHROMIUM || "chromium", flags, { stdio: "ignore" });
  await once(browser, "spawn");
  const closed = once(browser, "close");
  try {
    await sleep(5000);
    await measure();
  } finally {
    browser.kill();
    await closed;
    rmSync(profile, { recursive: true, maxRetries: 5 });
  }
}

await withShop("demo", ({ origin }) =>
  withBrowser(async () => {
    const [product] = (await (await fetch(`${origin}/api/v1/products?q=naomi`)).json()).items;
    for (const page of ["/", "/shop", product.url]) {
      // The first visits make the pictures' sizes and fill the shop's cache. The browser's is emptied every time.
      const runs = Array.from({ length: WARM_UPS + RUNS }, () => audit(origin + page)).slice(WARM_UPS);
      const scores = Object.keys(runs[0] ?? {}).map((name) => {
        const sorted = runs.map((run) => Math.round((run[name]?.score ?? 0) * 100)).sort((a, b) => a - b);
        return `${name} ${sorted[Math.floor(RUNS / 2)]} (${sorted[0]} to ${sorted.at(-1)})`;
      });
      console.log(`${page}: ${scores.join(", ")}`);
    }
  }),
);
