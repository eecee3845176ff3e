import { readFileSync } from "node:fs";
import path from "node:path";
import { extractText } from "unpdf";
import { beforeAll, describe, expect, test } from "vitest";
import { actorOf } from "@/modules/office/accounts/sessions";
import type { Charge } from "@/modules/selling/billing/types";
import { creditUsed } from "@/modules/buyers/companies/credit-limit";
import { documentOf } from "@/modules/selling/invoices/document";
import { invoicePdf } from "@/modules/selling/invoices/pdf";
import { decideOrder } from "@/modules/selling/orders/approval";
import { updateOrder } from "@/modules/selling/orders/edit";
import { invoiceOrder } from "@/modules/selling/orders/invoice";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { payBackOrder } from "@/modules/selling/orders/pay-back";
import { getOrder } from "@/modules/selling/orders/read";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { refundOrder } from "@/modules/selling/orders/refund";
import { reviewOrder } from "@/modules/selling/orders/review";
import { booksOfOrder, findOrderRow } from "@/modules/selling/orders/row";
import { shipOrder } from "@/modules/selling/orders/ship";
import { staff } from "@/testing/shop";
import { expectStockToAddUp } from "@/testing/stock";
import { openStoredShop, storedShopFile } from "@/testing/stored-shop";
import { db } from "../db/client";
import { Decimal, decimal, sum } from "../numbers/decimal";
import { writeBackup } from "./write";

// A shop that version 0.1.0 stored, with an order of every kind. Never replace it. Beside it is a line for each
// order: what that version's API answered, and the text of the PDFs that it drew.
const FILE = storedShopFile("0.1.0-books.backup");
const answers: { order: OrderRecord; printed: string[] }[] = readFileSync(
  storedShopFile("0.1.0-books.answers.jsonl"),
  "utf8",
)
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

// The usual order comes to 191.60: 10 roses at 10.00 plus 20%, 4 vases at 11.90 with 19% included, 8 bottles at
// 2.00 plus a fixed 0.25, and delivery at 5.00 plus 20%. The figures below are worked out by hand from that.
const ORDERS: [id: number, story: string, payable: string, received: string][] = [
  [1, "pending", "191.60", "0.00"],
  [2, "paid", "191.60", "191.60"],
  [3, "paid by the demo provider", "191.60", "191.60"],
  [4, "paid, 6 roses and a vase shipped", "191.60", "191.60"],
  [5, "3 roses and a vase refunded and restocked", "143.70", "143.70"],
  [6, "3 roses and 2 bottles refunded, not restocked", "151.10", "151.10"],
  [7, "a tenth refunded by amount", "172.44", "172.44"],
  [8, "shipped, delivery refunded", "185.60", "185.60"],
  [9, "all but 2 roses shipped, 5 roses and a vase refunded", "119.70", "119.70"],
  [10, "refunded in full", "0.00", "0.00"],
  [11, "refunded but for delivery", "6.00", "6.00"],
  [12, "refunded in full by amount", "0.00", "0.00"],
  [13, "cancelled unpaid", "0.00", "0.00"],
  [14, "invoiced, cancelled", "0.00", "0.00"],
  [15, "on account, invoiced, 9 roses and 4 vases shipped, cancelled", "161.60", "0.00"],
  [16, "on account, 9 roses and 4 vases shipped, cancelled", "161.60", "0.00"],
  [17, "paid, cancelled", "0.00", "191.60"],
  [18, "paid, 6 roses and a vase shipped, cancelled", "89.90", "191.60"],
  [19, "paid, 6 roses and a vase shipped, cancelled, 2 roses refunded", "89.90", "167.60"],
  [20, "a tenth refunded by amount, 5 roses shipped, cancelled", "59.40", "172.44"],
  [21, "on account, open", "191.60", "0.00"],
  [22, "on account, shipped, invoiced", "191.60", "0.00"],
  [23, "on account, paid", "191.60", "191.60"],
  [24, "on account, a rose credited, paid", "179.60", "179.60"],
  [25, "by transfer, 5 roses shipped to the company", "191.60", "0.00"],
  [26, "shipped, unpaid, customer erased", "191.60", "0.00"],
  [27, "a coupon for 10%", "173.24", "0.00"],
  [28, "3 ribbons at 9.99 plus 20%, a coupon for 7.00, one shipped, cancelled", "15.19", "0.00"],
  [29, "in yen at 150, 4 roses shipped, one refunded", "26940", "26940"],
  [30, "in yen, pending", "28740", "0"],
  [31, "paid by the demo provider, 2 roses refunded", "167.60", "167.60"],
  [32, "on account, awaiting approval", "191.60", "0.00"],
  [33, "on account, from a quote for 10 roses at 8.00", "102.00", "0.00"],
];
const TO_REVIEW = [15, 16, 17, 18, 19, 20, 26, 28];

