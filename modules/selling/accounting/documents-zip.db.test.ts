import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { invoiceFiles } from "@/modules/selling/invoices/files";
import { db } from "@/platform/db/client";
import { downloaded, freshDays } from "@/testing/accounting";
import { confirmedOrder } from "@/testing/orders";
import { refusal } from "@/testing/shop";
import { zipProblems } from "./documents-zip";

const nextDay = freshDays("2031-03-01");

test("the zip holds the period's documents byte for byte, and no test invoice", async () => {
  nextDay();
  await (await confirmedOrder(1)).invoice();
  const period = nextDay();
  const order = await confirmedOrder(5);
  await order.invoice();
  await order.cancel(2);
  const pretend = await confirmedOrder(1);
  await db().order.update({ where: { id: pretend.id }, data: { isTest: true } });
  await pretend.invoice();

  const files = unzipSync(await downloaded("documents", period));
  expect(Object.keys(files)).toEqual(["invoices/INV-2031-00002.pdf", "credit-notes/CN-2031-00001.pdf"]);
  const invoice = await db().invoice.findFirstOrThrow({ where: { orderId: order.id, kind: "invoice" } });
  const [issued] = await invoiceFiles(invoice);
  expect(Buffer.from(issued!.content).equals(Object.values(files)[0]!)).toBe(true);
});

test("a period with no documents, or with too many, is refused", async () => {
  expect((await refusal(downloaded("documents", nextDay()))).code).toBe("NO_DOCUMENTS");
  expect([zipProblems(5000), zipProblems(5001)]).toMatchObject([[], [{ code: "TOO_MANY_DOCUMENTS" }]]);
});
