import { isDeepStrictEqual } from "node:util";
import type { GoodsLine } from "@/modules/selling/billing/basis";
import { chargedDelivery, type Promoted } from "@/modules/selling/billing/bill";
import { deliveryBasis, type Route } from "@/modules/selling/billing/delivery";
import { splitByGoodsTax } from "@/modules/selling/billing/delivery-tax";
import type { ChargedDelivery, DeliveryBasis, ShownCharge } from "@/modules/selling/billing/types";
import { DELIVERY_LINE, type LineBooks } from "@/modules/selling/books/types";
import type { Visit } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import type { ChangeScope } from "./change-scope";
import type { PricedLine } from "./line-terms";
import { basisOfStoredDelivery, withTaxesOf } from "./stored-basis";

export interface PlannedDelivery {
  basis: DeliveryBasis;
  /** The delivery as the order will have it, given the charge that its basis comes to. */
  charged(charge: ShownCharge): ChargedDelivery;
}

export function deliveryBooksOf({ amended }: ChangeScope): LineBooks | undefined {
  return amended?.books.lines.find(({ lineId }) => lineId === DELIVERY_LINE);
}

/** A deleted product is taken to have been carried. An order with nothing left to carry goes by all its lines. */
function carriedLines(lines: PricedLine[]): GoodsLine[] {
  const carried = lines.filter(({ goods, matched }) => matched.item?.needsDelivery ?? !goods.isFreeText);
  return carried.length > 0 ? carried : lines;
}

/** Today's price for the method that staff chose. */
export function chosenDelivery(
  scope: ChangeScope,
  route: Route,
  promoted: Promoted,
  lines: PricedLine[],
): PlannedDelivery | null {
  const before = deliveryBooksOf(scope);
  if (before && (before.invoiced.gt(0) || before.cancelled.gt(0) || before.hasAllowance)) {
    refuse("ORDER_LOCKED", "deliveryMethodId", { reason: "delivery" });
  }
  const { method, visit } = route;
  if (!method) return null;
  return {
    basis: deliveryBasis(visit, method, promoted.priceOfMethod(method), carriedLines(lines), scope.currency),
    charged: (charge) => chargedDelivery(method, charge, visit.language),
  };
}

function followingGoods(
  visit: Visit,
  agreed: DeliveryBasis,
  lines: PricedLine[],
  currency: Currency,
): DeliveryBasis {
  const parts = splitByGoodsTax(visit, decimal(agreed.unitPrice), carriedLines(lines), currency);
  return isDeepStrictEqual(parts, agreed.parts) ? agreed : { ...agreed, parts };
}

/** The agreed price, whatever the lines now weigh. Until it is invoiced, its tax follows a changed address or changed goods. */
export async function agreedDelivery(
  scope: ChangeScope,
  visit: Visit,
  lines: PricedLine[],
  haveLinesChanged: boolean,
): Promise<PlannedDelivery | null> {
  const { amended, currency } = scope;
  const delivery = amended?.extras.delivery;
  if (!amended || !delivery) return null;
  const method = await db().deliveryMethod.findUnique({ where: { id: delivery.methodId } });
  const agreed = basisOfStoredDelivery(amended.row, delivery, method, currency);
  const isOpen = deliveryBooksOf(scope)?.invoiced.isZero();
  let basis = agreed;
  if (isOpen && agreed.parts && haveLinesChanged) basis = followingGoods(visit, agreed, lines, currency);
  if (isOpen && !agreed.parts && scope.isTaxedAnew) basis = withTaxesOf(visit, agreed, currency);
  return {
    basis,
    charged: ({ net, taxes, total }) =>
      basis === agreed ? delivery : { ...delivery, net, taxes, price: total },
  };
}
