import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { field, openAs, save } from "./support/accounts";
import { connect, expect, expectAccessible, test, visit } from "./support/fixtures";
import { install } from "./support/installation";
import { press } from "./support/storefront";

/** Stands in for VIES. A number is valid the first time, and never again. */
async function startVies() {
  const replies = [
    {
      valid: true,
      name: "SA SODIMAS",
      address: "11 RUE AMPERE\n26600 PONT DE L ISERE",
      requestIdentifier: "WAPIAAAAZ1",
    },
  ];
  const server = createServer((_, response) =>
    response.end(JSON.stringify(replies.shift() ?? { valid: false })),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, stop: () => server.close().closeAllConnections() };
}

test("a German shop loads its rates, and sees what VIES says of a French buyer", async ({ page }) => {
  test.slow();
  const vies = await startVies();
  const own = await install({ CASELOT_VIES_URL: vies.url });
  try {
    await own.start("--empty");
    const shop = await connect(own);
    const { variantId } = await shop.product({ listPrice: "119" });
    await openAs(page, shop, "admin", "/admin");
    await page
      .getByRole("listitem")
      .filter({ hasText: "Set up delivery" })
      .getByRole("button", { name: "Skip" })
      .click();
    await expect(page.getByText("2 of 8 done")).toBeVisible();

    await page.getByRole("link", { name: "Choose rates" }).click();
    await field(page, "Where your business is").selectOption("Germany");
    await expect(page.getByText("MwSt. 7%")).toBeVisible();
    await expect(page.getByText("Figures as of")).toBeVisible();
    await page.getByLabel("Consumers in other EU countries").check();
    await expect(page.getByText("ALV 25.5% (FI)")).toBeVisible();
    await expectAccessible(page);
    await press(page, "Add these");
    await expect(page.getByRole("link", { name: "MwSt. 19%" })).toBeVisible();
    await page.getByRole("link", { name: "Load standard rates" }).click();
    await expect(page.getByRole("link", { name: "Nothing to add" })).toBeVisible();

    await visit(page, `${shop.url}/admin/settings`);
    await page.getByLabel("Check them with VIES").check();
    await save(page, "Settings saved");
    const order = await shop.create("orders", {
      email: "achats@example.com",
      address: { name: "Sodimas", street: "11 rue Ampère", city: "Pont", postcode: "26600", country: "FR" },
      vatNumber: "FR40303265045",
      lines: [{ variantId, quantity: 1 }],
    });
    expect(order.total).toBe("100.00");
    await visit(page, `${shop.url}/admin/orders/${order.id}`);
    await expect(page.getByText("SA SODIMAS")).toBeVisible({ timeout: 15_000 });
    await press(page, "Check again");
    await expect(page.getByText("VIES says that FR40303265045 is not valid")).toBeVisible({
      timeout: 15_000,
    });
    await expectAccessible(page);
  } finally {
    await own.remove();
    vies.stop();
  }
});
