import { findProvider } from "@/modules/payments/providers";
import { loadShop } from "@/modules/sites/shop";
import { addonText } from "@/platform/addons/text";
import { formatMoney } from "@/platform/format";
import type { Receipt } from "./receipt";
import { allowedSteps } from "./states";

/** How to pay an order offline, as rows of a label and its text. None once it is paid, or if it is paid online. */
export async function paymentInstructions(
  order: Omit<Receipt, "lines">,
  language: string,
): Promise<[string, string][]> {
  const provider = allowedSteps(order).includes("markPaid")
    ? await findProvider(order.paymentProvider)
    : undefined;
  if (!provider?.instructions) return [];
  const amount = formatMoney(order.due, order.currency, language);
  return provider.instructions({
    amount,
    number: order.number,
    email: order.email,
    shop: await loadShop(),
    t: addonText(provider.addon, language),
  });
}
