import type { Page } from "@playwright/test";
import pg from "pg";
import { freePort } from "../platform/net/ports";
import { confirm, field, fill, openAs, save } from "./support/accounts";
import { expect, expectAccessible, expectNoSidewaysScroll, test, visit } from "./support/fixtures";

const PASSWORD = "erp p@ss/word";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const shows = (page: Page, text: string | RegExp) => expect(page.getByText(text).first()).toBeVisible();

test("an administrator connects an ERP, imports from it, approves a held run and takes it back", async ({
  page,
  shop,
}) => {
  await shop.sql(`CREATE ROLE erp LOGIN PASSWORD '${PASSWORD}'`);
  await shop.sql("CREATE DATABASE erp OWNER erp");
  const port = new URL(shop.postgres()!.url).port;
  const inErp = async (sql: string) => {
    const client = new pg.Client({ host: "127.0.0.1", port: Number(port), user: "erp", password: PASSWORD });
    await client.connect();
    await client.query(sql).finally(() => client.end());
  };
  const price = async () =>
    (await shop.sql(`SELECT "listPrice"::float FROM "Product" WHERE name = 'Bolt 1'`))[0]?.listPrice;
  await inErp(`CREATE TABLE items AS SELECT n AS id, 'BOLT-' || n AS sku, 'Bolt ' || n AS name, 2.50 AS price,
    now() AS changed FROM generate_series(1, 4) n`);

  await openAs(page, shop, "admin", "/admin/imports");
  await page.getByRole("link", { name: "From a database" }).click();
  await shows(page, "Keep the shop in step");
  await page.getByRole("link", { name: "Add scheduled import" }).first().click();
  await press(page, "Try it");
  await shows(page, "Host: This is required.");
  const query = "SELECT id, sku, name, price FROM items WHERE changed > ?";
  await fill(page, {
    Name: "ERP",
    Host: "127.0.0.1",
    Port: port,
    Database: "erp",
    User: "erp",
    Password: "wrong",
    Query: query,
  });
  await press(page, "Try it");
  await shows(page, "did not let this user in");
  await field(page, "Password").fill(PASSWORD);
  await press(page, "Try it");
  await expect(page.getByRole("cell", { name: "BOLT-4" })).toBeVisible();
  await field(page, "Run it").selectOption("Monday to Friday");
  await expectAccessible(page);
  await save(page, "Scheduled import saved");
  await page.waitForURL(/scheduled\/\d+$/);
  await shows(page, "Next run");
  const address = page.url();
  await expect(field(page, "Password")).toHaveValue("");

  await press(page, "Preview");
  await press(page, "Import");
  await expect.poll(price).toBe(2.5);
  await shows(page, "Undo import");

  await inErp("UPDATE items SET price = 250, changed = now()");
  const { code, stdout } = await shop.run(["import", "sql", "erp", "--json"]);
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { isHeld: true, updated: 4 }]);
  await visit(page, `${shop.url}/admin`);
  await page.getByRole("link", { name: "waits for approval" }).click();
  await shows(page, "Look at the run");
  await page.getByRole("link", { name: "Look at the run" }).click();
  await shows(page, "This run was held");
  await press(page, "Import");
  await expect.poll(price).toBe(250);
  await confirm(page, "Undo import");
  await shows(page, "The next run reads these rows again");
  expect(await price()).toBe(2.5);

  await inErp("UPDATE items SET price = 2.6");
  await page.setViewportSize({ width: 390, height: 800 });
  await visit(page, address);
  await expectNoSidewaysScroll(page);
  await press(page, "Run now");
  await expect.poll(price).toBe(2.6);

  // The other drivers are loaded on first use, so only the production build shows that they are found.
  await visit(page, address);
  await field(page, "Port").fill(String(await freePort()));
  await shows(page, "Type it again");
  for (const engine of ["MySQL / MariaDB", "SQL Server"]) {
    await field(page, "Kind of server").selectOption(engine);
    await press(page, "Try it");
    await shows(page, engine === "SQL Server" ? "Failed to connect" : "ECONNREFUSED");
  }
  await save(page, "Scheduled import saved");
  await press(page, "Run now");
  await page.waitForURL(/imports\/\d+$/);
  await shows(page, "Could not connect to the database");
  await visit(page, address);
  await confirm(page, "Delete");
  await shows(page, "Keep the shop in step");
});
