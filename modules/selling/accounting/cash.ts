import { OPERATIONS, receivedBy } from "@/modules/selling/payments/ledger";
import { paymentDay } from "@/modules/selling/payments/record";
import { BY_HAND } from "@/modules/selling/payments/store";
import { currencyOfOrder } from "@/modules/selling/orders/row";
import { isInternal, moneyKind, type Posting } from "@/modules/selling/receivables/postings";
import type { DateRange } from "@/platform/calendar/date-range";
import { type Day, daysWithin, fromDateColumn, momentsWithin } from "@/platform/calendar/days";
import { inBatches } from "@/platform/db/batches";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { type Decimal, decimal, type DecimalSource, ZERO } from "@/platform/numbers/decimal";
import { type Currency, roundMoney } from "@/platform/numbers/money";
import { at } from "@/platform/values/collections";
import type { Exchange } from "./exchange";
import { type Amount, type Buyer, BUYER_COLUMNS, buyerOfRow } from "./sales";

/** Money that reached or left the bank or a payment provider. */
export interface CashMove {
  kind: Posting["kind"];
  day: Day;
  /** The invoice that it settles if that is clear, and else its order or its reference. */
  number: string;
  reference: string;
  provider: string;
  buyer: Buyer;
  currency: Currency;
  hasRate: boolean;
  /** Above zero for money that came in. */
  amount: Amount;
}

const PAYMENTS_AT_ONCE = 250;

const WITH_ORDER = {
  order: {
    select: {
      ...BUYER_COLUMNS,
      number: true,
      currency: true,
      currencyDecimals: true,
      payments: true,
      invoiceParts: {
        where: { invoice: { kind: "invoice" } },
        orderBy: { id: "asc" },
        select: { invoice: { select: { id: true, number: true, rate: true } } },
      },
    },
  },
} as const;

type OrderPayment = Prisma.PaymentGetPayload<{ include: typeof WITH_ORDER }>;

/** Unlike an order's books, the accounts also hold money that came twice or too late, and its refund. */
function moneyMovedBy(payment: Row.Payment, all: Row.Payment[]): Decimal | null {
  const counted = (one: Row.Payment): Row.Payment => ({ ...one, paidOrder: true });
  return isInternal(payment, all) ? null : receivedBy(counted(payment), all.map(counted));
}

function priced(
  original: Decimal,
  currency: Currency,
  exchange: Exchange,
  keptRate?: DecimalSource | null,
): Pick<CashMove, "currency" | "hasRate" | "amount"> {
  const rate = exchange.rateOf(currency.code, keptRate);
  const converted = rate ? roundMoney(original.div(rate), exchange.shop.currency.decimals) : ZERO;
  return { currency, hasRate: rate !== null, amount: { original, converted } };
}

/** A payment is converted at its invoice's rate, so that it settles the same amount in the shop's currency. */
function orderMove({ order, ...payment }: OrderPayment, exchange: Exchange): CashMove[] {
  const moved = moneyMovedBy(payment, order.payments);
  if (!moved || moved.isZero()) return [];
  const invoices = order.invoiceParts.map(({ invoice }) => invoice);
  const named = invoices.find(({ id }) => id === payment.invoiceId);
  const settled = named ?? (invoices.length === 1 ? at(invoices, 0) : undefined);
  return [
    {
      kind: moneyKind(moved, payment.operation === OPERATIONS.reversal),
      day: paymentDay(payment),
      number: settled?.number ?? order.number,
      reference: payment.providerReference ?? "",
      provider: payment.provider,
      buyer: buyerOfRow(order),
      ...priced(moved, currencyOfOrder(order), exchange, (settled ?? invoices[0])?.rate),
    },
  ];
}

async function* orderMoves(period: DateRange, exchange: Exchange): AsyncGenerator<CashMove[]> {
  const inPeriod = [
    { paidOn: { not: null, ...daysWithin(period) } },
    { paidOn: null, createdAt: momentsWithin(period) },
  ];
  const real = { isTest: false, order: { isTest: false }, OR: inPeriod };
  const batches = inBatches(PAYMENTS_AT_ONCE, (batch) =>
    db().payment.findMany({ ...batch, where: { ...batch.where, ...real }, include: WITH_ORDER }),
  );
  for await (const payments of batches) yield payments.flatMap((payment) => orderMove(payment, exchange));
}

async function* accountMoves(period: DateRange, exchange: Exchange): AsyncGenerator<CashMove[]> {
  const { company, customer } = BUYER_COLUMNS;
  const batches = inBatches(PAYMENTS_AT_ONCE, (batch) =>
    db().accountPayment.findMany({
      ...batch,
      where: { ...batch.where, paidOn: daysWithin(period) },
      include: { company, customer },
    }),
  );
  for await (const payments of batches) {
    yield payments.map((payment) => ({
      kind: moneyKind(decimal(payment.amount), payment.reversesId !== null),
      day: fromDateColumn(payment.paidOn),
      number: payment.reference,
      reference: payment.reference,
      provider: BY_HAND,
      buyer: buyerOfRow(payment),
      ...priced(decimal(payment.amount), currencyOfOrder(payment), exchange),
    }));
  }
}

/** A period's payments, paybacks and reversals, a batch at a time: those of orders, then those of accounts. */
export async function* cashIn(period: DateRange, exchange: Exchange): AsyncGenerator<CashMove[]> {
  yield* orderMoves(period, exchange);
  yield* accountMoves(period, exchange);
}
