import { z } from "zod";
import { distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { decimalField, id, requiredText, text } from "@/platform/input/fields";
import { MAX_PRICE, MAX_PRICE_DECIMALS } from "@/platform/numbers/money";
import { places } from "@/platform/places/places";
import { postcodePatterns } from "@/platform/places/postcodes";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";
import { UNTAXED_CATEGORIES, type UntaxedCategory, VAT_CATEGORIES, type VatCategory } from "./vat-categories";

export interface TaxFields {
  name: string;
  kind: "percent" | "fixed";
  amount: string;
  included: boolean;
  isDefault: boolean;
  /** Blank is worked out from the rate. */
  vatCategory: VatCategory | "";
}

/** A tax region can be limited to one side of the border of the EU's VAT area. Blank is both sides. */
export const REGION_AREAS = ["", "eu", "outside"] as const;

export type TaxMapping = { fromId: number; toIds: number[] };

export interface TaxRegionFields {
  name: string;
  places: string[];
  postcodes: string[];
  needsVatNumber: boolean;
  mappings: TaxMapping[];
  note: string;
  vatArea: (typeof REGION_AREAS)[number];
  /** Why goods carry no tax here. Blank is worked out from the two countries. */
  vatCategory: UntaxedCategory | "";
}

export const MAX_TAXES = 1000;
export const MAX_TAXES_PER_LINE = 10;
const MAX_RATE = 1000;

export const taxIds: z.ZodType<number[]> = z
  .array(id)
  .max(MAX_TAXES_PER_LINE)
  .transform((ids) => distinct(ids).sort((a, b) => a - b));

/** Also keeps those taxes from being deleted until the caller's transaction ends. */
export async function refuseUnknownTaxes(ids: number[], field: string): Promise<void> {
  if (ids.length === 0) return;
  await lockName("Tax", "shared");
  if ((await db().tax.count({ where: { id: { in: ids } } })) < new Set(ids).size)
    refuse("UNKNOWN_REFERENCE", field);
}

export async function defaultTaxIds(): Promise<number[]> {
  const rows = await db().tax.findMany({
    where: { isDefault: true },
    orderBy: { id: "asc" },
    take: MAX_TAXES_PER_LINE,
  });
  return rows.map((row) => row.id);
}

function namedIn(mappings: TaxMapping[]): number[] {
  return mappings.flatMap(({ fromId, toIds }) => [fromId, ...toIds]);
}

/** An e-invoice whose category and rate disagree is rejected by its receiver. */
function checkCategory(category: TaxFields["vatCategory"], rate: number): void {
  const isUntaxed = UNTAXED_CATEGORIES.some((one) => one === category);
  if (isUntaxed && rate !== 0) refuse("CATEGORY_NEEDS_ZERO_RATE", "vatCategory");
  if ((category === "S" && rate === 0) || (category !== "" && rate < 0))
    refuse("CATEGORY_NEEDS_RATE", "vatCategory");
}

export const taxes: RecordStore<TaxFields> = recordStore<TaxFields>({
  table: "Tax",
  permission: "pricing",
  blank: { name: "", kind: "percent", amount: "", included: false, isDefault: false, vatCategory: "" },
  shape: {
    name: requiredText(100),
    kind: z.enum(["percent", "fixed"]),
    amount: decimalField({ min: "-100", max: MAX_PRICE, places: MAX_PRICE_DECIMALS }),
    included: z.boolean(),
    isDefault: z.boolean(),
    vatCategory: z.enum(["", ...VAT_CATEGORIES]),
  },
  required: ["name", "amount"],
  async check({ kind, amount, included, vatCategory }, taxId) {
    if (kind === "percent") checkCategory(vatCategory, Number(amount));
    if (kind === "percent" && Number(amount) > MAX_RATE) refuse("TOO_LARGE", "amount", { max: MAX_RATE });
    // Only a rate that is withheld on top of the price can be negative.
    if (Number(amount) < 0 && (included || kind === "fixed")) refuse("TOO_SMALL", "amount", { min: 0 });
    if (!taxId && (await db().tax.count()) >= MAX_TAXES) refuse("TOO_MANY", undefined, { max: MAX_TAXES });
  },
  async beforeRemove({ id: taxId, name }) {
    const where = { taxIds: { has: taxId } };
    const regions = await db().taxRegion.findMany();
    const isMapped = regions.some(({ mappings }) => namedIn(mappings as TaxMapping[]).includes(taxId));
    if (isMapped || (await db().product.count({ where })) || (await db().deliveryMethod.count({ where })))
      refuse("TAX_IN_USE", undefined, { name });
  },
});

export const taxRegions: RecordStore<TaxRegionFields> = recordStore<TaxRegionFields>({
  table: "TaxRegion",
  permission: "pricing",
  lock: "Tax",
  blank: {
    name: "",
    places: [],
    postcodes: [],
    needsVatNumber: false,
    mappings: [],
    note: "",
    vatArea: "",
    vatCategory: "",
  },
  shape: {
    name: requiredText(100),
    places,
    postcodes: postcodePatterns,
    needsVatNumber: z.boolean(),
    mappings: z.array(z.strictObject({ fromId: id, toIds: taxIds })).max(100),
    note: text(500),
    vatArea: z.enum(REGION_AREAS),
    vatCategory: z.enum(["", ...UNTAXED_CATEGORIES]),
  },
  required: ["name"],
  async check({ mappings }, regionId) {
    mappings.forEach(({ fromId }, index) => {
      if (mappings.findIndex((one) => one.fromId === fromId) < index)
        refuse("ALREADY_TAKEN", `mappings.${index}.fromId`);
    });
    await refuseUnknownTaxes(namedIn(mappings), "mappings");
    if (!regionId && (await db().taxRegion.count()) >= MAX_TAXES)
      refuse("TOO_MANY", undefined, { max: MAX_TAXES });
  },
});