/** Version 0.1.0 called these cancelled with nothing due, though goods had left. */
const CORRECTED: Record<number, Partial<OrderRecord>> = {
  15: { state: "shipped", due: "161.60" },
  16: { state: "shipped", due: "161.60" },
  18: { state: "shipped" },
  19: { state: "shipped" },
  20: { state: "shipped" },
  28: { state: "shipped", due: "15.19" },
};

const allOrders = () => Promise.all(ORDERS.map(([id]) => getOrder(staff, id)));

function asText(figures: object, names: string[]) {
  return names.map((name) => `${name} ${Reflect.get(figures, name)}`);
}

/** The columns that lists and reports read say what the ledgers do. */
async function expectCopiesToAgree(id: number) {
  const row = await findOrderRow({ id });
  const books = booksOfOrder(row);
  const ofOrder = ["payable", "received", "due", "toRefund", "debt", "uninvoiced", "state"];
  const ofLine = ["shipped", "cancelled", "returned", "replaced", "invoiced", "refunded"];
  expect(asText(row, ofOrder)).toEqual(asText(books, ofOrder));
  expect(row.lines.map((line) => asText(line, ofLine))).toEqual(
    books.goods.map((line) => asText({ ...line, refunded: line.credited }, ofLine)),
  );
  for (const part of row.invoiceParts) {
    const invoice = books.invoices.find(({ invoiceId }) => invoiceId === part.invoiceId);
    expect(String(part.open)).toBe(String(invoice?.open ?? 0));
  }
}

/** The net and each of the shop's three taxes. */
function partsOf(charges: Charge[]): Decimal[] {
  const taxes = charges.flatMap((charge) => charge.taxes);
  const ofTax = (taxId: number) =>
    taxes.filter(({ id }) => id === taxId).map(({ amount }) => decimal(amount));
  return [sum(charges.map(({ net }) => decimal(net))), ...[1, 2, 3].map((taxId) => sum(ofTax(taxId)))];
}

async function expectToBeFinished(id: number) {
  const documents = await db().invoice.findMany({ where: { orderId: id } });
  const printedOn = (kind: string) =>
    partsOf(
      documents
        .filter((one) => one.kind === kind)
        .map((one) => documentOf(one).totals)
        .map(({ untaxed, taxes }) => ({ net: untaxed, taxes })),
    );
  const credited = printedOn("creditNote");
  const standing = printedOn("invoice").map((part, index) => part.minus(credited[index]!));
  const books = booksOfOrder(await findOrderRow({ id }));
  expect(standing.map(String)).toEqual(partsOf(books.lines.map(({ payable }) => payable)).map(String));
  expect(String(books.received)).toBe(String(sum(standing)));
  expect(books.state).toMatch(/shipped|cancelled/);
  expect((await getOrder(staff, id)).needsReview).toBe(false);
  await expectCopiesToAgree(id);
  await expectStockToAddUp();
}

/** Takes every step that is left, as staff would. */
async function finish(id: number): Promise<OrderRecord> {
  let order = await getOrder(staff, id);
  if (order.needsApproval) {
    const manager = await db().user.findFirstOrThrow({ where: { email: "manager@example.com" } });
    await decideOrder(actorOf(manager), id, true);
    order = await getOrder(staff, id);
  }
  if (order.steps.includes("confirm")) order = await updateOrder(staff, id, { state: "confirmed" });
  if (order.steps.includes("ship")) order = await shipOrder(staff, id, {});
  if (order.steps.includes("invoice")) order = await invoiceOrder(staff, id);
  if (order.steps.includes("markPaid")) order = await markOrderPaid(staff, id);
  if (order.steps.includes("payBack")) order = await payBackOrder(staff, id, { recordOnly: true });
  await expectToBeFinished(id);
  return order;
}

