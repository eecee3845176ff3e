import { expect, type Page } from "@playwright/test";
import { press } from "./storefront";

/** Opens a step that is not the order's next one. */
export async function openStep(page: Page, name: string) {
  await press(page, /^More$/);
  await page.getByRole("link", { name, exact: true }).click();
}

export async function finishStep(page: Page, name: string) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}
