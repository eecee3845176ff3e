import { Heart } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { Fragment, type ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { Band } from "@/components/blocks/parts";
import { ProductGrid } from "@/components/shop/listing/product-grid";
import { Stars } from "@/components/shop/product/stars";
import { ButtonLink } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Disclosure } from "@/components/ui/disclosure";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { When } from "@/components/ui/when";
import { isWished } from "@/modules/selling/buying/lists";
import { relatedCards } from "@/modules/storefront/listing/related";
import type { Offer, ProductPage } from "@/modules/storefront/browsing/product-page";
import type { Specification } from "@/modules/storefront/browsing/specifications";
import { type ProductReviews, REVIEWS_PER_PAGE } from "@/modules/storefront/reviews/reviews";
import { customerIdOf } from "@/platform/access/access";
import { sharedRender } from "@/platform/cache/shared-render";
import { askForStockAlert, sendReview, wish } from "../../_actions/trade";
import { accountFields } from "../../_lib/account-fields";
import { signInPath } from "../../_lib/require-prices";

const SECTION = "mt-8 border-t border-line pt-6";

export async function Specifications({ rows }: { rows: Specification[] }): Promise<ReactNode> {
  if (rows.length === 0) return null;
  return (
    <section className={SECTION}>
      <h2 className="font-display text-xl">{(await getTranslations("product"))("specifications")}</h2>
      <table className="mt-2 w-full text-sm">
        <tbody className="divide-y divide-line">
          {rows.map(({ name, values }, index) => (
            <tr key={index}>
              <th scope="row" className="w-2/5 py-2.5 pe-4 text-start align-top font-normal text-muted">
                {name}
              </th>
              <td className="py-2.5">
                {values.map(({ text, url }, place) => (
                  <Fragment key={place}>
                    {place > 0 && ", "}
                    {url ? (
                      <Link href={url} className="link">
                        {text}
                      </Link>
                    ) : (
                      text
                    )}
                  </Fragment>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** Shown under the buy box: how to see prices, ask for a stock alert, or save the product for later. */
export async function BuyingHelp({
  offer: { variantId, isAvailable },
}: {
  offer: Offer;
}): Promise<ReactNode> {
  const [t, { actor, showsPrices }] = await Promise.all([getTranslations(), currentVisit()]);
  const shared = sharedRender();
  const isCustomer = Boolean(shared?.audience ?? customerIdOf(actor));
  const isSaved = shared
    ? shared.ties.wishedVariantIds.includes(variantId)
    : await isWished(actor, variantId);
  return (
    <div className="mt-4 space-y-4">
      {!showsPrices && (
        <div className="grid gap-2 sm:grid-cols-2">
          <ButtonLink href={signInPath()} size="large">
            {t("product.signInForPrices")}
          </ButtonLink>
          <ButtonLink href="/shop/apply" size="large" tone="secondary">
            {t("company.applyTitle")}
          </ButtonLink>
        </div>
      )}
      {!isAvailable && (
        <Panel title={t("product.alertTitle")}>
          <PlainForm
            key={variantId}
            action={askForStockAlert}
            hidden={{ variantId: String(variantId) }}
            fields={isCustomer ? [] : [{ ...(await accountFields()).email, autoComplete: "email" }]}
            submit={t("product.alert")}
            tone="secondary"
            once
          />
        </Panel>
      )}
      {isCustomer && (
        <PlainForm
          action={wish}
          hidden={{ id: String(variantId), wanted: isSaved ? "" : "1" }}
          submit={
            <>
              <Heart aria-hidden className={classes("size-4", isSaved && "fill-current text-brand")} />{" "}
              {t(isSaved ? "lists.unwish" : "lists.wish")}
            </>
          }
          tone="quiet"
          className="-ms-4"
        />
      )}
      {actor.kind === "anonymous" && showsPrices && (
        <ButtonLink href={signInPath()} rel="nofollow" tone="quiet" className="-ms-4">
          <Heart aria-hidden className="size-4" /> {t("lists.wish")}
        </ButtonLink>
      )}
    </div>
  );
}

export async function Reviews({
  product,
  reviews,
  page,
}: {
  product: ProductPage;
  reviews: ProductReviews;
  page: number;
}): Promise<ReactNode> {
  const t = await getTranslations("reviews");
  const { count, items } = reviews;
  // Someone who has written a review gets a page of their own.
  const own = reviews.own ?? (sharedRender()?.ties.hasBought ? { review: null } : null);
  if (count === 0 && !own) return null;
  const ratings = [5, 4, 3, 2, 1].map((rating) => ({ value: String(rating), label: t("stars", { rating }) }));
  return (
    <section id="reviews" className={SECTION}>
      <h2 className="font-display text-xl">{t("title")}</h2>
      <ul className="divide-y divide-line">
        {items.map(({ id, author, rating, text, createdAt }) => (
          <li key={id} className="space-y-1 py-4 text-sm">
            <Stars rating={rating} />
            {text && <p className="whitespace-pre-line">{text}</p>}
            <p className="text-muted">
              {author} · {t("verified")} · <When at={createdAt} />
            </p>
          </li>
        ))}
      </ul>
      <Pager
        page={page}
        pages={Math.ceil(count / REVIEWS_PER_PAGE)}
        hrefFor={(number) => `${product.url}?reviews=${number}#reviews`}
      />
      {own && (
        <Disclosure label={t(own.review ? "edit" : "write")}>
          <PlainForm
            action={sendReview}
            hidden={{ productId: String(product.id) }}
            fields={[
              { name: "rating", label: t("rating"), autoComplete: "off", choices: ratings },
              { name: "text", label: t("text"), autoComplete: "off", rows: 4, hint: t("hint") },
            ]}
            initial={{ rating: String(own.review?.rating ?? 5), text: own.review?.text ?? "" }}
            submit={t("send")}
            once
          />
        </Disclosure>
      )}
    </section>
  );
}

export async function Related({ product }: { product: ProductPage }): Promise<ReactNode> {
  const cards = await relatedCards(await currentVisit(), product);
  if (cards.length === 0) return null;
  return (
    <div className="mt-8">
      <Band heading={(await getTranslations("product"))("related")}>
        <ProductGrid cards={cards} />
      </Band>
    </div>
  );
}
