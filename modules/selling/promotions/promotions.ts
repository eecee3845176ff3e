import { z } from "zod";
import { siteById } from "@/modules/base/sites/shop";
import { db, type Prisma } from "@/platform/db/client";
import { byValue } from "@/platform/lists/groupings";
import {
  id,
  instant,
  lastInstant,
  price,
  requiredText,
  storableText,
  textOrNull,
} from "@/platform/input/fields";
import { recordStore, type RecordStore } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";
import { zoneOfWrite } from "@/modules/base/sites/site-zone";

export const PROMOTION_KINDS = ["percent", "amount", "freeDelivery"] as const;

export interface PromotionFields {
  name: string;
  /** The coupon code. Null for a promotion that applies automatically. */
  code: string | null;
  active: boolean;
  kind: (typeof PROMOTION_KINDS)[number];
  amount: string;
  minimum: string;
  startsAt: string | null;
  endsAt: string | null;
  maxUses: number | null;
  maxUsesPerCustomer: number | null;
  siteId: number | null;
}

export const MAX_AUTOMATIC_PROMOTIONS = 100;

/** The one spelling of a coupon's code. */
export function couponKey(typed: string): string {
  return storableText(typed).normalize("NFKC").replace(/\s/g, "").toUpperCase().slice(0, 100);
}

const limit = z.preprocess((value) => (typeof value === "string" ? Number(value) : value), id).nullable();

export const promotions: RecordStore<PromotionFields> = recordStore<PromotionFields>({
  table: "Promotion",
  permission: "pricing",
  date: "startsAt",
  groupings: { kind: byValue("kind", PROMOTION_KINDS) },
  blank: {
    name: "",
    code: null,
    active: true,
    kind: "percent",
    amount: "0",
    minimum: "0",
    startsAt: null,
    endsAt: null,
    maxUses: null,
    maxUsesPerCustomer: null,
    siteId: null,
  },
  shape: {
    name: requiredText(100),
    code: textOrNull(60).transform((code) => code && couponKey(code)),
    active: z.boolean(),
    kind: z.enum(PROMOTION_KINDS),
    amount: price,
    minimum: price,
    startsAt: instant.nullable(),
    endsAt: lastInstant.nullable(),
    maxUses: limit,
    maxUsesPerCustomer: limit,
    siteId: id.nullable(),
  },
  required: ["name"],
  searched: ["name", "code"],
  async timeZone(input, promotionId) {
    const stored = await db().promotion.findUnique({ where: { id: promotionId ?? 0 } });
    return zoneOfWrite(input, stored?.siteId);
  },
  async check({ code, active, kind, amount, startsAt, endsAt, siteId }, promotionId) {
    const others = { id: { not: promotionId ?? 0 } };
    if (kind !== "freeDelivery" && amount === "0") refuse("REQUIRED", "amount");
    if (kind === "percent" && Number(amount) > 100) refuse("TOO_LARGE", "amount", { max: 100 });
    if (startsAt && endsAt && endsAt < startsAt) refuse("END_BEFORE_START", "endsAt");
    if (siteId) await siteById(siteId);
    if (code && (await db().promotion.count({ where: { code, ...others } }))) refuse("ALREADY_TAKEN", "code");
    if (
      !code &&
      active &&
      (await db().promotion.count({ where: { code: null, active, ...others } })) >= MAX_AUTOMATIC_PROMOTIONS
    )
      refuse("TOO_MANY", "active", { max: MAX_AUTOMATIC_PROMOTIONS });
  },
});

export async function countUses(ids: number[], order?: Prisma.OrderWhereInput): Promise<Map<number, number>> {
  if (ids.length === 0) return new Map();
  const groups = await db().promotionUse.groupBy({
    by: ["promotionId"],
    where: { promotionId: { in: ids }, order },
    _count: true,
  });
  return new Map(groups.map(({ promotionId, _count }) => [promotionId, _count]));
}
