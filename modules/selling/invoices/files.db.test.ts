import { beforeAll, expect, test, vi } from "vitest";
import { toLetter } from "@/modules/base/mail/letter";
import { updateSettings } from "@/modules/base/sites/settings";
import { findSite } from "@/modules/base/sites/shop";
import { taxes } from "@/modules/base/tax/taxes";
import { companies } from "@/modules/buyers/companies/companies";
import { gatherInvoices } from "@/modules/selling/orders/gather";
import { sendInvoice } from "@/modules/selling/orders/invoice";
import { invoiceShippedOrAll } from "@/modules/selling/orders/invoice-shipped";
import { allSheets, saveSheet } from "@/modules/website/translations/sheets";
import type { Actor } from "@/platform/access/access";
import { addDays, today } from "@/platform/calendar/days";
import { db } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { loadAddons } from "@/server/addons";
import { lastMail, user } from "@/testing/accounts";
import { CAFE, invoiceRow, ROASTERY, setUpRoastery, textOf } from "@/testing/invoices";
import { confirmedOrder } from "@/testing/orders";
import { refusal, staff } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { asIssued } from "./document";
import { eInvoiceOffer, unmetFormatOf } from "./offer";
import { invoicePdf } from "./pdf";
import { storeInvoiceFiles } from "./store-job";
import { storedFormats } from "./stored-files";
import { invoiceXml } from "./xml";

beforeAll(async () => {
  loadAddons();
  await setUpRoastery();
});

async function issued(fields: object = {}, goods: object = {}) {
  const order = await confirmedOrder(2, goods, { address: CAFE, ...fields });
  return invoiceRow((await order.invoice()).invoices[0]!);
}

/** Saves one text of the interface. False if it is not among those that the actor is offered. */
async function reword(actor: Actor, key: string, text: string) {
  const scope = { site: await findSite(), language: "en" };
  for await (const { id, texts } of allSheets(actor, scope, "interface")) {
    if (!texts.some((one) => one.key === key)) continue;
    await saveSheet(actor, scope, "interface", id, { [key]: text });
    return true;
  }
  return false;
}

test("an invoice's files are stored when it is issued, and then nothing changes them", async () => {
  const invoice = await issued({ vatNumber: "DE811569869", reference: "PO-1" });
  await runDueJobs([storeInvoiceFiles]);
  expect((await storedFormats(invoice.id)).sort()).toEqual(["cii", "pdf", "peppol", "ubl", "xrechnung"]);
  const read = async () => [await invoicePdf(invoice), (await invoiceXml(invoice, "ubl")).content];
  const before = await read();
  await updateSettings(staff, { legalName: "Sold GmbH", iban: "" });
  await reword(staff, "document.invoice", "Tax invoice");
  expect(await read()).toEqual(before);
  expect(await textOf(await invoicePdf(await issued()))).toMatch(/Tax invoice.*Sold GmbH/s);
  await expect(db().invoiceFile.updateMany({ data: { content: new Uint8Array(1) } })).rejects.toThrow(
    /cannot be changed/,
  );
  await expect(db().invoiceFile.deleteMany()).rejects.toThrow(/cannot be changed/);
  await reword(staff, "document.invoice", "");
  await setUpRoastery();
});

test("two first readers get the same bytes", async () => {
  const invoice = await issued();
  const [one, other] = await Promise.all([invoicePdf(invoice), invoicePdf(invoice)]);
  expect(one.equals(other)).toBe(true);
});

test("an editor can reword the shop's pages, but not its documents", async () => {
  const editor = await user("editor");
  expect(await reword(editor, "document.invoice", "Pro forma")).toBe(false);
  for (const key of ["invoice.invoice", "cart.total"])
    expect(await reword(editor, key, "Pro forma")).toBe(true);
  const text = await textOf(await invoicePdf(await issued()));
  expect(text).toContain("Invoice INV/");
  expect(text).not.toContain("Pro forma");
});

