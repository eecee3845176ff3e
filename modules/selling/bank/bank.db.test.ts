import { zipSync } from "fflate";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { createCurrency } from "@/modules/base/sites/currencies";
import { invoiceOrder } from "@/modules/selling/orders/invoice";
import { recordPayment } from "@/modules/selling/orders/pay";
import { getOrder } from "@/modules/selling/orders/read";
import { reversePayment } from "@/modules/selling/orders/reverse-payment";
import { getAccountSummary } from "@/modules/selling/receivables/summary";
import { fromDateColumn } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { camt } from "@/testing/bank";
import { confirmedOrder } from "@/testing/orders";
import { pricelist, product, refusal, staff } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { bookTransfer } from "./book";
import { bookingOf, confirmSureTransfers } from "./confirm";
import { confirmReversal, ignoreTransfer, undoTransfer } from "./decide";
import { countTransfers, listDecided } from "./decided";
import { previewStatement } from "./preview";
import { type OpenTransfer, reviewTransfers, searchOpenItems } from "./review";
import {
  importStatement,
  listStatements,
  removeStatement,
  setReadOptions,
  uploadStatement,
} from "./statements";

let rose: number;

beforeAll(async () => {
  ({ variantId: rose } = await product());
});

beforeEach(async () => {
  await db().bankStatement.deleteMany();
});

const upload = async (content: Uint8Array | string) =>
  (await uploadStatement(staff, { filename: "statement", bytes: Buffer.from(content) })).id;
const add = async (content: Uint8Array | string) =>
  (await importStatement(staff, await upload(content))).added;
const confirm = ({ id, proposal }: OpenTransfer) => bookTransfer(staff, id, bookingOf(proposal));
const due = async ({ id }: { id: number }) => (await getOrder(staff, id)).due;

async function arrive(...entries: Parameters<typeof camt>) {
  await add(camt(...entries));
  return (await reviewTransfers(staff)) as [OpenTransfer, OpenTransfer, ...OpenTransfer[]];
}

/** A company that buys roses at 10 each, on account. */
async function trader(name = "Bloom Ltd") {
  const { id, manager } = await company({ name, creditLimit: "10000", invoicing: "byHand" });
  const debtor = { kind: "company", id } as const;
  return {
    debtor,
    async invoiced(quantity: number) {
      const order = await manager.buy(rose, quantity, { paymentProvider: "account" });
      const { invoices } = await invoiceOrder(staff, order.id, {});
      return { id: order.id, number: invoices[0]!.number, invoiceId: invoices[0]!.id };
    },
    credit: async () => (await getAccountSummary(staff, debtor)).balances[0]?.credit ?? "0.00",
  };
}

test("an awaited transfer pays its order on the booking day, and can be undone and booked again", async () => {
  const order = await (await customer()).buy(rose, 3);
  const [transfer] = await arrive({ amount: "30.00", text: order.number }, { amount: "-900", text: "Wages" });
  expect(await countTransfers(staff)).toMatchObject({ open: 1 });
  expect(await due(order)).toBe("30.00");
  expect(await confirmSureTransfers(staff, [transfer.id])).toEqual({ booked: 1, skipped: 0 });
  const payment = await db().payment.findFirstOrThrow({ where: { orderId: order.id, state: "done" } });
  expect([await due(order), fromDateColumn(payment.paidOn!)]).toEqual(["0.00", "2026-03-04"]);
  await undoTransfer(staff, transfer.id);
  await undoTransfer(staff, transfer.id);
  expect(await due(order)).toBe("30.00");
  await confirm((await reviewTransfers(staff))[0]!);
  expect(await due(order)).toBe("0.00");
  expect(await listDecided(staff, "booked", 1)).toMatchObject([
    { shares: [{ amount: "30.00", isReversed: false }] },
  ]);
});

