import { expect, test } from "vitest";
import { run } from "@/testing/imports";
import { pricelist, staff } from "@/testing/shop";
import { undoImport } from "./undo";
import { importedPricelist } from "./undo-pricelist";

test("undo gives a pricelist back its external id, and its rules their age", async () => {
  const { id } = await pricelist([
    { compute: "percentage", percent: 5 },
    { compute: "percentage", percent: 7, minQuantity: 10 },
  ]);
  const { version, ...before } = await importedPricelist(staff, id);
  const report = await run("External id,Pricelist,Applies to,Min qty,Percent\nerp-1,Trade,all,10,20");
  expect(await importedPricelist(staff, id)).toMatchObject({
    externalId: "erp-1",
    rules: [{ percent: "20" }],
  });
  await undoImport(staff, report.id!);
  expect(await importedPricelist(staff, id)).toMatchObject(before);
});