test("an invoice states its parties, dates, terms and how to pay", async () => {
  const text = await textOf(await invoicePdf(await issued({ reference: "PO-9", paymentDays: 14 })));
  const stated = [
    ROASTERY.legalName,
    ROASTERY.vatNumber,
    ROASTERY.taxNumber,
    ROASTERY.registerNumber,
    ROASTERY.iban,
  ];
  for (const words of [
    ...stated,
    CAFE.company,
    "04275 Leipzig",
    "PO-9",
    "Expected delivery",
    "within 14 days",
    "Amtsgericht",
    "banking app",
  ])
    expect(text).toContain(words);
});

test("the delivery date is that of the shipments which the invoice covers, or else the day that is wanted", async () => {
  const wantedDate = addDays(today(), 9);
  const order = await confirmedOrder(10, {}, { wantedDate });
  const deliveredOn = async (quantity: number) =>
    asIssued(await invoiceRow((await order.invoice(quantity)).invoices.at(-1)!))!.document.delivered;
  const days = [addDays(today(), 1), addDays(today(), 3)];
  for (const day of days) {
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${day}T12:00:00Z`) });
    await order.ship(3).finally(() => vi.useRealTimers());
  }
  expect([await deliveredOn(2), await deliveredOn(2), await deliveredOn(2), await deliveredOn(4)]).toEqual([
    { from: days[0], to: days[0] },
    { from: days[0], to: days[1] },
    { from: days[1], to: days[1] },
    { from: wantedDate, to: wantedDate, isExpected: true },
  ]);
});

test("what a format lacks is named with where to add it, and adding it is enough", async () => {
  const { id, manager } = await company({ invoiceFormat: "xrechnung" });
  await updateSettings(staff, { phone: "" });
  const invoice = await issued({ customerId: manager.id });
  const pdf = await invoicePdf(invoice);
  expect(await refusal(invoiceXml(invoice, "xrechnung"))).toMatchObject({
    code: "E_INVOICE_INCOMPLETE",
    params: {
      missing: ["sellerPhone", "buyerReference"],
      links: expect.stringContaining(`/admin/companies/${id}`),
    },
  });
  expect(await unmetFormatOf(staff, invoice.id)).toBe("xrechnung");
  const attached = async () => {
    await sendInvoice(staff, invoice.id, { email: "accounts@example.com" });
    return (await toLetter((await lastMail("accounts@example.com"))!)).attachments!.map(
      ({ filename }) => filename,
    );
  };
  const name = invoice.number.replaceAll("/", "-");
  expect(await attached()).toEqual([`${name}.pdf`]);

  await updateSettings(staff, { phone: ROASTERY.phone, legalName: "Renamed GmbH" });
  await companies.update(staff, id, { buyerReference: "04011000-12345-03" });
  const xml = (await invoiceXml(invoice, "xrechnung")).content.toString();
  for (const words of ["04011000-12345-03", ROASTERY.phone, ROASTERY.legalName]) expect(xml).toContain(words);
  expect(await attached()).toEqual([`${name}.pdf`, `${name}.xrechnung.xml`]);
  expect(await invoicePdf(invoice)).toEqual(pdf);
  await setUpRoastery();
});

test("a monthly invoice goes to the company, not to the branch that its first order went to", async () => {
  const { id, manager } = await company({ addresses: [CAFE] });
  const address = { ...CAFE, street: "Branch 1" };
  await (await confirmedOrder(1, {}, { customerId: manager.id, address })).ship();
  const [invoice] = (await gatherInvoices(staff, id)).items;
  expect(invoice!.document).toMatchObject({
    buyer: { address: { street: CAFE.street } },
    deliveryLines: expect.arrayContaining(["Branch 1"]),
  });
});

test("an invoice names the customer's company, unless they buy privately for another address", async () => {
  const address = { ...CAFE, company: "" };
  const { id: customerId } = await customer({ company: "Le Zinc", addresses: [address] });
  const buyerAt = async (street: string) =>
    asIssued(await issued({ customerId, address: { ...address, street } }))!.document.buyer.name;
  expect([await buyerAt(CAFE.street), await buyerAt("Home 1")]).toEqual(["Le Zinc", CAFE.name]);
});

test("staff choose the language of an order's documents, among those of its site", async () => {
  await db().site.updateMany({ data: { languages: ["en", "fr"] } });
  const order = await confirmedOrder(1, {}, { language: "fr" });
  expect(await textOf(await invoicePdf(await invoiceRow((await order.invoice()).invoices[0]!)))).toContain(
    "Facture",
  );
  expect((await order.amend({ language: "en" })).language).toBe("en");
  expect(await refusal(order.amend({ language: "ja" }))).toMatchObject({ field: "language" });
});

test("a line with two percentage taxes gets its PDF, and is told why it has no XML", async () => {
  const rates = [
    await taxes.create(staff, { name: "GST", amount: "5" }),
    await taxes.create(staff, { name: "PST", amount: "7" }),
  ];
  const invoice = await issued({}, { taxIds: rates.map(({ id }) => id) });
  expect(await textOf(await invoicePdf(invoice))).toContain("22.40");
  expect(await eInvoiceOffer(staff, invoice.id)).toMatchObject({ obstacle: "severalRates", isInPdf: false });
  expect((await refusal(invoiceXml(invoice, "cii"))).code).toBe("E_INVOICE_IMPOSSIBLE");
});

test("an order with no address is not invoiced until it, or its customer, has one", async () => {
  const order = await confirmedOrder(1, {}, { address: null });
  expect(await refusal(order.invoice())).toMatchObject({
    code: "NO_INVOICE_ADDRESS",
    field: "billingAddress",
  });
  await order.amend({ billingAddress: CAFE });
  expect((await order.invoice()).invoices).toHaveLength(1);
  const pickedUp = await confirmedOrder(1);
  await db().order.update({
    where: { id: pickedUp.id },
    data: { address: { ...CAFE, street: "", city: "" } },
  });
  expect((await refusal(pickedUp.invoice())).code).toBe("NO_INVOICE_ADDRESS");
  const { id } = await customer({ addresses: [CAFE] });
  expect(asIssued(await issued({ address: null, customerId: id }))!.document.buyer.name).toBe(CAFE.company);
});

test("an invoice on shipping waits for an address, and a sale that is paid gets its receipt without one", async () => {
  await updateSettings(staff, { invoicing: "onShipment" });
  expect((await (await confirmedOrder(1, {}, { address: null })).ship()).invoices).toEqual([]);
  await updateSettings(staff, { invoicing: "onPayment" });
  expect((await (await confirmedOrder(1, {}, { address: null })).pay(10)).invoices).toHaveLength(1);
});

test("an upgraded shop's programs may still invoice with no address, though its order list may not", async () => {
  await updateSettings(staff, { invoicesNeedAddress: false });
  const order = await confirmedOrder(1, {}, { address: null });
  expect((await refusal(invoiceShippedOrAll(staff, order.id))).code).toBe("NO_INVOICE_ADDRESS");
  expect((await order.invoice()).invoices).toHaveLength(1);
});

test.each([
  [{ iban: "DE89370400440532013001" }, "INVALID_IBAN"],
  [{ bic: "COBA" }, "INVALID_BIC"],
  [{ electronicAddress: "DE136695976" }, "INVALID_ELECTRONIC_ADDRESS"],
  [{ electronicAddress: "1234:5678" }, "UNKNOWN_PEPPOL_SCHEME"],
  [{ electronicAddress: "0088:7300010000002" }, "INVALID_PEPPOL_ID"],
  [{ postalAddress: { street: "Ring 1", country: "DE" } }, "REQUIRED"],
])("the seller's details %j are refused", async (patch, code) => {
  expect((await refusal(updateSettings(staff, patch))).code).toBe(code);
});

test("the seller's details are tidied, and an address can be cleared", async () => {
  const patch = {
    iban: "iban gb29 nwbk 6016 1331 9268 19",
    electronicAddress: "iso6523-actorid-upis::0088:7300010000001",
  };
  expect(
    await updateSettings(staff, { ...patch, postalAddress: { street: "", country: "DE" } }),
  ).toMatchObject({
    iban: "GB29NWBK60161331926819",
    electronicAddress: "0088:7300010000001",
    postalAddress: null,
  });
});