test("one transfer pays several invoices, and the rest is account credit", async () => {
  const bloom = await trader();
  const first = await bloom.invoiced(10);
  const second = await bloom.invoiced(5);
  const [transfer] = await arrive({ amount: "160", text: `${first.number} ${second.number}` });
  expect(transfer.proposal).toMatchObject({ doubts: ["overpayment"], difference: "10.00", isSure: false });
  expect(await confirmSureTransfers(staff, [transfer.id])).toEqual({ booked: 0, skipped: 1 });
  await confirm(transfer);
  expect([await due(first), await due(second), await bloom.credit()]).toEqual(["0.00", "0.00", "10.00"]);
  await undoTransfer(staff, transfer.id);
  expect([await due(first), await due(second), await bloom.credit()]).toEqual(["100.00", "50.00", "0.00"]);
});

test("the same, an overlapping or a zipped statement adds nothing twice, and twins both count", async () => {
  const invoice = await (await trader()).invoiced(10);
  const half = { amount: "50.00", text: invoice.number, payer: "Bloom" };
  expect(await add(camt(half))).toBe(1);
  expect(await add(camt(half))).toBe(0);
  expect(await add(zipSync({ "a.xml": camt(half, half), "b.xml": camt(half, half) }))).toBe(1);
  expect(
    await add(`Date,Name,Reference,Amount\n${`2026-03-04,BLOOM,Credit ${invoice.number},50\n`.repeat(2)}`),
  ).toBe(0);
  await confirm((await reviewTransfers(staff))[0]!);
  expect(await due(invoice)).toBe("50.00");
  await confirm((await reviewTransfers(staff))[0]!);
  expect(await due(invoice)).toBe("0.00");
  expect(await add(camt(half, half))).toBe(0);
});

test("two staff who import and confirm at once book once", async () => {
  const invoice = await (await trader()).invoiced(10);
  const file = camt(
    { amount: "100", text: invoice.number },
    { amount: "100", text: `Again ${invoice.number}` },
  );
  expect((await Promise.all([add(file), add(file)])).sort()).toEqual([0, 2]);
  const transfers = await reviewTransfers(staff);
  const outcomes = await Promise.allSettled([...transfers, ...transfers].map(confirm));
  expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
  expect((await getOrder(staff, invoice.id)).received).toBe("100.00");
});

test("a payment that was typed in is pointed out, and makes an older proposal void", async () => {
  const invoice = await (await trader()).invoiced(10);
  const [before] = await arrive({ amount: "50", text: invoice.number });
  await recordPayment(staff, invoice.id, { amount: 50, date: "2026-03-05" });
  expect((await refusal(confirm(before))).code).toBe("BANK_DEBT_CHANGED");
  expect((await reviewTransfers(staff))[0]?.proposal).toMatchObject({
    isSure: false,
    doubts: ["enteredByHand"],
  });
});

test("staff split a transfer over two buyers, or keep it as credit, and its account is then known", async () => {
  const fern = await trader("Fern & Frond");
  const invoice = await fern.invoiced(7);
  const other = await confirmedOrder(2);
  const [split, advance] = await arrive({ amount: "45" }, { amount: "11", iban: "DE02" });
  expect(await searchOpenItems(staff, "frond 70")).toMatchObject([{ number: invoice.number, open: "70.00" }]);
  const pay = (amount: number) =>
    bookTransfer(staff, split.id, {
      allotments: [{ orderId: invoice.id, invoiceId: invoice.invoiceId, amount }, { orderId: other.id }],
    });
  expect((await refusal(pay(46))).code).toBe("ALLOTTED_TOO_MUCH");
  await pay(30);
  expect([await due(invoice), await due(other)]).toEqual(["40.00", "5.00"]);
  expect((await refusal(bookTransfer(staff, advance.id, {}))).code).toBe("BANK_NOTHING_CHOSEN");
  await bookTransfer(staff, advance.id, { debtor: fern.debtor });
  expect(await fern.credit()).toBe("11.00");
  const [next] = await arrive({ amount: "40", iban: "DE02" });
  expect(next.proposal).toMatchObject({ reason: "payerAccount", items: [{ number: invoice.number }] });

  const [share] = (await listDecided(staff, "booked", 1)).flatMap(({ shares }) => shares);
  await reversePayment(staff, share!.paymentId);
  await undoTransfer(staff, split.id);
  expect([await due(invoice), await due(other)]).toEqual(["70.00", "20.00"]);
});

