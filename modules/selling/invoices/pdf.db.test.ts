import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { createOrder } from "@/modules/selling/orders/create";
import { refundOrder } from "@/modules/selling/orders/refund";
import { markOrderPaid } from "@/modules/selling/orders/pay";
import { updateSettings } from "@/modules/base/sites/settings";
import { taxes } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { translator } from "@/platform/language/i18n";
import { buyer, product, staff } from "@/testing/shop";
import { invoicePdf } from "./pdf";

async function paidOrder(language: string, name: string, fields: object, notes = [""]) {
  const { variantId } = await product(fields);
  const lines = notes.map((note) => ({ variantId, quantity: 1, note }));
  const { id } = await createOrder(staff, { ...buyer, address: { ...buyer.address, name }, lines });
  await db().order.update({ where: { id }, data: { language } });
  return markOrderPaid(staff, id);
}

async function pagesOf(id: number) {
  const pdf = await invoicePdf(await db().invoice.findUniqueOrThrow({ where: { id } }));
  return (await extractText(new Uint8Array(pdf))).text.map((page) => page.normalize("NFKC"));
}

test.each([
  ["de", "Jürgen Łukasz Größe", "Pfingstrose «Été»"],
  ["mn", "Өлзийсүрэн Бат", "Улаан сарнай цэцэг"],
  ["ar", "محمد حسن", "وردة حمراء فاتنة بتاريخ"],
  ["ja", "山田花子", "薔薇のブーケ"],
])("an invoice in %s can be read back", async (language, name, goods) => {
  const { invoices, number } = await paidOrder(language, name, { name: goods });
  const [page] = await pagesOf(invoices[0]!.id);
  const words = [name, goods, translator(language)("cart.total"), invoices[0]!.number, number]
    .join(" ")
    .split(" ");
  for (const word of words) expect(page).toContain(word);
  expect(page).not.toContain("\0");
});

test("an invoice gives its tax and its seller as they stood, and a credit note names it", async () => {
  await updateSettings(staff, { name: "Blumen", vatNumber: "DE136695976" });
  const taxIds = [(await taxes.create(staff, { name: "VAT", amount: "20" })).id];
  const { id } = await paidOrder("en", "Ada", { taxIds });
  await updateSettings(staff, { name: "Renamed" });
  const [invoice, credit] = (await refundOrder(staff, id, { amount: "6", reason: "Wilted" })).invoices;
  const [billed] = await pagesOf(invoice!.id);
  const [credited] = await pagesOf(credit!.id);
  for (const text of ["Blumen", "DE136695976", "20%", "$2.00", "$12.00"]) expect(billed).toContain(text);
  for (const text of [credit!.number, invoice!.number, "$1.00", "$6.00", "Wilted"])
    expect(credited).toContain(text);
});

test("a long invoice loses no line, and heads and numbers its pages", async () => {
  const notes = Array.from({ length: 50 }, (_, index) => `${index}`);
  const { invoices } = await paidOrder("en", "Ada", { name: `Peony ${"long ".repeat(15)}end` }, notes);
  const pages = await pagesOf(invoices[0]!.id);
  expect(pages.length).toBeGreaterThan(2);
  pages.forEach((page, index) => {
    expect(page).toContain(`${index + 1}/${pages.length}`);
    if (page.includes("Peony")) expect(page).toContain(translator("en")("invoice.unitPrice"));
  });
  expect([/Peony/g, /long/g, /\bend\b/g].map((word) => pages.join("\n").match(word)?.length)).toEqual([
    50, 750, 50,
  ]);
  expect(pages.at(-1)).toContain("$500.00");
});
