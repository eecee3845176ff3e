import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { storeImage } from "@/modules/base/media/store";
import { findSite } from "@/modules/base/sites/shop";
import { updateTheme } from "@/modules/base/sites/sites";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { invoicePdf } from "@/modules/selling/invoices/pdf";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { createOrder } from "@/modules/selling/orders/create";
import { reverseInvoice } from "@/modules/selling/orders/invoice";
import { createQuote, updateQuote } from "@/modules/selling/quotes/staff";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { db } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { CAFE, invoiceRow, keepDocument, pagesOf, setUpRoastery, textOf } from "@/testing/invoices";
import { confirmedOrder, stepsOn } from "@/testing/orders";
import { product, refusal, staff } from "@/testing/shop";
import { customer } from "@/testing/trade";
import { MAX_PRINTED_ORDERS } from "./batch";
import { confirmationPdf, ownConfirmationPdf } from "./confirmation";
import { packingSlips } from "./packing-slip";
import { pickList } from "./pick-list";
import { quotePdf } from "./quote";

let taxIds: number[];
let deliveryMethodId: number;

beforeAll(async () => {
  await setUpRoastery();
  taxIds = [(await taxes.create(staff, { name: "MwSt. 7 %", amount: "7" })).id];
  deliveryMethodId = (await deliveryMethods.create(staff, { name: "DHL", price: "4.90", taxIds })).id;
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40"><circle cx="20" cy="20" r="18" fill="#7a3b12"/><rect x="46" y="14" width="70" height="12" fill="#7a3b12"/></svg>`;
  const { id: logoId } = await storeImage(staff, {
    bytes: await sharp(Buffer.from(drawing)).png().toBuffer(),
    filename: "logo.png",
  });
  await updateTheme(staff, (await findSite()).id, { logoId });
});

const CAIRO = {
  name: "محمد حسن",
  company: "مقهى النيل",
  street: "15 شارع التحرير",
  city: "القاهرة",
  postcode: "11511",
  country: "EG",
  phone: "+20 2 2345 6789",
};

test.each([
  ["de", 1, "Äthiopien Yirgacheffe, ganze Bohne", CAFE],
  ["de", 200, "Äthiopien Yirgacheffe, ganze Bohne", CAFE],
  ["ar", 1, "قهوة إثيوبية محمصة 250 g", CAIRO],
  ["ar", 200, "قهوة إثيوبية محمصة 250 g", CAIRO],
])(
  "every kind of document in %s keeps all of its %i lines and its logo",
  async (language, count, name, address) => {
    const skus = Array.from({ length: count }, (_, index) => `${language}${count}-${index}X`);
    const variants = skus.map((sku) => ({ sku, options: { Charge: sku.replace(/.*-|X/g, "") } }));
    const { variantIds } = await product({ name, listPrice: "12.90", unit: "pack", taxIds, variants });
    const lines = variantIds.map((variantId, index) => ({ variantId, quantity: index + 2 }));
    const { id: customerId } = await customer({ addresses: [address] });
    const placed = await createOrder(staff, {
      email: "jana@sued.example",
      address,
      lines,
      deliveryMethodId,
      reference: "PO-4711",
      wantedDate: "2027-01-15",
    });
    await db().order.update({ where: { id: placed.id }, data: { language } });
    const order = stepsOn(await confirmOrder(staff, placed.id));
    const quote = await updateQuote(staff, (await createQuote(staff, { customerId, lines })).id, {
      state: "offered",
      expiresAt: "2099-01-31",
    });
    const [invoice] = (await order.invoice()).invoices;
    const documents = {
      "pick list": (await pickList(staff, [order.id], language)).content,
      "packing slip": (await packingSlips(staff, [order.id])).content,
      confirmation: (await confirmationPdf(staff, order.id)).content,
      quote: (await quotePdf(staff, { ...quote, language })).content,
      invoice: await invoicePdf(await invoiceRow(invoice!)),
      "credit note": await invoicePdf(
        await invoiceRow((await reverseInvoice(staff, invoice!.id)).invoices[1]!),
      ),
    };
    for (const [kind, pdf] of Object.entries(documents)) {
      keepDocument(`${language} ${count} ${kind}.pdf`, pdf);
      const pages = await pagesOf(pdf);
      expect(pages.join("\n").match(/[a-z]{2}\d+-\d+X/g), kind).toEqual(skus);
      expect(pages.at(-1), kind).toContain(`${pages.length}/${pages.length}`);
      expect(pdf.includes("/Subtype /Image"), kind).toBe(kind !== "pick list");
    }
  },
  // Arabic is drawn as outlines, which are slow to write and to read back.
  180_000,
);

