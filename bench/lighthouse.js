// Prints Lighthouse's mobile scores for the demo's home, listing and product pages: the median of three.
import { execFileSync } from "node:child_process";
import { withShop } from "./lib/shop.js";

const LIGHTHOUSE = "lighthouse@12.8.2";
const BROWSER = [
  "--headless",
  "--disable-background-networking",
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

/** @param {string} url @returns {Record<string, { score: number }>} */
function audit(url) {
  const args = [
    "--yes",
    LIGHTHOUSE,
    url,
    "--output=json",
    "--quiet",
    "--no-enable-error-reporting",
    `--chrome-flags=${BROWSER.join(" ")}`,
  ];
  return JSON.parse(execFileSync("npx", args, { encoding: "utf8", maxBuffer: 2 ** 27 })).categories;
}

await withShop("demo", async ({ origin }) => {
  const [product] = (await (await fetch(`${origin}/api/v1/products?q=naomi`)).json()).items;
  for (const path of ["/", "/shop", product.url]) {
    // The first visit makes the pictures' sizes, and does not count.
    const runs = [0, 1, 2, 3].map(() => audit(origin + path)).slice(1);
    const scores = Object.keys(runs[0] ?? {}).map((name) => {
      const sorted = runs.map((run) => Math.round((run[name]?.score ?? 0) * 100)).sort((a, b) => a - b);
      return `${name} ${sorted[1]}`;
    });
    console.log(`${path}: ${scores.join(", ")}`);
  }
});
