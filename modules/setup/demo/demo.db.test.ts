import sharp from "sharp";
import { expect, test } from "vitest";
import { type Menus, updateMenus } from "@/modules/website/menus/menus";
import { updatePage } from "@/modules/website/editing/pages";
import { auditPricelist } from "@/modules/storefront/explanations/audit";
import { salesReport } from "@/modules/office/reports/sales";
import { getSettings, updateSettings } from "@/modules/base/sites/settings";
import { findSite } from "@/modules/base/sites/shop";
import { db, transaction } from "@/platform/db/client";
import { product, staff } from "@/testing/shop";
import { demoHeroPicture } from "./catalogue";
import { setupChecklist } from "./checklist";
import { loadDemo } from "./load";
import { removeDemo } from "./remove";

test("the demo loads sound, and its removal spares the merchant's own work", async () => {
  const picture = await sharp({ create: { width: 8, height: 8, channels: 3, background: "green" } })
    .png()
    .toBuffer();
  await transaction(() => loadDemo(new Map([[demoHeroPicture, picture]])));
  for (const { id } of await db().pricelist.findMany())
    expect((await auditPricelist(staff, id)).warnings).toEqual({});
  const { _sum } = await db().order.aggregate({ _sum: { total: true } });
  expect(await salesReport(staff, 30)).toMatchObject({ total: _sum.total!.toFixed(2), orders: 26 });

  const roses = await db().category.findFirstOrThrow({ where: { name: "Roses" } });
  await product({ name: "Mine", categoryId: roses.id });
  await updateSettings(staff, { phone: "555 0100" });
  const contact = await db().page.findFirstOrThrow({ where: { path: "/contact" } });
  await updatePage(staff, contact.id, { title: "Write to me" });
  const { id: siteId, menus } = await findSite();
  await updateMenus(staff, siteId, { header: [...(menus as Menus).header, { label: "Mine", url: "/mine" }] });
  await removeDemo(staff);
  expect(((await findSite()).menus as Menus).header.map(({ label }) => label)).toEqual([
    "All products",
    "Cut flowers",
    "About",
    "Journal",
    "Contact",
    "Mine",
  ]);
  expect(await db().page.findMany()).toMatchObject([{ title: "Write to me" }]);
  const names = (rows: { name: string }[]) => rows.map(({ name }) => name).sort();
  expect([names(await db().product.findMany()), names(await db().category.findMany())]).toEqual([
    ["Mine"],
    ["Cut flowers", "Roses"],
  ]);
  expect(
    await Promise.all([db().order, db().customer, db().pricelist, db().media].map((table) => table.count())),
  ).toEqual([0, 0, 0, 0]);
  expect(await getSettings(staff)).toMatchObject({
    name: "My shop",
    bankInstructions: "",
    phone: "555 0100",
  });
  expect((await setupChecklist(staff)).map(({ step, isDone }) => `${step} ${isDone}`)).toEqual([
    "name false",
    "seller false",
    "tax false",
    "product true",
    "delivery false",
    "bank false",
    "legal false",
    "mail false",
  ]);
});
