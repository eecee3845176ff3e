import { chargedDelivery, type Promoted } from "@/modules/selling/billing/bill";
import { deliveryBasis, type Route } from "@/modules/selling/billing/delivery";
import type { ChargeBasis, ChargedDelivery, ShownCharge } from "@/modules/selling/billing/types";
import { DELIVERY_LINE, type LineBooks } from "@/modules/selling/books/types";
import type { Visit } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { Occasion } from "./occasion";
import { basisOfStoredDelivery, withTaxesOf } from "./stored-basis";

export interface PlannedDelivery {
  basis: ChargeBasis;
  /** The delivery as the order will have it, given the charge that its basis comes to. */
  charged(charge: ShownCharge): ChargedDelivery;
}

export function deliveryBooksOf({ amended }: Occasion): LineBooks | undefined {
  return amended?.books.lines.find(({ lineId }) => lineId === DELIVERY_LINE);
}

/** Today's price for the method that staff chose. */
export function chosenDelivery(occasion: Occasion, route: Route, promoted: Promoted): PlannedDelivery | null {
  const before = deliveryBooksOf(occasion);
  if (before && (before.invoiced.gt(0) || before.cancelled.gt(0) || before.hasAllowance)) {
    refuse("ORDER_LOCKED", "deliveryMethodId", { reason: "delivery" });
  }
  const { method, visit } = route;
  if (!method) return null;
  return {
    basis: deliveryBasis(visit, method, promoted.priceOfMethod(method), occasion.currency),
    charged: (charge) => chargedDelivery(method, charge, visit.language),
  };
}

/** The agreed price, whatever the lines now weigh. Only its tax follows a changed address. */
export async function agreedDelivery(occasion: Occasion, visit: Visit): Promise<PlannedDelivery | null> {
  const { amended, currency } = occasion;
  const delivery = amended?.extras.delivery;
  if (!amended || !delivery) return null;
  const method = await db().deliveryMethod.findUnique({ where: { id: delivery.methodId } });
  const agreed = basisOfStoredDelivery(amended.row, delivery, method, currency);
  const isTaxedAnew = occasion.isTaxedAnew && deliveryBooksOf(occasion)?.invoiced.isZero();
  const basis = isTaxedAnew ? withTaxesOf(visit, agreed, currency) : agreed;
  return {
    basis,
    charged: ({ net, taxes, total }) =>
      basis === agreed ? delivery : { ...delivery, net, taxes, price: total },
  };
}
