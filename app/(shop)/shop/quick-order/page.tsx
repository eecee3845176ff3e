import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { QuickOrderForm } from "@/components/shop/rows/quick-order-form";
import { MAX_ORDER_BYTES } from "@/modules/selling/buying/order-sheets";
import { listPublicProducts } from "@/modules/storefront/listing/public-products";
import { ruleBounds } from "@/modules/goods/quantity/field";
import { customerIdOf } from "@/platform/access/access";
import { prefixOf } from "@/platform/language/languages";
import { orderQuickly } from "../../_actions/rows";
import { requirePrices } from "../../_lib/require-prices";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("quickOrder"))("title"), robots: { index: false } };
}

export default async function QuickOrderPage(): Promise<ReactNode> {
  await requirePrices();
  const [t, visit] = await Promise.all([getTranslations("quickOrder"), currentVisit()]);
  const { items } = await listPublicProducts(visit, { limit: 3 });
  const example = items
    .flatMap(({ variants: [first] }) =>
      first?.sku ? [`${first.sku}, ${ruleBounds(first.quantityRule).first}`] : [],
    )
    .join("\n");
  return (
    <div className="page-width max-w-6xl pt-8 lg:pt-12">
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">{t("title")}</h1>
      <p className="mt-2 mb-8 text-muted">
        {t("text")}{" "}
        {customerIdOf(visit.actor) && (
          <a href={`${prefixOf(visit)}/my/price-list`} download className="link">
            {t("priceList")}
          </a>
        )}
      </p>
      <QuickOrderForm action={orderQuickly} example={example} maxMegabytes={MAX_ORDER_BYTES / 2 ** 20} />
    </div>
  );
}
