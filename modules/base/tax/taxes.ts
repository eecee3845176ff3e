import { z } from "zod";
import { distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { decimalField, id, requiredText, text } from "@/platform/input/fields";
import { MAX_PRICE, MAX_PRICE_DECIMALS } from "@/platform/numbers/money";
import { places } from "@/platform/places/places";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";

export interface TaxFields {
  name: string;
  kind: "percent" | "fixed";
  amount: string;
  included: boolean;
  isDefault: boolean;
}

export type TaxMapping = { fromId: number; toIds: number[] };

export interface TaxRegionFields {
  name: string;
  places: string[];
  needsVatNumber: boolean;
  mappings: TaxMapping[];
  note: string;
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

export const taxes: RecordStore<TaxFields> = recordStore<TaxFields>({
  table: "Tax",
  permission: "pricing",
  blank: { name: "", kind: "percent", amount: "", included: false, isDefault: false },
  shape: {
    name: requiredText(100),
    kind: z.enum(["percent", "fixed"]),
    amount: decimalField({ min: "-100", max: MAX_PRICE, places: MAX_PRICE_DECIMALS }),
    included: z.boolean(),
    isDefault: z.boolean(),
  },
  required: ["name", "amount"],
  async check({ kind, amount, included }, taxId) {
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
  blank: { name: "", places: [], needsVatNumber: false, mappings: [], note: "" },
  shape: {
    name: requiredText(100),
    places,
    needsVatNumber: z.boolean(),
    mappings: z.array(z.strictObject({ fromId: id, toIds: taxIds })).max(100),
    note: text(500),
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
