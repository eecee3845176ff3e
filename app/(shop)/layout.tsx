import type { Metadata } from "next";
import { NextIntlClientProvider } from "next-intl";
import { getMessages, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentCart, currentNavigation, currentVisit } from "@/app/_lib/visit";
import { Footer } from "@/components/shop/frame/footer";
import { Header } from "@/components/shop/frame/header";
import { PricelistBar } from "@/components/shop/frame/pricelist-bar";
import { config } from "@/platform/config";
import { translated } from "@/platform/i18n";
import { leavePricelistCode } from "./_actions/pricelist";
import "../styles.css";

export const dynamic = "force-dynamic";

export async function generateMetadata(): Promise<Metadata> {
  const { site, language } = await currentVisit();
  return {
    metadataBase: new URL(config().origin),
    title: { default: site.name, template: `%s · ${site.name.replaceAll("%s", "")}` },
    description: translated(site, "tagline", language) || undefined,
  };
}

export default async function ShopLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { site, language, pricelist, now } = await currentVisit();
  const [categories, cart, t, messages] = await Promise.all([
    currentNavigation(),
    currentCart(),
    getTranslations("frame"),
    getMessages(),
  ]);
  // Only what the storefront's own scripts show is sent to the browser.
  const {
    units,
    listing,
    quantity,
    product,
    cart: cartMessages,
    priceCode,
    address,
    checkout,
    problems,
  } = messages;
  return (
    <html lang={language}>
      <body className="flex min-h-dvh flex-col">
        <NextIntlClientProvider
          messages={{
            units,
            listing,
            quantity,
            product,
            cart: cartMessages,
            priceCode,
            address,
            checkout,
            problems,
          }}
        >
          <a
            href="#content"
            className="absolute start-2 top-2 z-50 rounded-control bg-surface px-4 py-3 font-medium not-focus:sr-only"
          >
            {t("skip")}
          </a>
          {pricelist?.code && (
            <PricelistBar name={translated(pricelist, "name", language)} onLeave={leavePricelistCode} />
          )}
          <Header name={site.name} categories={categories} cartCount={cart?.lines.length ?? 0} />
          <main id="content" className="flex-1">
            {children}
          </main>
          <Footer site={site} categories={categories} year={now.getUTCFullYear()} />
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
