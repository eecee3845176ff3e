import { chargeTotal } from "@/modules/selling/billing/charges";
import { Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { roundMoney } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { withEntries } from "./books";
import {
  allowanceEntries,
  amountTakenOff,
  cancellationEntries,
  deliveryRefundEntries,
  returnEntries,
} from "./entries";
import { freeToPayBack } from "./steps";
import { type Books, DELIVERY_LINE, type Entry, type LineBooks } from "./types";
import { type LineQuantity, type Portion, portionsOf } from "./wanted";

/**
 * Paid goods that were cancelled or returned and not paid back yet, by line id. A refund that names them pays
 * for those first, so that cancelling and then refunding takes the goods off once.
 */
export type AwaitingRefund = Record<string, { quantity: string; amount: string }>;

/** A request that names nothing means all that is left. */
export interface RefundRequest {
  lines?: LineQuantity[];
  delivery?: boolean;
  /** An amount to refund without taking any goods back. */
  amount?: string | null;
}

export interface RefundPlan {
  entries: Entry[];
  /** The refunded units that had not shipped, and those that had. */
  cancelled: Portion[];
  returned: Portion[];
  /** Units that are cancelled because the amount leaves nothing to pay for them. */
  abandoned: Portion[];
  /** What the refund comes to, and how much of that the buyer had paid. */
  amount: Decimal;
  toPayBack: Decimal;
  awaiting: AwaitingRefund;
}

export function addAwaiting(awaiting: AwaitingRefund, entries: Entry[]): AwaitingRefund {
  const result = { ...awaiting };
  for (const { lineId, kind, quantity, charge } of entries) {
    if (!charge || (kind !== "cancelled" && kind !== "returned")) continue;
    const before = result[lineId];
    result[lineId] = {
      quantity: quantity.plus(before?.quantity ?? 0).toFixed(),
      amount: chargeTotal(charge)
        .plus(before?.amount ?? 0)
        .toFixed(),
    };
  }
  return result;
}

/** Hands out the money of goods that await a refund, by units or by amount. */
class AwaitedMoney {
  private readonly lines: Map<number, { quantity: Decimal; amount: Decimal }>;
  taken: Decimal = ZERO;

  constructor(
    awaiting: AwaitingRefund,
    private readonly decimals: number,
  ) {
    this.lines = new Map(
      Object.entries(awaiting).map(([lineId, { quantity, amount }]) => [
        Number(lineId),
        { quantity: decimal(quantity), amount: decimal(amount) },
      ]),
    );
  }

  unitsOn(lineId: number): Decimal {
    return this.lines.get(lineId)?.quantity ?? ZERO;
  }

  /** Gives the number of units that it could not cover. */
  takeUnits(lineId: number, wanted: Decimal): Decimal {
    const line = this.lines.get(lineId);
    if (!line || line.quantity.isZero()) return wanted;
    const quantity = Decimal.min(wanted, line.quantity);
    const amount = roundMoney(line.amount.times(quantity).div(line.quantity), this.decimals);
    this.lines.set(lineId, { quantity: line.quantity.minus(quantity), amount: line.amount.minus(amount) });
    this.taken = this.taken.plus(amount);
    return wanted.minus(quantity);
  }

  /** Gives the amount that it could not cover, taking no more than `most` in all. */
  takeAmount(wanted: Decimal, most: Decimal): Decimal {
    let left = wanted;
    for (const line of this.lines.values()) {
      const amount = Decimal.max(0, Decimal.min(left, line.amount, most.minus(this.taken)));
      line.amount = line.amount.minus(amount);
      this.taken = this.taken.plus(amount);
      left = left.minus(amount);
    }
    return left;
  }

  rest(): AwaitingRefund {
    const open = [...this.lines].filter(([, { amount }]) => amount.gt(0));
    return Object.fromEntries(
      open.map(([lineId, { quantity, amount }]) => [
        lineId,
        { quantity: quantity.toFixed(), amount: amount.toFixed() },
      ]),
    );
  }
}

const positive = (portions: Portion[]): Portion[] => portions.filter(({ quantity }) => quantity.gt(0));

/** Refunded units count first against those that await a refund, then against those that have not shipped. */
function splitUnits(portions: Portion[], awaited: AwaitedMoney): Pick<RefundPlan, "cancelled" | "returned"> {
  const fresh = portions.map(({ line, quantity }) => ({
    line,
    quantity: awaited.takeUnits(line.lineId, quantity),
  }));
  return {
    cancelled: positive(
      fresh.map(({ line, quantity }) => ({ line, quantity: Decimal.min(quantity, line.toShip) })),
    ),
    returned: positive(fresh.map(({ line, quantity }) => ({ line, quantity: quantity.minus(line.toShip) }))),
  };
}

/** The same portions, pointing at the lines of the updated books. */
function carriedOver(portions: Portion[], { goods }: Books): Portion[] {
  const quantities = new Map(portions.map(({ line, quantity }) => [line.lineId, quantity]));
  return positive(goods.map((line) => ({ line, quantity: quantities.get(line.lineId) ?? ZERO })));
}

/** An amount that leaves nothing to pay also cancels the unshipped goods, so that nobody ships them for free. */
function amountEntries(books: Books, amount: Decimal): Pick<RefundPlan, "entries" | "abandoned"> {
  if (amount.isZero()) return { entries: [], abandoned: [] };
  if (amount.lt(books.payable)) return { entries: allowanceEntries(books, amount), abandoned: [] };
  const abandoned = portionsOf(books.goods, undefined, ({ toShip }) => toShip);
  const cancellations = cancellationEntries(books, abandoned);
  const rest = withEntries(books, cancellations);
  return { entries: [...cancellations, ...allowanceEntries(rest, rest.payable)], abandoned };
}

export function planRefund(books: Books, awaiting: AwaitingRefund, request: RefundRequest): RefundPlan {
  const { decimals } = books.ledgers.currency;
  const isAll = !request.lines && request.delivery === undefined && !request.amount;
  const owed = freeToPayBack(books);
  const awaited = new AwaitedMoney(owed.gt(0) ? awaiting : {}, decimals);
  const refundable = (line: LineBooks): Decimal => line.payable.quantity.plus(awaited.unitsOn(line.lineId));
  const portions = portionsOf(books.goods, isAll ? undefined : (request.lines ?? []), refundable);
  const { cancelled, returned } = splitUnits(portions, awaited);

  const entries = cancellationEntries(books, cancelled, { keepsDelivery: true });
  const booksSoFar = (): Books => withEntries(books, entries);
  entries.push(...returnEntries(booksSoFar(), carriedOver(returned, booksSoFar())));
  if (isAll || request.delivery) {
    awaited.takeUnits(DELIVERY_LINE, decimal(1));
    entries.push(...deliveryRefundEntries(booksSoFar()));
  }

  const asked = decimal(request.amount ?? 0);
  if (asked.decimalPlaces() > decimals) refuse("TOO_MANY_DECIMALS", "amount", { places: decimals });
  const allowance = awaited.takeAmount(asked, owed);
  const most = Decimal.max(0, booksSoFar().payable);
  if (allowance.gt(most))
    refuse("TOO_LARGE", "amount", { max: asked.minus(allowance).plus(most).toNumber() });
  const byAmount = amountEntries(booksSoFar(), allowance);
  entries.push(...byAmount.entries);

  const amount = sum([amountTakenOff(entries), isAll ? owed : Decimal.min(awaited.taken, owed)]);
  return {
    entries,
    cancelled,
    returned,
    abandoned: byAmount.abandoned,
    amount,
    toPayBack: Decimal.min(amount, freeToPayBack(booksSoFar())),
    awaiting: awaited.rest(),
  };
}
