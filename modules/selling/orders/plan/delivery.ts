import { chargedDelivery, type Promoted } from "@/modules/selling/billing/bill";
import { deliveryBasis, type Route } from "@/modules/selling/billing/delivery";
import type { ChargeBasis, ChargedDelivery, ShownCharge } from "@/modules/selling/billing/types";
import { DELIVERY_LINE, type LineBooks } from "@/modules/selling/books/types";
import type { Visit } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { ChangeScope } from "./change-scope";
import { basisOfStoredDelivery, withTaxesOf } from "./stored-basis";

export interface PlannedDelivery {
  basis: ChargeBasis;
  /** The delivery as the order will have it, given the charge that its basis comes to. */
  charged(charge: ShownCharge): ChargedDelivery;
}

export function deliveryBooksOf({ amended }: ChangeScope): LineBooks | undefined {
  return amended?.books.lines.find(({ lineId }) => lineId === DELIVERY_LINE);
}

/** Today's price for the method that staff chose. */
export function chosenDelivery(scope: ChangeScope, route: Route, promoted: Promoted): PlannedDelivery | null {
  const before = deliveryBooksOf(scope);
  if (before && (before.invoiced.gt(0) || before.cancelled.gt(0) || before.hasAllowance)) {
    refuse("ORDER_LOCKED", "deliveryMethodId", { reason: "delivery" });
  }
  const { method, visit } = route;
  if (!method) return null;
  return {
    basis: deliveryBasis(visit, method, promoted.priceOfMethod(method), scope.currency),
    charged: (charge) => chargedDelivery(method, charge, visit.language),
  };
}

/** The agreed price, whatever the lines now weigh. Only its tax follows a changed address. */
export async function agreedDelivery(scope: ChangeScope, visit: Visit): Promise<PlannedDelivery | null> {
  const { amended, currency } = scope;
  const delivery = amended?.extras.delivery;
  if (!amended || !delivery) return null;
  const method = await db().deliveryMethod.findUnique({ where: { id: delivery.methodId } });
  const agreed = basisOfStoredDelivery(amended.row, delivery, method, currency);
  const isTaxedAnew = scope.isTaxedAnew && deliveryBooksOf(scope)?.invoiced.isZero();
  const basis = isTaxedAnew ? withTaxesOf(visit, agreed, currency) : agreed;
  return {
    basis,
    charged: ({ net, taxes, total }) =>
      basis === agreed ? delivery : { ...delivery, net, taxes, price: total },
  };
}
