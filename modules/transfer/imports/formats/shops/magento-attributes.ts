import { labelOf } from "./texts";

const QUOTED = String.raw`"(?:[^"]|"")*"`;
const CODE = String.raw`[a-zA-Z][\w-]{0,59}`;

/** Magento quotes values only if asked to. A bare value runs to the comma before the next `code=`. */
const PAIR = new RegExp(
  String.raw`(?:^|,)\s*(${CODE})=(${QUOTED}(?:\|${QUOTED})*(?=,|$)|.*?(?=,\s*${CODE}=|$))`,
  "gs",
);

function valuesIn(text: string): string[] {
  const isQuoted = text.length > 1 && text.startsWith('"') && text.endsWith('"');
  const values = isQuoted
    ? text
        .slice(1, -1)
        .split('"|"')
        .map((value) => value.replaceAll('""', '"'))
    : text.split("|");
  return values.map((value) => value.trim()).filter(Boolean);
}

/** Reads `size=S,climate=Cool|Windy`. */
export function readPairs(text: string | undefined): Map<string, string[]> {
  const pairs = [...(text ?? "").matchAll(PAIR)];
  return new Map(pairs.map(([, code = "", value = ""]) => [code.toLowerCase(), valuesIn(value)]));
}

/** A configurable product's children: `sku=A,size=S|sku=B,size=L`. Some versions give a child an entry for each option. */
export function readVariations(
  text: string | undefined,
  labels: string | undefined,
): Map<string, Record<string, string>> {
  const names = readPairs(labels);
  const children = new Map<string, Record<string, string>>();
  for (const entry of (text ?? "").split(/\|(?=\s*sku=)/)) {
    const pairs = readPairs(entry);
    const sku = pairs.get("sku")?.join("|");
    if (!sku) continue;
    const options = [...pairs]
      .filter(([code]) => !["sku", "price", "default", "display", "image"].includes(code))
      .map(([code, values]) => [names.get(code)?.[0] ?? labelOf(code), values.join("|")] as const);
    children.set(sku, { ...children.get(sku), ...Object.fromEntries(options) });
  }
  return children;
}

export const BRAND_CODES: string[] = ["manufacturer", "brand"];
export const BARCODE_CODES: string[] = ["ean", "gtin", "upc", "barcode", "ean13"];

/** Magento's own settings, and prices, which buyers must not see as properties. */
const INTERNAL =
  /^(has_options|required_options|quantity_and_stock_status|options_container|shipment_type|page_layout|is_returnable|url_path|tax_class_id|(sku|weight)_type|(gift|giftcard|links|samples|custom|msrp|meta|use_config|ts_dimensions|news|swatch)_.*|.*_label)$|(^|_)(cost|price|margin|supplier|msrp)(_|$)/;

/** Longer texts are descriptions, and would be refused as a property's value. */
const MAX_VALUE_LENGTH = 255;

/** The attributes that describe a product to buyers, as names and values. */
export function describing(pairs: Map<string, string[]>): [string, string][] {
  return [...pairs]
    .filter(([code]) => !INTERNAL.test(code) && ![...BRAND_CODES, ...BARCODE_CODES].includes(code))
    .flatMap(([code, values]) => values.map((value): [string, string] => [labelOf(code), value]))
    .filter(([, value]) => value.length <= MAX_VALUE_LENGTH && !/<\/?[a-z]+[\s>/]/i.test(value));
}
