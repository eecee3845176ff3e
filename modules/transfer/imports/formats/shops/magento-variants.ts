import { decimal } from "@/platform/numbers/decimal";
import type { FileSpecialPrice, FileVariant } from "../../types";
import { requiredPrice, unlessZero } from "./amounts";
import { noneIfBlank, soldOut } from "./availability";
import { type Limits, quantityLimits } from "./limits";
import { BARCODE_CODES, readPairs } from "./magento-attributes";
import type { MagentoField, MagentoRow } from "./magento-headings";
import { pictureUrls } from "./texts";
import { readGrams } from "./weight";

/** What Magento allows in a cart unless told otherwise. No merchant chose it. */
const DEFAULT_MAXIMUM = "10000";

export function isEnabled(row: MagentoRow): boolean | undefined {
  return row.boolean("published", { "2": false, enabled: true, disabled: false });
}

/** Where a use_config flag is on, the cell beside it is stale, and the store's setting holds. That is not in the file. */
function ownNumber(row: MagentoRow, field: MagentoField, flag: MagentoField): string | null | undefined {
  return row.boolean(flag) ? null : row.number(field);
}

function ownLimits(row: MagentoRow): Limits {
  const max = ownNumber(row, "max", "configMax");
  // The store's switch is not in the file. A product with a multiple of its own suggests that it is on.
  const hasStep = row.boolean("configHasStep") || row.boolean("hasStep") !== false;
  return {
    min: ownNumber(row, "min", "configMin"),
    step: hasStep ? unlessZero(ownNumber(row, "step", "configStep")) : null,
    max: max === DEFAULT_MAXIMUM ? null : unlessZero(max),
  };
}

/** A child's own limits, or else those of its configurable product. */
export function readLimits(row: MagentoRow, parent: MagentoRow = row): Limits {
  const own = ownLimits(row);
  const inherited = ownLimits(parent);
  return quantityLimits({
    min: own.min === "1" ? inherited.min : (own.min ?? inherited.min),
    step: own.step ?? inherited.step,
    max: own.max ?? inherited.max,
  });
}

/** Magento's special price lasts through its last day, whatever time the file gives it. */
function readDay(row: MagentoRow, field: MagentoField): string | undefined {
  const day = row.text(field)?.replace(/,?[\sT]+\d{1,2}:\d\d(:\d\d)?(\s*[AP]M)?$/i, "");
  return day ? (row.part(field, day).instant(field) ?? undefined) : undefined;
}

function readSale(row: MagentoRow, price: string | undefined): FileSpecialPrice[] | undefined {
  const fixedPrice = row.number("salePrice");
  if (fixedPrice === undefined) return undefined;
  // Magento charges the lower of the two.
  if (fixedPrice === null || (price && decimal(fixedPrice).gte(price))) return [];
  if (decimal(fixedPrice).isZero()) {
    row.warnings.push(row.problem("salePrice", "PRICE_RULE_SKIPPED"));
    return [];
  }
  return [
    { row: row.row.number, fixedPrice, startsAt: readDay(row, "saleStart"), endsAt: readDay(row, "saleEnd") },
  ];
}

function readBackorder(row: MagentoRow): boolean | undefined {
  return row.boolean("configBackorder") ? false : row.boolean("backorder", { "2": true });
}

function readCost(row: MagentoRow, attribute: string | undefined): string | undefined {
  const cost = attribute ? row.part("attributes", attribute).number("attributes") : row.number("cost");
  return unlessZero(cost) ?? undefined;
}

/** A simple product's row, alone or as the child of a configurable one. */
export function readVariant(row: MagentoRow, options?: Record<string, string>): FileVariant {
  const attributes = readPairs(row.text("attributes"));
  const isCounted = row.boolean("configManageStock") || row.boolean("manageStock") !== false;
  const price = requiredPrice(row, "price");
  const variant = {
    row: row.row.number,
    imageUrl: options && pictureUrls(row, "image", [row.text("image") ?? ""])[0],
    compareAtPrice: unlessZero(row.number("compareAtPrice")),
    startingStock: noneIfBlank(row),
    specialPrices: readSale(row, price),
    fields: {
      options,
      sku: row.code("sku"),
      barcode: BARCODE_CODES.flatMap((code) => attributes.get(code) ?? [])[0],
      price,
      cost: readCost(row, attributes.get("cost")?.[0]),
      stock: isCounted ? (row.number("stock") ?? undefined) : null,
      backorder: readBackorder(row),
      weightGrams: readGrams(row),
    },
  };
  const isOutOfStock = isCounted && row.boolean("inStock") === false;
  return isOutOfStock || (options && isEnabled(row) === false) ? soldOut(row, variant) : variant;
}
