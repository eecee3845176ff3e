import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import { cache, type ReactNode } from "react";
import { currentCart, currentVisit } from "@/app/_lib/visit";
import { addLine } from "@/app/(shop)/_actions/cart";
import { CarriedBlocks } from "@/app/(shop)/_lib/content";
import { describePage } from "@/app/(shop)/_lib/metadata";
import { missingMetadata, MissingPage } from "@/app/(shop)/_lib/missing-page";
import { redirectIfStale, type RouteProps } from "@/app/(shop)/_lib/route-props";
import { ScriptMessages } from "@/app/(shop)/_lib/script-messages";
import { TrailData } from "@/app/(shop)/_lib/trail-data";
import { Breadcrumb } from "@/components/shop/frame/breadcrumb";
import { BuyBox } from "@/components/shop/product/buy-box";
import { Gallery } from "@/components/shop/product/gallery";
import { OptionPicker } from "@/components/shop/product/option-picker";
import { Stars } from "@/components/shop/product/stars";
import { OrderGrid } from "@/components/shop/rows/order-grid";
import { StructuredData } from "@/components/shop/structured-data";
import { cartHoldings } from "@/modules/selling/cart/store";
import { findProductPage, type ProductPage } from "@/modules/storefront/browsing/product-page";
import { productReviews } from "@/modules/storefront/reviews/reviews";
import { productData } from "@/modules/website/seo/structured-data";
import { addTraceFacts } from "@/platform/logging/developer";
import { parseId } from "@/platform/input/fields";
import { idInSlug } from "@/platform/text/slug";
import { orderFromGrid } from "../../_actions/rows";
import { ShopSlot } from "../../_lib/addons";
import { BuyingHelp, Related, Reviews, Specifications } from "./parts";

const findProduct = cache(async (productId: number, variantId: number | null) =>
  findProductPage(await currentVisit(), { productId, variantId }, cartHoldings(await currentCart())),
);

async function productFor({ params, searchParams }: RouteProps<"slug">): Promise<ProductPage | null> {
  const id = idInSlug((await params).slug);
  return id ? findProduct(id, parseId((await searchParams).variant)) : null;
}

export async function generateMetadata(props: RouteProps<"slug">): Promise<Metadata> {
  const product = await productFor(props);
  if (!product) return missingMetadata();
  return describePage({ title: product.name, ...product.seo });
}

export default async function ProductRoute(props: RouteProps<"slug">): Promise<ReactNode> {
  const product = await productFor(props);
  if (!product) return <MissingPage />;
  await redirectIfStale(props, product.url);
  const t = await getTranslations("product");
  const { offer } = product;
  addTraceFacts({ product: product.id, variant: offer.variantId, category: product.categoryId ?? undefined });
  const visit = await currentVisit();
  const reviewPage = Math.min(parseId((await props.searchParams).reviews) ?? 1, 100_000);
  const reviews = await productReviews(visit, product.id, reviewPage);
  return (
    <ScriptMessages set="buyBox">
      <StructuredData data={productData(visit, product, reviews)} />
      <TrailData trail={[...product.trail, product]} />
      <div className="page-width pt-2">
        <Breadcrumb trail={product.trail} />
        <div className="mt-1 grid items-start gap-6 md:grid-cols-2 md:gap-10 lg:grid-cols-[7fr_6fr] lg:gap-16">
          <div className="min-w-0 md:sticky md:top-6">
            <Gallery key={product.pictures[0]?.id} pictures={product.pictures} name={product.name} />
          </div>
          <div className="min-w-0">
            <h1 className="font-display text-3xl tracking-tight sm:text-4xl">{product.name}</h1>
            <p className="mt-2 mb-4 text-sm text-muted">
              {[product.brand, offer.sku && t("sku", { sku: offer.sku })].filter(Boolean).join(" · ")}
            </p>
            {reviews.count > 0 && (
              <a
                href="#reviews"
                className="-mt-4 mb-1 flex min-h-11 w-fit items-center gap-2 text-sm hover:underline"
              >
                <Stars rating={Number(reviews.average)} />{" "}
                {(await getTranslations("reviews"))("count", { count: reviews.count })}
              </a>
            )}
            <BuyBox offer={offer} action={addLine}>
              <OptionPicker url={product.url} groups={product.options} />
            </BuyBox>
            {product.grid.length > 0 && (
              <ScriptMessages set="orderGrid">
                <OrderGrid
                  rows={product.grid}
                  unit={offer.unit}
                  currency={offer.currency}
                  priceNote={offer.priceNote}
                  action={orderFromGrid}
                />
              </ScriptMessages>
            )}
            <BuyingHelp offer={offer} />
            <ShopSlot name="product.details" productId={product.id} variantId={offer.variantId} />
            {product.description && (
              <section className="mt-8 border-t border-line pt-6">
                <h2 className="font-display text-xl">{t("details")}</h2>
                {/* Sanitised when it was saved. */}
                <div
                  className="rich-text mt-3 text-muted"
                  dangerouslySetInnerHTML={{ __html: product.description }}
                />
              </section>
            )}
            <Specifications rows={product.specifications} />
            <Reviews product={product} reviews={reviews} page={reviewPage} />
          </div>
        </div>
      </div>
      <CarriedBlocks kind="product" id={product.id} title={product.name} />
      <Related product={product} />
    </ScriptMessages>
  );
}
