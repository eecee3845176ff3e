import { groupBy } from "@/platform/values/collections";
import { isGtin } from "@/platform/values/gtin";
import { type KnownProduct, nameKey } from "./match-products";
import type { FileProblem, FileProduct, FileVariant } from "./types";

const MAX_BARCODES_NAMED = 3;

interface KnownVariant {
  name: string;
  sku: string;
  barcode: string | null;
}

/** What is left of a code once a spreadsheet has taken it for a number, or somebody has retyped it. */
function looseKey(code: string): string {
  return code
    .toLowerCase()
    .replace(/^0+(?=\d[\d.]*$)/, "")
    .replace(/^(\d+\.\d*?)0+$/, "$1")
    .replace(/^(\d+)\.$/, "$1");
}

/** An unknown SKU is taken for a known one that it resembles only if the names agree too. */
function mendSku(product: FileProduct, variant: FileVariant, alike: KnownVariant[]): FileProblem[] {
  const { sku } = variant.fields;
  const [known] = alike;
  if (!sku || !known || alike.some((one) => one.sku === sku)) return [];
  const name = nameKey(product.fields.name ?? product.nameIfNew);
  const isSame = alike.length === 1 && name === nameKey(known.name);
  if (isSame) variant.fields.sku = known.sku;
  const code = isSame ? "SKU_TAKEN_AS" : "SKU_RESEMBLES";
  return [{ code, row: variant.row, field: "sku", params: { value: sku, known: known.sku } }];
}

/** Codes of other shapes, such as a shop's own labels, have no check digit that we know of. */
function isDamaged(barcode: string): boolean {
  return /^\d{7,14}$/.test(barcode) && !isGtin(barcode);
}

function mendBarcode(variant: FileVariant, stored: string | null | undefined): FileProblem[] {
  const { barcode } = variant.fields;
  if (!barcode || barcode === stored) return [];
  const hasLostZeros = stored && looseKey(stored) === barcode;
  if (!hasLostZeros && !isDamaged(barcode)) return [];
  const isKept = stored && (hasLostZeros || isGtin(stored));
  if (isKept) variant.fields.barcode = undefined;
  const code = isKept ? "BARCODE_KEPT" : "BARCODE_FAILS_CHECK";
  return [{ code, row: variant.row, field: "barcode", params: { value: barcode, known: stored ?? "" } }];
}

/** Keeps codes that a spreadsheet has damaged from making second products, or replacing good barcodes. */
export function mendCodes(products: FileProduct[], stored: KnownProduct[]): FileProblem[] {
  const known = stored.flatMap(({ name, skus, barcodes }) =>
    skus.flatMap((sku, index) => (sku ? [{ name, sku, barcode: barcodes[index] ?? null }] : [])),
  );
  const byKey = groupBy(known, ({ sku }) => looseKey(sku));
  const inFile = new Set(products.flatMap(({ variants }) => variants.map(({ fields }) => fields.sku)));
  const warnings = products.flatMap((product) =>
    product.variants.flatMap((variant) => {
      const alike = byKey.get(looseKey(variant.fields.sku ?? "")) ?? [];
      // A file that has both spellings means two products.
      const candidates = alike.filter(({ sku }) => sku === variant.fields.sku || !inFile.has(sku));
      const ofSku = mendSku(product, variant, candidates);
      const same = alike.find(({ sku }) => sku === variant.fields.sku);
      return [...ofSku, ...mendBarcode(variant, same?.barcode)];
    }),
  );
  // One export can have hundreds of these, which would bury the other warnings.
  const hidden = new Set(
    warnings.filter(({ code }) => code === "BARCODE_FAILS_CHECK").slice(MAX_BARCODES_NAMED),
  );
  const more: FileProblem = {
    code: "MORE_BARCODES_FAIL_CHECK",
    field: "barcode",
    row: [...hidden][0]?.row,
    params: { count: hidden.size },
  };
  return [...warnings.filter((warning) => !hidden.has(warning)), ...(hidden.size > 0 ? [more] : [])];
}
