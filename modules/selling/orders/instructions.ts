import { findProvider } from "@/modules/selling/payments/providers";
import { bankDetailsOf } from "@/modules/base/sites/seller";
import { loadShop, siteById } from "@/modules/base/sites/shop";
import { addonText } from "@/platform/addons/text";
import { decimal } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";

export interface AmountToPay {
  siteId: number;
  due: string;
  currency: string;
  /** The reference that the buyer should give with their payment: the order's number, or an invoice's. */
  number: string;
  email: string;
  paymentProvider: string;
  needsApproval: boolean;
}

/** How to pay offline, as rows of a label and its text. None if nothing is due, or if it is paid online. */
export async function paymentInstructions(bill: AmountToPay, language: string): Promise<[string, string][]> {
  if (bill.needsApproval || decimal(bill.due).lte(0)) return [];
  const provider = await findProvider(bill.paymentProvider);
  if (!provider?.instructions) return [];
  const shop = await loadShop();
  const bankInstructions = shop.bankInstructions || bankDetailsOf(await siteById(bill.siteId));
  return provider.instructions({
    amount: formatMoney(bill.due, bill.currency, language),
    number: bill.number,
    email: bill.email,
    shop: { ...shop, bankInstructions },
    t: addonText(provider.addon, language),
  });
}
