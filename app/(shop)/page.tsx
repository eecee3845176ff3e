import { Store } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentNavigation, currentVisit } from "@/app/_lib/visit";
import { CategoryTiles, Hero, Promises, Section } from "@/components/shop/home";
import { ProductGrid } from "@/components/shop/listing/product-grid";
import { PriceCodeForm } from "@/components/shop/price-code-form";
import { EmptyState } from "@/components/ui/empty-state";
import { findPicture } from "@/modules/media/store";
import { listCards } from "@/modules/offers/listing";
import { hasCodedLists } from "@/modules/pricing/visitor-list";
import { translated } from "@/platform/i18n";
import { enterPricelistCode } from "./_actions/pricelist";

export const metadata: Metadata = { alternates: { canonical: "/" } };

export default async function HomePage(): Promise<ReactNode> {
  const visit = await currentVisit();
  const { site, language } = visit;
  const [t, { cards }, categories, picture, takesCodes] = await Promise.all([
    getTranslations(),
    listCards(visit, {}, { size: 8 }),
    currentNavigation(),
    findPicture(site.heroImageId, language),
    hasCodedLists(site),
  ]);
  if (cards.length === 0)
    return <EmptyState icon={Store} title={t("home.emptyTitle")} text={t("home.emptyText")} isPageTitle />;
  const pictured = categories.filter((category) => category.picture).slice(0, 10);
  return (
    <>
      <Hero
        headline={translated(site, "headline", language) || t("home.welcome", { name: site.name })}
        tagline={translated(site, "tagline", language)}
        picture={picture}
      />
      <Promises />
      <Section title={t("home.featured")} more="/shop">
        <ProductGrid cards={cards} isAboveFold={!picture} />
      </Section>
      {pictured.length > 0 && (
        <Section title={t("home.categories")}>
          <CategoryTiles categories={pictured} />
        </Section>
      )}
      {takesCodes && !visit.pricelist?.code && (
        <section className="page-width mt-16">
          <div className="grid items-center gap-6 rounded-card bg-brand-soft p-6 sm:p-10 md:grid-cols-[3fr_2fr]">
            <div>
              <h2 className="font-display text-2xl tracking-tight sm:text-3xl">{t("priceCode.title")}</h2>
              <p className="mt-2 text-muted">{t("priceCode.text")}</p>
            </div>
            <PriceCodeForm action={enterPricelistCode} />
          </div>
        </section>
      )}
    </>
  );
}
