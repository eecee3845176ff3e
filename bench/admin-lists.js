// Times whole back-office pages with 100,000 products, customers and orders.
import { setTimeout } from "node:timers/promises";
import { withShop } from "./lib/shop.js";

const SEED = `
  INSERT INTO "Product" (name, "listPrice", "lowestPrice", published)
    SELECT initcap(left(md5(n::text), 8)) || ' ' || (ARRAY['rose','tulip','vase','ribbon'])[n % 4 + 1], n % 90 + 1, n % 90 + 1, n % 10 > 0
    FROM generate_series(1, 100000) n;
  INSERT INTO "Variant" ("productId", position, "optionValues", sku, stock) SELECT n / 2 + 1, n % 2, '{}', 'SKU-' || n, n % 500 FROM generate_series(0, 199999) n;
  INSERT INTO "Customer" (email, name) SELECT 'buyer' || n || '@example.com', initcap(left(md5(n::text), 12)) FROM generate_series(1, 100000) n;
  INSERT INTO "Order" (number, token, "siteId", "customerId", email, "buyerName", state, language, "paymentProvider", currency, "currencyDecimals", untaxed, tax, total, "createdAt")
    SELECT 'S' || id, md5(email), 1, id, email, name, (enum_range(null::"OrderState"))[id % 4 + 1], 'en', 'transfer', 'USD', 2, id % 400, 0, id % 400, now() - id * interval '5 minutes'
    FROM "Customer";
  INSERT INTO "OrderLine" ("orderId", "variantId", name, "variantName", unit, quantity, "unitPrice", total, "tookStock", terms)
    SELECT id, id, 'Rose', '', 'piece', 1, total, total, false, '{}' FROM "Order"`;

const PAGES = [
  "/admin/products",
  "/admin/products?q=tulip&status=published&sort=-price",
  "/admin/products?q=SKU-123456",
  "/admin/products?page=2000",
  "/admin/orders",
  "/admin/orders?q=buyer4242&sort=total",
  "/admin/orders?state=confirmed&page=400",
  "/admin/customers?sort=name",
  "/admin/customers?q=buyer777",
  "/admin/api/search?q=buyer4242",
  "/admin",
];

await withShop("empty", async ({ origin, cookie, database }) => {
  await database.query(SEED);
  // The product list waits for the search index, which takes a minute or two to catch up with the seed.
  while ((await database.query('SELECT FROM "IndexQueue" LIMIT 1')).rowCount) await setTimeout(1000);
  await database.query("VACUUM ANALYZE");
  for (const page of PAGES) {
    const times = [];
    for (let run = 0; run < 9; run++) {
      const started = performance.now();
      const response = await fetch(origin + page, { headers: { cookie }, redirect: "manual" });
      await response.text();
      if (response.status !== 200) throw new Error(`${page} answered ${response.status}.`);
      times.push(performance.now() - started);
    }
    console.log(
      `${times
        .sort((a, b) => a - b)[4]
        ?.toFixed(0)
        .padStart(5)} ms  ${page}`,
    );
  }
});
