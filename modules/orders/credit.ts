import { chargeShown, chargeTotal, sumCharges } from "@/modules/billing/charges";
import { creditAmount, creditQuantity, lessCharges, type Open } from "@/modules/billing/credit";
import type { Charge, Totals } from "@/modules/billing/types";
import { DELIVERY_LINE, documentOf, type InvoiceLine } from "@/modules/invoices/document";
import { issue } from "@/modules/invoices/issue";
import type { Actor } from "@/platform/access";
import { at, groupBy } from "@/platform/collections";
import { db, type Row } from "@/platform/db/client";
import { decimal, Decimal, type DecimalSource, sum, ZERO } from "@/platform/decimal";
import { moneyText } from "@/platform/money";
import { refuse } from "@/platform/refusal";
import { findOrderRow, type OrderRow } from "./record";

export interface CreditRequest {
  lines?: { lineId: number; quantity: string }[];
  delivery?: boolean;
  /** An amount with no goods behind it. */
  amount?: string | null;
}

export interface CreditPlan {
  lines: InvoiceLine[];
  totals: Totals;
}

type OpenLine = Open & { line: InvoiceLine };

async function openLines(row: OrderRow): Promise<{ invoice: Row.Invoice; open: OpenLine[] }> {
  const issued = await db().invoice.findMany({ where: { orderId: row.id }, orderBy: { id: "asc" } });
  const invoice = at(issued, 0);
  const credits = groupBy(
    issued.slice(1).flatMap((note) => documentOf(note).lines),
    ({ lineId }) => lineId,
  );
  const open = documentOf(invoice).lines.map((line) => {
    const credited = credits.get(line.lineId) ?? [];
    const quantity = decimal(line.quantity).minus(sum(credited.map((one) => decimal(one.quantity))));
    return { line, quantity, ...lessCharges(line, credited, { decimals: row.currencyDecimals }) };
  });
  return { invoice, open };
}

/** What a request comes to, out of what the invoice still stands for. A request that names nothing means all of it. */
function planCredit(row: OrderRow, open: OpenLine[], request: CreditRequest): CreditPlan {
  const currency = { decimals: row.currencyDecimals };
  const isAll = !request.lines && request.delivery === undefined && !request.amount;
  const wanted = new Map(
    open.map(({ line, quantity }) => [
      line.lineId,
      isAll || (request.delivery && line.lineId === DELIVERY_LINE) ? quantity : ZERO,
    ]),
  );
  const left = new Map(open.map(({ line, quantity }) => [line.lineId, quantity]));
  request.lines?.forEach(({ lineId, quantity }, index) => {
    const most = left.get(lineId) ?? refuse("UNKNOWN_REFERENCE", `lines.${index}.lineId`);
    if (most.lt(quantity)) refuse("TOO_LARGE", `lines.${index}.quantity`, { max: most.toNumber() });
    left.set(lineId, most.minus(quantity));
    wanted.set(lineId, decimal(quantity).plus(wanted.get(lineId) ?? 0));
  });

  const entry = ({ line }: OpenLine, quantity: Decimal, charge: Charge): InvoiceLine => ({
    ...line,
    ...charge,
    quantity: quantity.toFixed(),
    unitPrice: null,
    amount: moneyText(chargeShown(charge), currency),
  });
  const goods = open.map((one) => {
    const quantity = wanted.get(one.line.lineId) ?? ZERO;
    return quantity.gt(0) ? [entry(one, quantity, creditQuantity(one, quantity, currency))] : [];
  });
  const rest = open.map((one, index) => lessCharges(one, at(goods, index), currency));
  const [amount, most] = [decimal(request.amount ?? 0), sum(rest.map(chargeTotal))];
  if (amount.decimalPlaces() > currency.decimals)
    refuse("TOO_MANY_DECIMALS", "amount", { places: currency.decimals });
  if (amount.gt(most)) refuse("TOO_LARGE", "amount", { max: most.toNumber() });
  const money = amount.isZero()
    ? []
    : creditAmount(rest, amount, currency).map((charge, index) => entry(at(open, index), ZERO, charge));

  const lines = [...goods.flat(), ...money.filter((line) => !chargeTotal(line).isZero())];
  const subtotal = moneyText(sum(lines.map(chargeShown)), currency);
  return {
    lines,
    totals: {
      currency: row.currency,
      subtotal,
      discount: "0",
      promotions: [],
      needsDelivery: false,
      delivery: null,
      ...sumCharges(lines, currency),
    },
  };
}

/** Issues a credit note, and counts its goods as refunded. The order must be locked and invoiced. */
export async function issueCredit(
  actor: Actor,
  row: OrderRow,
  request: CreditRequest,
  reason = "",
): Promise<CreditPlan> {
  const { invoice, open } = await openLines(row);
  const plan = planCredit(row, open, request);
  if (plan.lines.length === 0) return plan;
  const goods = plan.lines.filter(({ lineId }) => lineId !== DELIVERY_LINE);
  await db().$executeRaw`
    UPDATE "OrderLine" l SET refunded = l.refunded + c.quantity
    FROM (SELECT id, sum(quantity) AS quantity
      FROM unnest(${goods.map(({ lineId }) => lineId)}::int[], ${goods.map(({ quantity }) => quantity)}::numeric[]) AS given(id, quantity)
      GROUP BY id) c
    WHERE l.id = c.id`;
  await issue(actor, "creditNote", row.id, {
    ...documentOf(invoice),
    ...plan,
    corrects: invoice.number,
    isPaid: false,
    notes: [reason, row.taxNote].filter(Boolean),
  });
  return plan;
}

/** How much of each line has been credited, from 0 to 1: by its quantity or by its money, whichever is more. */
export async function refundedShares(orderId: number): Promise<Map<number, Decimal>> {
  const row = await findOrderRow({ id: orderId });
  const open = row.invoices.length > 0 ? (await openLines(row)).open : [];
  const share = (left: DecimalSource, whole: DecimalSource): Decimal =>
    decimal(whole).isZero() ? ZERO : decimal(1).minus(decimal(left).div(decimal(whole)));
  return new Map(
    open.map((one) => [
      one.line.lineId,
      Decimal.max(share(one.quantity, one.line.quantity), share(chargeTotal(one), chargeTotal(one.line))),
    ]),
  );
}
