// Times an import of a Shopify export with two variants to a product: node bench/import.js [products]
import { execFileSync } from "node:child_process";
import { mkdtempSync, chmodSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const products = Number(process.argv[2] ?? 10_000);
const folder = mkdtempSync(path.join(tmpdir(), "caselot-bench-"));
const file = path.join(folder, "products.csv");
const probe = path.join(folder, "probe.cjs");
chmodSync(folder, 0o755);

const HEADINGS =
  "Handle,Title,Body (HTML),Vendor,Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Barcode";
// A real export has some thirty more columns, most of them blank.
const UNREAD = Array.from({ length: 32 }, (_, index) => `,Other ${index}`).join("");
const BODY = `"<p>${"A sturdy piece for daily use, packed by the dozen. ".repeat(5)}</p>"`;
const rows = Array.from({ length: products }, (_, n) =>
  ["Small", "Large"]
    .map(
      (size, place) =>
        `item-${n},${place ? ",,,,," : `Item ${n},${BODY},Maker ${n % 90},Shelf ${n % 40},TRUE,Size`},${size},SKU-${n}-${place},250,shopify,${n % 500},${(n % 90) + place + 1}.50,00${n}${place}${",".repeat(32)}`,
    )
    .join("\n"),
);
writeFileSync(file, [HEADINGS + UNREAD, ...rows].join("\n"));
writeFileSync(
  probe,
  `process.on("exit", () => console.error("  peak", Math.round(process.resourceUsage().maxRSS / 1024), "MB"));`,
);

/** @param {string} label @param {string[]} args */
function time(label, ...args) {
  const started = performance.now();
  const env = { ...process.env, CASELOT_DATA_DIR: path.join(folder, "shop"), DATABASE_URL: "" };
  const output = execFileSync(
    process.execPath,
    ["-r", probe, path.resolve(import.meta.dirname, "../bin/caselot.js"), ...args],
    { env, stdio: ["ignore", "pipe", "inherit"] },
  );
  console.log(
    `${((performance.now() - started) / 1000).toFixed(1)} s  ${label}`,
    /.*(created|taken back).*/.exec(String(output))?.[0] ?? "",
  );
}

try {
  time("making the shop", "addon", "list");
  time("import", "import", file);
  time("the same file again", "import", file);
  time("export", "export", "products", "--out", path.join(folder, "out.xlsx"));
  time("undo", "import", "undo", "1");
} finally {
  rmSync(folder, { recursive: true });
}
