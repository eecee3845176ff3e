import { FacturX } from "factur-x-kit";
import { XMLParser } from "fast-xml-parser";
import { beforeAll, expect, test } from "vitest";
import { createCurrency } from "@/modules/base/sites/currencies";
import { INVOICE_FORMATS } from "@/modules/base/sites/invoice-formats";
import { updateSettings } from "@/modules/base/sites/settings";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { createOrder } from "@/modules/selling/orders/create";
import { updateOrder } from "@/modules/selling/orders/edit";
import { gatherInvoices } from "@/modules/selling/orders/gather";
import { refundOrder } from "@/modules/selling/orders/refund";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { CAFE, invoiceRow, keepDocument, ROASTERY, setUpRoastery } from "@/testing/invoices";
import { stepsOn } from "@/testing/orders";
import { pricelist, product, staff } from "@/testing/shop";
import { company } from "@/testing/trade";
import { invoicePdf } from "../pdf";
import { invoiceXml } from "../xml";

const tax: Record<string, number> = {};
const method: Record<string, number> = {};
const PARIS = {
  name: "Luc Petit",
  company: "Le Zinc",
  street: "4 rue Oberkampf",
  postcode: "75011",
  city: "Paris",
  country: "FR",
};
const ZURICH = {
  name: "Urs Meier",
  street: "Langstrasse 8",
  postcode: "8004",
  city: "Zürich",
  country: "CH",
};

beforeAll(async () => {
  await setUpRoastery();
  await updateSettings(staff, { invoicing: "byHand", priceDecimals: 4 });
  const rates = {
    low: { name: "MwSt. 7 %", amount: "7" },
    high: { name: "MwSt. 19 %", amount: "19" },
    lowWithin: { name: "inkl. 7 %", amount: "7", included: true },
    highWithin: { name: "inkl. 19 %", amount: "19", included: true },
    deposit: { name: "Pfand", kind: "fixed", amount: "0.25" },
    zero: { name: "0 %", amount: "0" },
    outside: { name: "Nicht steuerbar", amount: "0", vatCategory: "O" },
  };
  for (const [key, fields] of Object.entries(rates)) tax[key] = (await taxes.create(staff, fields)).id;
  const mappings = [tax.low, tax.high].map((fromId) => ({ fromId, toIds: [] }));
  await taxRegions.create(staff, { name: "EU", places: ["FR"], needsVatNumber: true, mappings });
  await taxRegions.create(staff, {
    name: "Services",
    places: ["AT"],
    needsVatNumber: true,
    mappings,
    vatCategory: "AE",
  });
  await taxRegions.create(staff, { name: "Export", places: ["CH"], mappings });
  const methods = {
    free: { name: "Kurier" },
    parcel: { name: "Paket", price: "4.90", taxIds: [tax.high] },
    following: { name: "Spedition", price: "6", taxFollowsGoods: true },
  };
  for (const [key, fields] of Object.entries(methods))
    method[key] = (await deliveryMethods.create(staff, fields)).id;
  await promotions.create(staff, { name: "Ten off", code: "TEN", kind: "percent", amount: "10" });
  await createCurrency(staff, { code: "JPY", rate: "161.37" });
});

type Goods = [listPrice: string, quantity: number, ...taxes: string[]];

async function order(goods: Goods[], fields: object = {}, name = "Espresso") {
  const lines = [];
  for (const [listPrice, quantity, ...names] of goods) {
    const { variantId } = await product({
      name,
      listPrice,
      unit: "pack",
      taxIds: names.map((one) => tax[one]),
    });
    lines.push({ variantId, quantity });
  }
  const details = { email: "jana@sued.example", address: CAFE, vatNumber: "DE811569869", reference: "PO-7" };
  const { id } = await createOrder(staff, { ...details, deliveryMethodId: method.free, lines, ...fields });
  return stepsOn(await updateOrder(staff, id, { state: "confirmed" }));
}

const invoiced = async (goods: Goods[], fields?: object, name?: string) =>
  (await order(goods, fields, name)).invoice();

const TWO_RATES: Goods[] = [
  ["10", 1, "low"],
  ["20", 1, "high"],
];

interface Expected {
  net: number;
  /** The VAT of each category and rate. */
  vat: Record<string, number>;
  total: number;
  due?: number;
}