test("a packing slip has no prices, and says what is enclosed and what follows", async () => {
  const order = await confirmedOrder(10, { unit: "box" });
  await order.ship(4);
  const { shipments, number } = await order.ship(1);
  const first = await textOf((await packingSlips(staff, [order.id], shipments[0]!.id)).content);
  expect(first).toContain(`${number}-1`);
  expect(first).toContain("Rose 10 boxes 4 boxes 6 boxes");
  expect(first).not.toContain("€");
  expect(await textOf((await packingSlips(staff, [order.id])).content)).toMatch(
    /-3.*Rose 10 boxes 5 boxes –/s,
  );
});

test("a pick list adds up what several orders still need, and names those that need nothing", async () => {
  const first = await confirmedOrder(10, { unit: "box" });
  const second = await createOrder(staff, {
    email: "b@example.com",
    lines: [{ variantId: first.variantId, quantity: 3 }],
  });
  await confirmOrder(staff, second.id);
  const done = await confirmedOrder(1, { name: "Tulip" });
  await first.ship(4);
  await done.ship();
  const ids = [first.id, second.id, done.id];
  const text = await textOf((await pickList(staff, ids, "en")).content);
  expect(text).toContain(`Rose 9 boxes ${first.placed.number}: 6\n${second.number}: 3`);
  expect(text).toContain(`not confirmed or have nothing to ship: ${done.placed.number}`);
  expect(text).not.toContain("Tulip");
  const slips = await pagesOf((await packingSlips(staff, ids)).content);
  expect(slips.map((page) => page.includes("1/1"))).toEqual([true, true, true]);
  expect((await refusal(pickList(staff, [done.id], "en"))).code).toBe("NOTHING_TO_PICK");
});

test("a confirmation follows cancellations, and is for staff or whoever has the order's link", async () => {
  const order = await confirmedOrder(10);
  const { url } = await order.cancel(4);
  const site = await findSite();
  expect(await textOf((await ownConfirmationPdf(site, url.replace(/.*\//, ""))).content)).toMatch(
    /Canceled: 4.*credits €60\.00/s,
  );
  expect((await refusal(ownConfirmationPdf(site, "guess"))).code).toBe("NOT_FOUND");
  expect((await refusal(confirmationPdf(await user("editor"), order.id))).code).toBe("FORBIDDEN");
  await order.cancel();
  expect((await refusal(confirmationPdf(staff, order.id))).code).toBe("NOTHING_TO_CONFIRM");
});

test("a quote gives the prices that its buyer will pay, and says whether they include tax", async () => {
  const { id: fromId } = await taxes.create(staff, { name: "incl. 7%", amount: "7", included: true });
  await taxRegions.create(staff, {
    name: "EU",
    places: ["FR"],
    needsVatNumber: true,
    mappings: [{ fromId, toIds: [] }],
  });
  const { variantId } = await product({ listPrice: "9.90", taxIds: [fromId] });
  async function quotedTo(fields: object) {
    const customerId = (await customer(fields)).id;
    const quote = await createQuote(staff, { customerId, lines: [{ variantId, quantity: 40 }] });
    return textOf((await quotePdf(staff, quote)).content);
  }
  expect(await quotedTo({ addresses: [CAFE] })).toMatch(/€9\.90 7% €396\.00.*Prices include tax/s);
  const inParis = { addresses: [{ ...CAFE, postcode: "75011", country: "FR" }], vatNumber: "FR40303265045" };
  expect(await quotedTo(inParis)).toContain("€9.25 €370.00");
});

test("too many orders for one file are refused", async () => {
  const ids = Array.from({ length: MAX_PRINTED_ORDERS + 1 }, (_, index) => index + 1);
  expect((await refusal(packingSlips(staff, ids))).code).toBe("TOO_MUCH_TO_PRINT");
});
