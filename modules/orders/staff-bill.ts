import { billOf } from "@/modules/billing/bill";
import type { Bill } from "@/modules/billing/types";
import type { Assessment } from "@/modules/offers/assess";
import type { Visit } from "@/modules/offers/visit";
import { vatNumber } from "@/modules/tax/vat-number";
import { db } from "@/platform/db/client";
import { id, textOrNull } from "@/platform/input/fields";
import type { Destination } from "@/platform/places";

/** What staff choose beside the lines. */
export const staffChoices = {
  vatNumber: vatNumber.optional(),
  deliveryMethodId: id.nullish(),
  couponCode: textOrNull(100).optional(),
};

export interface StaffChoices {
  email?: string;
  customerId?: number | null;
  address?: Destination | null;
  vatNumber?: string;
  deliveryMethodId?: number | null;
  couponCode?: string | null;
}

/** Staff charge for delivery only if they name a method. An order that is priced again keeps its promotions. */
export async function staffBill(
  visit: Visit,
  assessment: Assessment,
  { address, deliveryMethodId = null, ...choices }: StaffChoices,
  orderId?: number | null,
): Promise<Bill> {
  const keptPromotions = orderId
    ? await db().promotion.findMany({ where: { uses: { some: { orderId } } }, orderBy: { id: "asc" } })
    : undefined;
  const bill = await billOf(visit, assessment, {
    ...choices,
    deliveryMethodId,
    keptPromotions,
    destination: address ?? undefined,
  });
  // With no address there is no region to ask for.
  return { ...bill, problems: bill.problems.filter(({ field }) => address || field !== "address.region") };
}