const CASES: [string, () => Promise<{ invoices: { id: number }[] }>, Expected][] = [
  ["two rates", () => invoiced(TWO_RATES), { net: 30, vat: { S7: 0.7, S19: 3.8 }, total: 34.5 }],
  [
    "prices that include tax",
    () =>
      invoiced([
        ["12.99", 7, "lowWithin"],
        ["4.99", 3, "highWithin"],
      ]),
    { net: 97.56, vat: { S7: 5.95, S19: 2.39 }, total: 105.9 },
  ],
  [
    "a coupon",
    () =>
      invoiced(
        [
          ["12.99", 7, "lowWithin"],
          ["20", 1, "highWithin"],
        ],
        { couponCode: "TEN" },
      ),
    { net: 91.62, vat: { S7: 5.35, S19: 2.87 }, total: 99.84 },
  ],
  [
    "delivery",
    () =>
      invoiced(TWO_RATES, { deliveryMethodId: method.parcel, billingAddress: { ...CAFE, street: "Ring 1" } }),
    { net: 34.9, vat: { S7: 0.7, S19: 4.73 }, total: 40.33 },
  ],
  [
    "delivery that is taxed as its goods are",
    () => invoiced(TWO_RATES, { deliveryMethodId: method.following }),
    { net: 36, vat: { S7: 0.84, S19: 4.56 }, total: 41.4 },
  ],
  [
    "a fixed tax",
    () => invoiced([["2", 12, "high", "deposit"]]),
    { net: 27, vat: { S19: 4.56, E0: 0 }, total: 31.56 },
  ],
  [
    "a supply within the EU",
    () => invoiced(TWO_RATES, { address: PARIS, vatNumber: "FR40303265045" }),
    { net: 30, vat: { K0: 0 }, total: 30 },
  ],
  [
    "reverse charge",
    () =>
      invoiced(TWO_RATES, {
        address: { ...CAFE, postcode: "1070", city: "Wien", country: "AT" },
        vatNumber: "ATU13585627",
      }),
    { net: 30, vat: { AE0: 0 }, total: 30 },
  ],
  [
    "export",
    () => invoiced(TWO_RATES, { address: ZURICH, vatNumber: "CHE116281710MWST" }),
    { net: 30, vat: { G0: 0 }, total: 30 },
  ],
  [
    "goods with no tax and at 0%",
    () =>
      invoiced([
        ["5", 1],
        ["6", 1, "zero"],
        ["10", 1, "low"],
      ]),
    { net: 21, vat: { E0: 0, Z0: 0, S7: 0.7 }, total: 21.7 },
  ],
  [
    "goods outside the scope of VAT",
    () => invoiced([["5", 2, "outside"]]),
    { net: 10, vat: { O0: 0 }, total: 10 },
  ],
  [
    "unit prices of four decimals",
    () =>
      invoiced([
        ["0.0347", 12345, "high"],
        ["0.1234", 9999, "highWithin"],
      ]),
    { net: 1465.24, vat: { S19: 278.4 }, total: 1743.64 },
  ],
  [
    "yen",
    async () =>
      invoiced(
        [
          ["10", 3, "low"],
          ["0.03", 7, "high"],
        ],
        { pricelistId: (await pricelist([], { currency: "JPY" })).id },
      ),
    { net: 4875, vat: { S7: 339, S19: 6 }, total: 5220 },
  ],
  [
    "yen whose tax has drifted over many lines",
    async () =>
      invoiced(Array(8).fill(["0.13", 1, "low"]), {
        pricelistId: (await pricelist([], { currency: "JPY" })).id,
      }),
    { net: 168, vat: { S7: 12 }, total: 180, due: 176 },
  ],
  [
    "a part invoice, partly paid",
    async () => {
      const steps = await order([["12.99", 7, "lowWithin"]], {
        couponCode: "TEN",
        deliveryMethodId: method.parcel,
      });
      await steps.pay(10);
      await steps.ship(3);
      return steps.invoice(3);
    },
    { net: 37.68, vat: { S7: 2.29, S19: 0.93 }, total: 40.9, due: 30.9 },
  ],
  [
    "a paid invoice",
    async () => {
      const steps = await order(TWO_RATES);
      await steps.pay(34.5);
      return steps.invoice();
    },
    { net: 30, vat: { S7: 0.7, S19: 3.8 }, total: 34.5, due: 0 },
  ],
  [
    "a credit note for goods",
    async () => {
      const steps = await order([["12.99", 7, "lowWithin"]]);
      await steps.ship();
      await steps.invoice();
      return steps.takeBack(2);
    },
    { net: 24.28, vat: { S7: 1.7 }, total: 25.98 },
  ],
  [
    "a credit note for an amount, within the EU",
    async () => {
      const steps = await order(TWO_RATES, { address: PARIS, vatNumber: "FR40303265045" });
      await steps.invoice();
      await steps.pay(30);
      return refundOrder(staff, steps.id, { amount: "6", reason: "Late" });
    },
    { net: 6, vat: { K0: 0 }, total: 6 },
  ],
  [
    "an invoice that gathers orders",
    async () => {
      const terms = {
        vatNumber: "DE811569869",
        buyerReference: "04011000-12345-03",
        electronicAddress: "0204:04011000-12345-03",
      };
      const { id, manager } = await company({ creditLimit: "1000", addresses: [CAFE], ...terms });
      for (const reference of ["A-1", "A-2"]) {
        const steps = await order(TWO_RATES, {
          customerId: manager.id,
          reference,
          deliveryMethodId: method.parcel,
        });
        await steps.ship();
      }
      return { invoices: (await gatherInvoices(staff, id)).items };
    },
    { net: 69.8, vat: { S7: 1.4, S19: 9.46 }, total: 80.66 },
  ],
];

