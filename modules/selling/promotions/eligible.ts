import { onSite, type Site } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { limitingFailures, type RateLimit } from "@/platform/access/rate-limit";
import { type Problem, type RefusalCode, refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { countUses, couponKey } from "./promotions";

export interface Claimant {
  couponCode?: string | null;
  email?: string;
  customerId?: number | null;
}

/** The limit is generous, since an attempt counts as wrong until it has succeeded. */
const WRONG_COUPONS: RateLimit = { name: "coupon", attempts: 60, minutes: 15 };

function candidateFilter(site: Site, couponCode: Claimant["couponCode"]): Prisma.PromotionWhereInput {
  return {
    active: true,
    AND: [onSite(site), { OR: [{ code: null }, ...(couponCode ? [{ code: couponKey(couponCode) }] : [])] }],
  };
}

function candidatePromotions(site: Site, couponCode: Claimant["couponCode"]): Promise<Row.Promotion[]> {
  const read = (): Promise<Row.Promotion[]> =>
    db().promotion.findMany({ where: candidateFilter(site, couponCode), orderBy: { id: "asc" } });
  return couponCode ? read() : remembered(`promotions ${site.id}`, read);
}

/** Locks the promotions that have a limit on uses, so that simultaneous orders cannot exceed it. */
export async function lockPromotions(site: Site, { couponCode }: Claimant): Promise<void> {
  const limited = (await candidatePromotions(site, couponCode)).filter(
    ({ maxUses, maxUsesPerCustomer }) => maxUses !== null || maxUsesPerCustomer !== null,
  );
  if (limited.length > 0)
    await lockRows(
      "Promotion",
      limited.map(({ id }) => id),
    );
}

/** Checks that a typed code exists. Wrong guesses are limited for each address. */
export function findCoupon(site: Site, code: string): Promise<Row.Promotion> {
  return limitingFailures([[WRONG_COUPONS, clientAddress()]], async () => {
    const where = { code: couponKey(code), active: true, ...onSite(site) };
    return (await db().promotion.findFirst({ where })) ?? refuse("UNKNOWN_COUPON", "couponCode");
  });
}

/** The promotions whose dates and use limits let this buyer have them, and why their coupon is not among them. */
export async function eligiblePromotions(
  site: Site,
  { couponCode, email, customerId }: Claimant,
  now: Date,
): Promise<{ promotions: Row.Promotion[]; problem: Problem | null }> {
  const rows = await candidatePromotions(site, couponCode);
  const limitedBy = (field: "maxUses" | "maxUsesPerCustomer"): number[] =>
    rows.flatMap((row) => (row[field] ? [row.id] : []));
  const sameBuyer = [
    ...(email ? [{ email }, { customer: { email } }] : []),
    ...(customerId ? [{ customerId }] : []),
  ];
  const uses = await countUses(limitedBy("maxUses"));
  const ownUses = await countUses(sameBuyer.length > 0 ? limitedBy("maxUsesPerCustomer") : [], {
    OR: sameBuyer,
  });

  function obstacle({
    id,
    startsAt,
    endsAt,
    maxUses,
    maxUsesPerCustomer,
  }: Row.Promotion): RefusalCode | null {
    if (startsAt && now < startsAt) return "COUPON_NOT_STARTED";
    if (endsAt && now > endsAt) return "COUPON_ENDED";
    if (maxUses && (uses.get(id) ?? 0) >= maxUses) return "COUPON_USED_UP";
    return maxUsesPerCustomer && (ownUses.get(id) ?? 0) >= maxUsesPerCustomer ? "COUPON_ALREADY_USED" : null;
  }

  const coupon = rows.find(({ code }) => code);
  const code = coupon ? obstacle(coupon) : couponCode ? "UNKNOWN_COUPON" : null;
  return { promotions: rows.filter((row) => !obstacle(row)), problem: code && { code, field: "couponCode" } };
}

/** Whether there is any point in asking a shopper for a coupon. */
export async function hasCoupons(site: Site): Promise<boolean> {
  return (
    (await db().promotion.findFirst({
      where: { code: { not: null }, active: true, ...onSite(site) },
      select: { id: true },
    })) !== null
  );
}
