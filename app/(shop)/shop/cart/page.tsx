import { ShoppingBag } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { acknowledgeMerge, updateLine } from "@/app/(shop)/_actions/cart";
import { enterPricelistCode } from "@/app/(shop)/_actions/pricelist";
import { currentCart, currentVisit } from "@/app/_lib/visit";
import { CartLine } from "@/components/shop/cart/cart-line";
import { MergeNotice } from "@/components/shop/cart/merge-notice";
import { TotalsList } from "@/components/shop/order-summary";
import { PriceCodeForm } from "@/components/shop/price-code-form";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { mergeNotesOf } from "@/modules/selling/cart/merge";
import { viewCart } from "@/modules/selling/cart/view";
import { hasCodedLists } from "@/modules/goods/pricing/visitor-list";
import { customerIdOf } from "@/platform/access/access";
import { countryName } from "@/platform/places/countries";
import { askForQuote, saveList } from "../../_actions/trade";
import { ShopSlot } from "../../_lib/addons";
import { CouponBox, resumeCheckout } from "../../_lib/order-parts";
import { requirePrices, signInPath } from "../../_lib/require-prices";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("cart"))("title"), robots: { index: false } };
}

/** Alternatives to checking out, such as asking for a quote. A guest gets a link to sign in instead. */
async function OtherUses(): Promise<ReactNode> {
  const [t, { actor }] = await Promise.all([getTranslations(), currentVisit()]);
  if (actor.kind === "anonymous")
    return (
      <Link href={signInPath()} className="flex min-h-11 link items-center text-sm">
        {t("quotes.signIn")}
      </Link>
    );
  if (!customerIdOf(actor)) return null;
  return (
    <>
      <Disclosure label={t("quotes.ask")}>
        <PlainForm
          action={askForQuote}
          fields={[
            {
              name: "request",
              label: t("quotes.request"),
              aside: t("address.optional"),
              hint: t("quotes.askHint"),
              autoComplete: "off",
              rows: 3,
            },
          ]}
          submit={t("quotes.send")}
          tone="secondary"
          className="mb-2"
        />
      </Disclosure>
      <Disclosure label={t("lists.save")}>
        <PlainForm
          action={saveList}
          fields={[{ name: "name", label: t("lists.name"), autoComplete: "off" }]}
          submit={t("lists.saveButton")}
          tone="secondary"
        />
      </Disclosure>
    </>
  );
}

export default async function CartPage(): Promise<ReactNode> {
  await requirePrices();
  const [t, visit, stored] = await Promise.all([getTranslations("cart"), currentVisit(), currentCart()]);
  const cart = stored && (await viewCart(visit, stored));
  if (!cart?.lines.length) {
    await resumeCheckout();
    return (
      <EmptyState icon={ShoppingBag} title={t("emptyTitle")} text={t("emptyText")} isPageTitle>
        <ButtonLink href="/shop">{t("continue")}</ButtonLink>
        <MergeNotice notes={mergeNotesOf(stored)} onDismiss={acknowledgeMerge} />
      </EmptyState>
    );
  }
  const isUndeliverable =
    cart.problems.some(({ code }) => code === "NO_DELIVERY") &&
    !cart.problems.some(({ field }) => field === "address.postcode");
  const takesCode = !visit.pricelist?.code && (await hasCodedLists(visit.site));
  return (
    <div className="page-width max-w-6xl pt-8 lg:pt-12">
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">{t("title")}</h1>
      <MergeNotice notes={mergeNotesOf(stored)} onDismiss={acknowledgeMerge} />
      <div className="mt-6 grid items-start gap-8 lg:grid-cols-[1fr_22rem] lg:gap-14">
        <ul className="min-w-0 divide-y divide-line border-y border-line">
          {cart.lines.map((line) => (
            <CartLine key={line.id} line={line} currency={cart.currency} action={updateLine} />
          ))}
        </ul>
        <Panel title={t("summary")} className="lg:sticky lg:top-6">
          <div aria-live="polite">
            <TotalsList totals={cart} />
            {cart.isEstimate && (
              <p className="mt-2 text-sm text-muted">
                {t(isUndeliverable ? "undeliverable" : "estimate", {
                  country: countryName(cart.country, visit.language),
                })}
              </p>
            )}
          </div>
          <div className="mt-5 grid gap-2">
            {cart.canOrder ? (
              <ButtonLink href="/shop/checkout" size="large">
                {t("checkout")}
              </ButtonLink>
            ) : (
              <Notice tone="caution">{t("blocked")}</Notice>
            )}
            <ButtonLink href="/shop" tone="quiet">
              {t("continue")}
            </ButtonLink>
            <div>
              <CouponBox cart={cart} />
              {takesCode && <PriceCodeForm action={enterPricelistCode} folded />}
              <OtherUses />
            </div>
            <ShopSlot name="cart.summary" cart={cart} />
          </div>
        </Panel>
      </div>
    </div>
  );
}
