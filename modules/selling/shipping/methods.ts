import { z } from "zod";
import { onSite, type Site, siteById } from "@/modules/base/sites/shop";
import { refuseUnknownTaxes, taxIds } from "@/modules/base/tax/taxes";
import { remembered } from "@/platform/cache/memo";
import { db, type Row } from "@/platform/db/client";
import { decimalField, id, price, requiredText, text } from "@/platform/input/fields";
import { places } from "@/platform/places/places";
import { postcodePatterns } from "@/platform/places/postcodes";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";

export const DELIVERY_KINDS = ["flat", "weight", "pickup"] as const;

export interface DeliveryFields {
  name: string;
  description: string;
  active: boolean;
  kind: (typeof DELIVERY_KINDS)[number];
  places: string[];
  postcodes: string[];
  price: string;
  /** Added for each kilogram that is started. */
  pricePerKg: string;
  maxKg: string | null;
  freeAbove: string | null;
  taxIds: number[];
  /** The price is shared among the goods' tax rates, and `taxIds` is not used. */
  taxFollowsGoods: boolean;
  siteId: number | null;
}

export const MAX_DELIVERY_METHODS = 500;

export const deliveryMethods: RecordStore<DeliveryFields> = recordStore<DeliveryFields>({
  table: "DeliveryMethod",
  permission: "pricing",
  blank: {
    name: "",
    description: "",
    active: true,
    kind: "flat",
    places: [],
    postcodes: [],
    price: "0",
    pricePerKg: "0",
    maxKg: null,
    freeAbove: null,
    taxIds: [],
    taxFollowsGoods: false,
    siteId: null,
  },
  shape: {
    name: requiredText(100),
    description: text(500),
    active: z.boolean(),
    kind: z.enum(DELIVERY_KINDS),
    places,
    postcodes: postcodePatterns,
    price,
    pricePerKg: price,
    maxKg: decimalField({ min: "0.001", max: "1000000", places: 3 }).nullable(),
    freeAbove: price.nullable(),
    taxIds,
    taxFollowsGoods: z.boolean(),
    siteId: id.nullable(),
  },
  required: ["name"],
  async check(method, methodId) {
    if (method.siteId) await siteById(method.siteId);
    await refuseUnknownTaxes(method.taxIds, "taxIds");
    if (!methodId && (await db().deliveryMethod.count()) >= MAX_DELIVERY_METHODS)
      refuse("TOO_MANY", undefined, { max: MAX_DELIVERY_METHODS });
  },
});

export function activeMethods(site: Pick<Site, "id">): Promise<Row.DeliveryMethod[]> {
  return remembered(`delivery ${site.id}`, () =>
    db().deliveryMethod.findMany({ where: { active: true, ...onSite(site) }, orderBy: { id: "asc" } }),
  );
}