describe("as it is migrated", () => {
  beforeAll(() => openStoredShop(FILE, "stored_books"));

  test.each(ORDERS)("order %i: %s", async (id, _story, payable, received) => {
    const order = await getOrder(staff, id);
    const balance = decimal(payable).minus(received);
    expect(order).toMatchObject({
      payable,
      received,
      due: Decimal.max(0, balance).toFixed(order.currencyDecimals),
      toRefund: Decimal.max(0, balance.negated()).toFixed(order.currencyDecimals),
      needsReview: TO_REVIEW.includes(id),
    });
    expect(order).toMatchObject({ ...answers[id - 1]!.order, ...CORRECTED[id] });
    await expectCopiesToAgree(id);
  });

  test("the company's credit counts the debts that were hidden, and goods shipped ahead of a transfer", async () => {
    // Orders 15 and 16 at 161.60; 21, 22 and 32 at 191.60; 33 at 102.00; and 66.00 of order 25.
    expect((await creditUsed(1)).toFixed(2)).toBe("1066.00");
  });

  test("what is available stays, and open orders hold what they have yet to ship", async () => {
    const variants = await db().variant.findMany({ orderBy: { id: "asc" } });
    expect(variants.map(({ sku, stock, committed }) => [sku, Number(stock), Number(committed)])).toEqual([
      ["ROSE", 757, 145],
      ["VASE", 908, 62],
      ["BOTTLE", 832, 126],
      ["RIBBON", 999, 0],
    ]);
    await expectStockToAddUp();
  });

  test("its invoices and credit notes read as they did", async () => {
    for (const { order, printed } of answers) {
      const documents = await db().invoice.findMany({ where: { orderId: order.id }, orderBy: { id: "asc" } });
      const pdfs = await Promise.all(documents.map((document) => invoicePdf(document)));
      const read = await Promise.all(pdfs.map((pdf) => extractText(new Uint8Array(pdf))));
      expect(read.map(({ text }) => text.join("\n"))).toEqual(printed);
    }
  });

  test("it is backed up and restored again", async () => {
    const before = await allOrders();
    const file = path.join(process.env.CASELOT_DATA_DIR!, "upgraded.backup");
    await writeBackup(file);
    await openStoredShop(file, "stored_books_again");
    expect(await allOrders()).toEqual(before);
    await expectStockToAddUp();
    expect(await finish(16)).toMatchObject({ invoiced: "161.60" });
  });
});

describe("with its debts confirmed", () => {
  beforeAll(() => openStoredShop(FILE, "stored_books_confirmed"));

  test.each(ORDERS)("order %i is finished, and then refunded", async (id, _story, payable) => {
    if (TO_REVIEW.includes(id)) await reviewOrder(staff, id);
    const order = await finish(id);
    expect(order).toMatchObject({ payable, received: payable, invoiced: payable });
    if (decimal(payable).isZero()) return;
    const refunded = await refundOrder(staff, id, { restock: true, recordOnly: true });
    expect(Number(refunded.payable)).toBe(0);
    await expectToBeFinished(id);
  });
});

describe("with its debts written off", () => {
  beforeAll(() => openStoredShop(FILE, "stored_books_written_off"));

  test.each(ORDERS.filter(([id]) => TO_REVIEW.includes(id)))(
    "order %i comes to no more than was paid",
    async (id, _story, payable, received) => {
      await reviewOrder(staff, id, { writeOff: true });
      expect((await finish(id)).payable).toBe(Decimal.min(payable, received).toFixed(2));
    },
  );
});

describe("with no review", () => {
  beforeAll(() => openStoredShop(FILE, "stored_books_refunded"));

  test.each([17, 18, 19, 20])("order %i is refunded in full", async (id) => {
    const order = await refundOrder(staff, id, { recordOnly: true });
    expect(order).toMatchObject({ payable: "0.00", received: "0.00", refunded: "191.60" });
    await expectToBeFinished(id);
  });
});

describe("amended after its prices have doubled", () => {
  const editable = ORDERS.filter(([id]) => ![10, 11, 13, 14, 17].includes(id));
  // Elsewhere one more rose is 12.00. Here it has the coupon, the rate or the quote that was agreed.
  const ONE_MORE: Record<number, string> = { 27: "10.80", 28: "11.99", 29: "1800", 30: "1800", 33: "9.60" };

  function linesOf({ lines }: OrderRecord) {
    return lines.map(({ id, variantId, quantity }) => ({ id, variantId, quantity }));
  }

  beforeAll(async () => {
    await openStoredShop(FILE, "stored_books_amended");
    await db().product.updateMany({ data: { listPrice: { multiply: 2 } } });
  });

  test.each(editable)("order %i keeps what was agreed", async (id, _story, payable) => {
    const before = await getOrder(staff, id);
    const noted = await updateOrder(staff, id, {
      lines: linesOf(before).map((line) => ({ ...line, note: "Fragile" })),
    });
    expect(noted).toMatchObject({ total: before.total, taxes: before.taxes, payable });

    const [first, ...others] = linesOf(before);
    const grown = await updateOrder(staff, id, {
      lines: [{ ...first, quantity: Number(first!.quantity) + 1 }, ...others],
    });
    expect(String(decimal(grown.total).minus(before.total))).toBe(String(decimal(ONE_MORE[id] ?? 12)));
    // The 7.00 off order 28 is now spread over four ribbons, and the two that were cancelled take half of it.
    const wanted = id === 28 ? decimal("25.78") : decimal(payable).plus(ONE_MORE[id] ?? 12);
    expect(grown.payable).toBe(wanted.toFixed(grown.currencyDecimals));
    await finish(id);
  });
});
