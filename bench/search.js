// Times searches and filtered listings in a populated shop: node bench/search.js [small|medium|large]
import { withShop } from "./lib/shop.js";

const GOODS = [
  "plate",
  "bowl",
  "tumbler",
  "skillet",
  "napkin",
  "lantern",
  "ribbon",
  "planter",
  "notebook",
  "apron",
];
const MATERIALS = ["Stoneware", "Porcelain", "Glass", "Steel", "Copper", "Oak", "Bamboo"];
const COLOURS = ["White", "Sage", "Navy", "Rust", "Black", "Amber"];
const pick = (/** @type {string[]} */ items, /** @type {number} */ run) => items[run % items.length] ?? "";

/** @type {string[]} */
const categories = [];

/** @type {Record<string, (run: number) => string>} */
const CASES = {
  "one word": (run) => `/shop?search=${pick(GOODS, run)}`,
  "two words": (run) => `/shop?search=${pick(MATERIALS, run)}+${pick(GOODS, run)}`,
  "a typo": (run) => `/shop?search=${pick(["tumbelr", "skilet", "lantren", "notbook"], run)}`,
  "part of a SKU": (run) => `/shop?search=1${String(run * 2 + 1).padStart(6, "0")}`,
  suggestions: (run) => `/shop/suggest?q=${pick(GOODS, run).slice(0, 4)}`,
  "the whole shop": (run) => `/shop?page=${run + 1}`,
  "a category": (run) => pick(categories, run),
  "two filters": (run) => `/shop?f.Material=${pick(MATERIALS, run)}&f.Colour=${pick(COLOURS, run)}`,
  "by price, in stock": (run) => `/shop?min=${run + 1}&max=${run + 20}&stock=1&sort=price-asc`,
  "search, as JSON": (run) => `/api/v1/products?limit=24&q=${pick(MATERIALS, run)}+${pick(GOODS, run)}`,
};

const RUNS = 40;

await withShop("empty", async ({ origin, database, run }) => {
  const started = performance.now();
  console.log(
    (await run("populate", "--size", process.argv[2] ?? "large")).trim(),
    `${((performance.now() - started) / 1000).toFixed(0)} s`,
  );
  await database.query("VACUUM ANALYZE");
  // A bare id redirects to a category's own address. Finding those also warms the server up.
  for (let id = 1; id <= 20; id++) {
    const response = await fetch(`${origin}/shop/category/${id}`);
    await response.text();
    categories.push(new URL(response.url).pathname);
  }
  console.log("median   p95");
  for (const [name, address] of Object.entries(CASES)) {
    /** @type {number[]} */
    const times = [];
    for (let index = -3; index < RUNS; index++) {
      const sent = performance.now();
      const response = await fetch(origin + address(index < 0 ? RUNS - index : index));
      await response.text();
      if (response.status !== 200) throw new Error(`${address(index)} answered ${response.status}.`);
      if (index >= 0) times.push(performance.now() - sent);
    }
    times.sort((a, b) => a - b);
    console.log(
      [0.5, 0.95].map((share) => times[Math.ceil(RUNS * share) - 1]?.toFixed(0).padStart(6)).join(""),
      `ms  ${name}`,
    );
  }
});
