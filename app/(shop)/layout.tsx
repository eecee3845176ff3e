import type { Metadata } from "next";
import { NextIntlClientProvider } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentCart, currentVisit } from "@/app/_lib/visit";
import { Footer } from "@/components/shop/frame/footer";
import { Header } from "@/components/shop/frame/header";
import { LanguageSwitcher } from "@/components/shop/frame/language-switcher";
import { PricelistBar } from "@/components/shop/frame/pricelist-bar";
import { PricelistSwitcher } from "@/components/shop/frame/pricelist-switcher";
import { DeliveryPage } from "@/components/shop/prices/delivery-link";
import { readCommaAsPoint } from "@/components/shop/quantity/decimal-comma";
import { DeveloperLink } from "@/components/ui/developer-link";
import { LanguagePrefix } from "@/components/ui/language-prefix";
import { legalLinks } from "@/modules/website/legal/pages";
import { visibleMenus } from "@/modules/website/menus/menus";
import { pictureUrl } from "@/modules/base/media/picture";
import { findPicture } from "@/modules/base/media/store";
import { selectableLists } from "@/modules/goods/pricing/visitor-list";
import { originOf } from "@/modules/base/sites/shop";
import { themeOf, themeVariables } from "@/modules/base/sites/theme";
import { isStaff } from "@/platform/access/access";
import { cartMarks } from "@/platform/cache/cart-marks";
import { moneySample } from "@/platform/language/format";
import { directionOf, languageName, prefixOf, translated } from "@/platform/language/languages";
import { dayOf } from "@/platform/calendar/days";
import { leavePricelistCode, pickPricelist } from "./_actions/pricelist";
import { ShopSlot } from "./_lib/addons";
import { messagesForScripts } from "./_lib/script-messages";
import "./shop.css";

export const dynamic = "force-dynamic";

/** A comma must count as a decimal point from the first key, while the page's scripts are still on their way. */
const COMMA_SCRIPT = { __html: `addEventListener("keydown",${String(readCommaAsPoint)})` };

export async function generateMetadata(): Promise<Metadata> {
  const { site, language } = await currentVisit();
  const favicon = await findPicture(themeOf(site).faviconId, language);
  return {
    ...(site.noindex && { robots: { index: false } }),
    metadataBase: new URL(originOf(site)),
    icons: { icon: favicon ? pictureUrl(favicon, 128) : "/icon.svg" },
    title: { default: site.name, template: `%s · ${site.name.replaceAll("%s", "")}` },
    description: translated(site, "tagline", language) || undefined,
  };
}

export default async function ShopLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const visit = await currentVisit();
  const { actor, site, language, pricelist, claims, now } = visit;
  const theme = themeOf(site);
  const lists = await selectableLists(site);
  const byCode = visit.hasCode ? pricelist : null;
  const [menus, legalPages, logo, cart, t, messages] = await Promise.all([
    visibleMenus(visit),
    legalLinks(visit),
    findPicture(theme.logoId, language),
    currentCart(),
    getTranslations("frame"),
    messagesForScripts("everyPage"),
  ]);
  const count = cart?.lines.length ?? 0;
  const moneySamples = [visit.shop.currency.code, ...visit.shop.rates.keys()].map((code) => [
    code,
    moneySample(code, language),
  ]);
  return (
    <html
      lang={language}
      dir={directionOf(language)}
      data-money={JSON.stringify(Object.fromEntries(moneySamples))}
      style={themeVariables(theme)}
    >
      <body className="flex min-h-dvh flex-col">
        <script dangerouslySetInnerHTML={COMMA_SCRIPT} />
        <NextIntlClientProvider messages={messages}>
          <LanguagePrefix prefix={prefixOf(visit)}>
            <a
              href="#content"
              className="absolute start-2 top-2 z-50 rounded-control bg-surface px-4 py-3 font-medium not-focus:sr-only"
            >
              {t("skip")}
            </a>
            {byCode && (
              <PricelistBar name={translated(byCode, "name", language)} onLeave={leavePricelistCode} />
            )}
            <Header
              name={site.name}
              logo={logo}
              menu={menus.header}
              searchAction={`${prefixOf(visit)}/shop`}
              languages={
                site.languages.length > 1 && (
                  <LanguageSwitcher
                    label={t("language")}
                    current={language}
                    languages={site.languages.map((code) => ({ code, name: languageName(code) }))}
                  />
                )
              }
              cart={
                cartMarks(language, site.languages[0]) ?? {
                  count: count > 0 ? String(count) : "",
                  label: t("cartWithCount", { count }),
                }
              }
              visitor={actor.kind === "anonymous" ? "guest" : isStaff(actor) ? "staff" : "customer"}
            >
              {lists.length > 0 && (
                <PricelistSwitcher
                  action={pickPricelist}
                  currentId={pricelist?.id}
                  offersStandard={!lists.some(({ id }) => id === (claims.customerListId ?? site.pricelistId))}
                  lists={lists.map((list) => ({ id: list.id, name: translated(list, "name", language) }))}
                />
              )}
            </Header>
            <main id="content" tabIndex={-1} className="flex-1 outline-none">
              <DeliveryPage url={legalPages.find(({ kind }) => kind === "delivery")?.url ?? null}>
                {children}
              </DeliveryPage>
            </main>
            <Footer
              contact={{ name: site.name, address: site.address, email: site.email, phone: site.phone }}
              menu={menus.footer}
              legalPages={legalPages}
              copyright={t("copyright", { year: dayOf(now).slice(0, 4), name: site.name })}
            />
            <ShopSlot name="page.end" />
            <DeveloperLink />
          </LanguagePrefix>
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
