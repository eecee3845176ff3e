"use server";

import { refresh } from "next/cache";
import { attempt, entriesUnder, formEntries, formText } from "@/app/_lib/attempt";
import { readCookie, writeCookie } from "@/app/_lib/cookies";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit, rememberPricelistCode } from "@/app/_lib/visit";
import type { PriceCodeState } from "@/components/shop/price-code-form";
import type { PlainFormState } from "@/components/ui/plain-form";
import type { Entries, Refused } from "@/components/ui/use-entries";
import { saveChoices, setCoupon } from "@/modules/selling/cart/choices";
import { findOpenCart } from "@/modules/selling/cart/store";
import { withdrawPayment } from "@/modules/selling/checkout/check";
import { payOrder, type Placed } from "@/modules/selling/checkout/start";
import { paymentStatus } from "@/modules/selling/checkout/status";
import { isOnlineCode } from "@/modules/selling/payments/providers";
import { unlockList } from "@/modules/goods/pricing/visitor-list";
import { placeOrderOnTerms } from "@/modules/website/legal/checkout";
import { parseId } from "@/platform/input/fields";
import { isRefusal, orRefusal, unlessRefused } from "@/platform/errors/refusal";

/** A method that the page selected by itself is not the shopper's choice, and must give way when the address changes. */
function wantedMethodId(entries: Entries): number | null {
  const isOwnChoice = entries.deliveryMethodId && entries.deliveryMethodId !== entries.preselectedMethodId;
  return parseId(isOwnChoice ? entries.deliveryMethodId : entries.wantedMethodId);
}

function choicesIn(entries: Entries): object {
  const { email, vatNumber } = entries;
  return {
    email,
    vatNumber,
    deliveryMethodId: wantedMethodId(entries),
    country: entries["address.country"],
    region: entries["address.region"],
    postcode: entries["address.postcode"],
  };
}

async function goOn({ url, payment, isHeld, paymentProvider }: Placed): Promise<never> {
  // The header survives navigation, and would otherwise still show the old cart's count.
  refresh();
  if (!payment || (!isHeld && !isOnlineCode(paymentProvider) && payment.state === "pending")) goTo(url);
  await writeCookie("payment", payment.statusUrl);
  goTo(payment.prompt?.kind === "redirect" ? payment.prompt.url : payment.statusUrl);
}

/** Recalculates delivery and tax while the checkout form is being filled in. */
export async function reviseCheckout(form: FormData): Promise<void> {
  const entries = formEntries(form);
  await attempt(async () => saveChoices(await currentVisit(), entries.cart ?? "", choicesIn(entries)));
  refresh();
}

export async function checkOut(_previous: Refused | null, form: FormData): Promise<Refused> {
  const entries = formEntries(form);
  // The form names its own cart, so that an old tab can never order a newer one.
  const {
    cart = "",
    email,
    note,
    vatNumber,
    paymentProvider,
    expectedTotal = "",
    expectedCurrency,
  } = entries;
  const { country, ...billing } = entriesUnder(entries, "billingAddress");
  const input = {
    email,
    note,
    vatNumber,
    paymentProvider,
    expectedTotal,
    expectedCurrency,
    acceptsTerms: Boolean(entries.acceptsTerms),
    legalVersion: entries.legalVersion,
    reference: entries.reference,
    wantedDate: entries.wantedDate,
    deliveryMethodId: parseId(entries.deliveryMethodId) ?? undefined,
    address: entriesUnder(entries, "address"),
    billingAddress: Object.values(billing).some(Boolean) ? { ...billing, country } : null,
    payment: entriesUnder(entries, "payment"),
  };
  const { value: order, failure } = await attempt(async () => {
    const visit = await currentVisit();
    const kept = Object.entries(entries).filter(([name]) =>
      /^(email|note|reference|wantedDate|vatNumber|(billingA|a)ddress\.\w+)$/.test(name),
    );
    await unlessRefused(
      saveChoices(visit, cart, { ...choicesIn(entries), entries: Object.fromEntries(kept) }),
    );
    return placeOrderOnTerms(visit, cart, input, { checksAddresses: true });
  });
  if (!failure) return goOn(order);
  refresh();
  return { entries, failure };
}

export async function payNow(_previous: PlainFormState | null, form: FormData): Promise<PlainFormState> {
  const entries = formEntries(form);
  const input = { paymentProvider: entries.paymentProvider, payment: entriesUnder(entries, "payment") };
  const { value: order, failure } = await attempt(async () =>
    payOrder(await currentVisit(), entries.order ?? "", input),
  );
  return failure ? { entries, failure } : goOn(order);
}

export async function leavePayment(
  _previous: PlainFormState | null,
  form: FormData,
): Promise<PlainFormState> {
  const { value: status, failure } = await attempt(async () =>
    paymentStatus(await currentVisit(), (await withdrawPayment(formText(form, "token"))).token),
  );
  if (failure) return { entries: {}, failure };
  refresh();
  if (status?.state === "cancel") goTo(status.checkoutPath ?? status.order.url);
  return {};
}

export async function applyCoupon(_previous: PriceCodeState | null, form: FormData): Promise<PriceCodeState> {
  const code = formText(form, "code");
  const { failure } = await attempt(async () => {
    const visit = await currentVisit();
    const token = (await findOpenCart(visit, await readCookie("cart")))?.token ?? "";
    const outcome = await orRefusal(setCoupon(visit, token, code.trim() || null));
    if (!isRefusal(outcome)) return;
    // Shoppers cannot tell a coupon from a pricelist code, so try an unknown coupon as a pricelist code.
    const list = outcome.code === "UNKNOWN_COUPON" ? await unlessRefused(unlockList(visit.site, code)) : null;
    if (!list) throw outcome;
    await rememberPricelistCode(list.code);
  });
  refresh();
  return { code: failure ? code : "", error: failure?.message };
}
