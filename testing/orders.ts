import type { Totals } from "@/modules/selling/billing/types";
import { documentOf } from "@/modules/selling/invoices/document";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { createOrder } from "@/modules/selling/orders/create";
import { updateOrder } from "@/modules/selling/orders/edit";
import { invoiceOrder } from "@/modules/selling/orders/invoice";
import { recordPayment } from "@/modules/selling/orders/pay";
import { getOrder } from "@/modules/selling/orders/read";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { returnGoods } from "@/modules/selling/orders/returns";
import { shipOrder } from "@/modules/selling/orders/ship";
import { db } from "@/platform/db/client";
import { decimal, ZERO } from "@/platform/numbers/decimal";
import { newAddress } from "./accounts";
import { buyer, product, staff } from "./shop";

/** The steps on an order. A quantity is of its first line, and none means all that is open. */
export function stepsOn({ id, lines }: Pick<OrderRecord, "id"> & { lines: { id: number }[] }) {
  const lineId = lines[0]!.id;
  const units = (quantity?: number) => (quantity === undefined ? {} : { lines: [{ lineId, quantity }] });
  return {
    id,
    lineId,
    read: () => getOrder(staff, id),
    amend: (patch: object) => updateOrder(staff, id, patch),
    ship: (quantity?: number) => shipOrder(staff, id, units(quantity)),
    cancel: (quantity?: number) => cancelOrder(staff, id, units(quantity)),
    invoice: (quantity?: number) => invoiceOrder(staff, id, units(quantity)),
    takeBack: (quantity: number, more: object = {}) =>
      returnGoods(staff, id, { ...units(quantity), ...more }),
    pay: (amount: string | number, more: object = {}) => recordPayment(staff, id, { amount, ...more }),
  };
}

/** A confirmed staff order for some of a new product, which costs 10 unless `goods` says otherwise. */
export async function confirmedOrder(quantity: number, goods: object = {}, fields: object = {}) {
  const { id: productId, variantId } = await product(goods);
  const input = { email: newAddress(), address: buyer.address, lines: [{ variantId, quantity }], ...fields };
  const order = await confirmOrder(staff, (await createOrder(staff, input)).id);
  return { ...stepsOn(order), productId, variantId, email: order.email, placed: order };
}

export async function documentsOf(orderId: number) {
  const rows = await db().invoice.findMany({
    where: { parts: { some: { orderId } } },
    orderBy: { id: "asc" },
  });
  return rows.map((row) => ({ ...documentOf(row), id: row.id, kind: row.kind, number: row.number }));
}

async function sumDocuments(orderId: number, amountsOf: (totals: Totals) => string[][]) {
  const sums = new Map<string, typeof ZERO>();
  for (const { kind, totals } of await documentsOf(orderId)) {
    for (const [name, amount] of amountsOf(totals) as [string, string][])
      sums.set(name, (sums.get(name) ?? ZERO).plus(decimal(amount).times(kind === "invoice" ? 1 : -1)));
  }
  return Object.fromEntries(
    [...sums].filter(([, sum]) => !sum.isZero()).map(([name, sum]) => [name, sum.toFixed()]),
  );
}

/** An order's invoices less its credit notes, for the net and for each tax that does not come to nothing. */
export const billedOn = (orderId: number) =>
  sumDocuments(orderId, ({ untaxed, taxes }) => [
    ["net", untaxed],
    ...taxes.map(({ name, amount }) => [name, amount]),
  ]);

/** The same for the net that each tax is on. */
export const taxBasesOn = (orderId: number) =>
  sumDocuments(orderId, ({ taxes }) => taxes.map(({ name, base }) => [name, base]));
