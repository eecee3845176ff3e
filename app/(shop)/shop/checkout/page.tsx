import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { checkOut } from "@/app/(shop)/_actions/checkout";
import { currentCart, currentVisit } from "@/app/_lib/visit";
import { CheckoutForm } from "@/components/shop/checkout/checkout-form";
import { OrderSummary } from "@/components/shop/order-summary";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { viewCart } from "@/modules/cart/view";
import { distinct } from "@/platform/collections";
import { countryChoices } from "@/platform/countries";
import { describeProblem } from "@/platform/i18n";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("checkout"))("title"), robots: { index: false } };
}

export default async function CheckoutPage(): Promise<ReactNode> {
  const [t, visit, stored] = await Promise.all([getTranslations("checkout"), currentVisit(), currentCart()]);
  if (!stored?.lines.length) redirect("/shop/cart");
  const cart = await viewCart(visit, stored);
  const editLink = (
    <Link href="/shop/cart" className="-my-3 link py-3 text-sm">
      {t("editCart")}
    </Link>
  );
  return (
    <div className="page-width max-w-6xl pt-8 lg:pt-12">
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">{t("title")}</h1>
      <div className="mt-8 grid items-start gap-8 lg:grid-cols-[1fr_24rem] lg:gap-16">
        <Panel title={t("summary")} aside={editLink} className="lg:sticky lg:top-6 lg:order-last">
          <OrderSummary order={cart} />
        </Panel>
        <CheckoutForm
          action={checkOut}
          initial={{ "address.country": visit.site.country }}
          countries={countryChoices(visit.language)}
          cart={{ token: cart.token, total: cart.total, currency: cart.currency }}
          cartProblems={distinct(
            cart.lines.map(({ problem }) => problem && describeProblem(problem, visit.language)),
          )}
        />
      </div>
    </div>
  );
}