const parser = new XMLParser({
  removeNSPrefix: true,
  isArray: (name) => /^(TaxTotal|TaxSubtotal|\w+Line)$/.test(name),
});

function readUbl(xml: Buffer) {
  const parsed = parser.parse(xml);
  return parsed.Invoice ?? parsed.CreditNote;
}

function totalsInUbl(xml: Buffer) {
  const { LegalMonetaryTotal: totals, TaxTotal } = readUbl(xml);
  const groups = TaxTotal[0].TaxSubtotal as {
    TaxCategory: { ID: string; Percent: number };
    TaxAmount: number;
  }[];
  return {
    net: totals.TaxExclusiveAmount,
    vat: Object.fromEntries(
      groups.map(({ TaxCategory, TaxAmount }) => [TaxCategory.ID + TaxCategory.Percent, TaxAmount]),
    ),
    total: totals.TaxInclusiveAmount,
    due: totals.PayableAmount,
  };
}

function totalsInCii({ object }: FacturX) {
  const { totals } = object as unknown as {
    totals: Record<string, number> & { taxBreakdown: Record<string, number>[] };
  };
  return {
    net: totals.netTotal,
    vat: Object.fromEntries(
      totals.taxBreakdown.map((one) => [
        `${one.categoryCode}${one.rateApplicablePercent}`,
        one.calculatedAmount,
      ]),
    ),
    total: totals.grossTotal,
    due: totals.openAmount,
  };
}

test.each(CASES)("other programs read back the totals of %s", async (name, issue, expected) => {
  const invoice = await invoiceRow((await issue()).invoices.at(-1)!);
  const wanted = { due: expected.total, ...expected };
  const pdf = await invoicePdf(invoice);
  keepDocument(`${name}.pdf`, pdf);
  for (const format of INVOICE_FORMATS)
    keepDocument(`${name}.${format}.xml`, (await invoiceXml(invoice, format)).content);
  expect(totalsInCii(await FacturX.fromPDF(new Uint8Array(pdf)))).toEqual(wanted);
  for (const format of INVOICE_FORMATS) {
    const { content } = await invoiceXml(invoice, format);
    expect(
      format === "cii" ? totalsInCii(await FacturX.fromXML(content.toString())) : totalsInUbl(content),
    ).toEqual(wanted);
  }
});

test("a name with markup, entities and control characters stays text in the XML", async () => {
  const name = `<b>R&D</b> &amp; &lt;"x"&gt; &nbsp; &#38; ]]> 咖啡`;
  const invoice = await invoiceRow(
    (await invoiced([["1", 1, "high"]], { reference: "PO\u0007-1" }, name)).invoices[0]!,
  );
  for (const format of INVOICE_FORMATS)
    keepDocument(`markup.${format}.xml`, (await invoiceXml(invoice, format)).content);
  const ubl = readUbl((await invoiceXml(invoice, "ubl")).content);
  expect(ubl.InvoiceLine[0].Item.Name.replaceAll("\u2060", "")).toBe(name);
  expect(ubl.BuyerReference).toBe("PO-1");
  expect(ubl.AccountingSupplierParty.Party.PartyLegalEntity.RegistrationName).toBe(ROASTERY.legalName);
});
