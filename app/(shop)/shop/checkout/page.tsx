import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { checkOut, reviseCheckout } from "@/app/(shop)/_actions/checkout";
import type { RouteProps } from "@/app/(shop)/_lib/route-props";
import { goTo } from "@/app/_lib/go-to";
import { currentCart, currentVisit } from "@/app/_lib/visit";
import { addressEntries } from "@/components/shop/address-entries";
import { CheckoutForm } from "@/components/shop/checkout/checkout-form";
import { SavedAddresses } from "@/components/shop/checkout/saved-addresses";
import { OrderSummary } from "@/components/shop/order-summary";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { choicesOf } from "@/modules/selling/cart/choices";
import { viewCart } from "@/modules/selling/cart/view";
import { addressStepOf } from "@/modules/selling/checkout/address-step";
import { getOwnCustomer, ownAddressBook } from "@/modules/buyers/customers/address-book";
import { checkoutPaymentOptions } from "@/modules/selling/payments/providers";
import { findQuoteCart } from "@/modules/selling/quotes/buyer";
import { checkoutTerms } from "@/modules/website/legal/checkout";
import { customerIdOf } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { countryChoices } from "@/platform/places/countries";
import { dayOf } from "@/platform/calendar/days";
import { describeProblem } from "@/platform/language/i18n";
import { parseId } from "@/platform/input/fields";
import { CouponBox, paymentWays } from "../../_lib/order-parts";
import { requirePrices } from "../../_lib/require-prices";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("checkout"))("title"), robots: { index: false } };
}

export default async function CheckoutPage({ searchParams }: RouteProps): Promise<ReactNode> {
  await requirePrices();
  const t = await getTranslations("checkout");
  const visit = await currentVisit();
  const quoteId = parseId((await searchParams).quote);
  const stored = await (quoteId ? findQuoteCart(visit, quoteId) : currentCart());
  const source = quoteId ? `/my/quotes/${quoteId}` : "/shop/cart";
  if (!stored?.lines.length) goTo(source);
  const cart = await viewCart(visit, stored);
  const customer = customerIdOf(visit.actor) ? await getOwnCustomer(visit.actor) : null;
  const addresses = customer ? (await ownAddressBook(visit.actor)).addresses : [];
  const chosen = Number((await searchParams).address) || 0;
  const known = {
    name: customer?.name,
    company: customer?.company,
    phone: customer?.phone,
    country: cart.country,
  };
  const { entries, region, postcode, vatNumber, deliveryMethodId } = choicesOf(stored);
  const { token, total, currency, needsDelivery, delivery, deliveryOptions } = cart;
  const { offered, needsApproval } = await checkoutPaymentOptions(visit, {
    amount: total,
    currency: { code: currency, decimals: cart.currencyDecimals },
    country: cart.country,
  });
  // Until the region and the postcode are known, it is too early to say that nothing goes there.
  const undeliverable = cart.problems.some(({ field }) => field?.startsWith("address."))
    ? undefined
    : cart.problems.find(({ code }) => code === "NO_DELIVERY");
  const editLink = (
    <Link href={source} className="-my-3 link py-3 text-sm">
      {t(quoteId ? "seeQuote" : "editCart")}
    </Link>
  );
  return (
    <div className="page-width max-w-6xl pt-8 lg:pt-12">
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">{t("title")}</h1>
      {visit.actor.kind === "anonymous" && (
        <p className="mt-2 text-sm text-muted">
          {t("haveAccount")}{" "}
          <Link href="/login?next=/shop/checkout" className="inline-block link py-3">
            {t("signIn")}
          </Link>
        </p>
      )}
      <div className="mt-8 grid items-start gap-8 lg:grid-cols-[1fr_24rem] lg:gap-16">
        <Panel title={t("summary")} aside={editLink} className="lg:sticky lg:top-6 lg:order-last">
          <div aria-live="polite">
            <OrderSummary order={cart} />
          </div>
          <div className="not-empty:mt-3 not-empty:-mb-2">{!quoteId && <CouponBox cart={cart} />}</div>
        </Panel>
        <CheckoutForm
          key={chosen}
          action={checkOut}
          revise={reviseCheckout}
          initial={{
            email: customer?.email ?? "",
            vatNumber: visit.taxpayer.vatNumber,
            "billingAddress.country": cart.country,
            ...addressEntries(addresses[chosen] ?? known),
            ...((await searchParams).address ? {} : entries),
          }}
          assumed={{
            "address.country": cart.country,
            "address.region": region ?? "",
            "address.postcode": postcode ?? "",
            vatNumber: vatNumber ?? "",
            deliveryMethodId: String(cart.delivery?.methodId ?? ""),
          }}
          formId={`${token} ${chosen}`}
          isGuest={!customer}
          isForCompany={visit.company !== null}
          today={dayOf(visit.now, visit.site.timeZone)}
          savedAddresses={
            addresses.length > 1 && <SavedAddresses addresses={addresses} chosen={chosen} quoteId={quoteId} />
          }
          countries={countryChoices(visit.language)}
          addressStep={await addressStepOf(visit, cart.country)}
          wantedMethodId={deliveryMethodId}
          cart={{ token, total, currency, needsDelivery, delivery, deliveryOptions }}
          ways={paymentWays(offered, visit)}
          terms={await checkoutTerms(visit)}
          needsApproval={needsApproval}
          deliveryProblem={undeliverable && describeProblem(undeliverable, visit.language)}
          cartProblems={distinct(
            cart.lines.map(({ problem }) => problem && describeProblem(problem, visit.language)),
          )}
        />
      </div>
    </div>
  );
}
