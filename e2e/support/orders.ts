import { expect, type Page } from "@playwright/test";
import { press } from "./storefront";

/** Opens a step that is not the order's next one. */
export async function openStep(page: Page, name: string) {
  const link = page.getByRole("link", { name, exact: true });
  // The menu closes when a newer version of the order arrives, which can be just after a save.
  await expect(async () => {
    if (!(await link.isVisible())) await press(page, /^More$/);
    await link.click({ timeout: 3000 });
  }).toPass({ timeout: 20_000 });
}

export async function finishStep(page: Page, name: string) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}
