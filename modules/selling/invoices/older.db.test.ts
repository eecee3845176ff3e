import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { loadShopSettings } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";
import { sidePool } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { readOverrides, writeOverrides } from "@/platform/language/overrides";
import { writeSetting } from "@/platform/records/settings";
import { textOf } from "@/testing/invoices";
import { refusal } from "@/testing/shop";
import { openStoredShop, storedShopFile } from "@/testing/stored-shop";
import { invoicePdf } from "./pdf";
import { storeInvoiceFiles, storeOlderInvoices } from "./store-job";
import { invoiceXml } from "./xml";

beforeAll(() => openStoredShop(storedShopFile("0.1.0.backup"), "older_invoice_files"));

test("invoices of the first version keep the wording that they had at the upgrade, and are all stored", async () => {
  await writeSetting("wording of older invoices", { en: { "invoice.invoice": "Tax invoice" } });
  await writeOverrides({ en: { "invoice.invoice": "Pro forma", "document.invoice": "Pro forma" } });
  await storeOlderInvoices.run();
  await runDueJobs([storeInvoiceFiles]);
  expect(await db().invoiceFile.count()).toBe(await db().invoice.count());
  const invoice = await db().invoice.findFirstOrThrow({ where: { kind: "invoice" } });
  expect(await textOf(await invoicePdf(invoice))).toMatch(/^Tax invoice/);
  expect((await refusal(invoiceXml(invoice, "cii"))).code).toBe("E_INVOICE_IMPOSSIBLE");
  expect((await loadShopSettings()).invoicesNeedAddress).toBe(false);
});

test("a shop that translated its invoices into a language that does not ship keeps those words", async () => {
  await writeOverrides({
    it: { "invoice.invoice": "Fattura", "cart.total": "Totale" },
    "de-AT": { "invoice.invoice": "Pro forma" },
  });
  await sidePool().query(
    readFileSync("prisma/migrations/20261224204430_document_wording/migration.sql", "utf8"),
  );
  expect(await readOverrides()).toEqual({
    it: {
      "invoice.invoice": "Fattura",
      "cart.total": "Totale",
      "document.invoice": "Fattura",
      "document.total": "Totale",
    },
    "de-AT": { "invoice.invoice": "Pro forma" },
  });
});