test("money in another currency is booked at the worth that the statement or staff give", async () => {
  await createCurrency(staff, { code: "EUR", rate: "0.5" });
  const list = await pricelist([], { currency: "EUR" });
  const order = await confirmedOrder(20, {}, { pricelistId: list.id });
  const detail = '<AmtDtls><InstdAmt><Amt Ccy="EUR">60</Amt></InstdAmt></AmtDtls>';
  const text = order.placed.number;
  const [told, untold] = await arrive({ amount: "119", text, detail }, { amount: "79", text });
  expect(told.proposal).toMatchObject({ amount: "60", doubts: ["otherCurrency", "partPayment"] });
  expect((await refusal(confirm(untold))).code).toBe("BANK_NEEDS_CONVERSION");
  await confirm(told);
  await bookTransfer(staff, untold.id, { amount: 40, allotments: [{ orderId: order.id }] });
  expect(await order.read()).toMatchObject({ currency: "EUR", received: "100.00", due: "0.00" });
});

test("a reversal takes back the payment that its transfer made", async () => {
  const invoice = await (await trader()).invoiced(10);
  const paid = { amount: "100", text: invoice.number, payer: "Bloom" };
  await confirm((await arrive(paid))[0]);
  const [reversal] = await arrive({
    ...paid,
    amount: "-100",
    day: "2026-03-06",
    extra: "<RvslInd>true</RvslInd>",
  });
  await confirmReversal(staff, reversal.id, reversal.original!.id);
  expect([await due(invoice), await reviewTransfers(staff)]).toEqual(["100.00", []]);
  await undoTransfer(staff, reversal.id);
  expect((await reviewTransfers(staff))[0]?.proposal).toMatchObject({ isSure: false, doubts: ["takenBack"] });
});

test("a table's question holds up its import, and the answer serves the bank's next file", async () => {
  const id = await upload("Date,Memo,Amount\n03/04/2026,A,1.50");
  expect((await refusal(importStatement(staff, id))).code).toBe("AMBIGUOUS_DATE");
  await setReadOptions(staff, id, { dateOrder: "dmy" });
  await importStatement(staff, id);
  expect((await refusal(importStatement(staff, id))).code).toBe("BANK_ALREADY_IMPORTED");
  const next = await previewStatement(
    staff,
    await upload("Date,Memo,Amount\n03/04/2026,A,1.50\n05/04/2026,B,2"),
  );
  expect(next).toMatchObject({ counts: { added: 1, known: 1 }, shown: [{ bookedOn: "2026-04-05" }] });
});

test("an import can be removed until one of its transfers is booked, and only by staff", async () => {
  const order = await confirmedOrder(1);
  const [transfer, stray] = await arrive({ amount: "10", text: order.placed.number }, { amount: "0.07" });
  const { id } = (await listStatements(staff))[0]!;
  await ignoreTransfer(staff, stray.id);
  await confirm(transfer);
  expect((await refusal(ignoreTransfer(staff, transfer.id))).code).toBe("BANK_TRANSFER_DECIDED");
  expect((await refusal(removeStatement(staff, id))).code).toBe("BANK_STATEMENT_IN_USE");
  await undoTransfer(staff, transfer.id);
  expect((await refusal(reviewTransfers((await customer()).actor))).code).toBe("FORBIDDEN");
  await removeStatement(staff, id);
  expect(await countTransfers(staff)).toEqual({ open: 0, booked: 0, ignored: 0, reversed: 0 });
});
