import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { classes } from "@/components/ui/classes";
import { Image, type ImageProps } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import { useWording } from "@/components/ui/use-wording";
import type { ProductCard } from "@/modules/storefront/listing/cards";
import { ruleBounds } from "@/modules/goods/quantity/field";
import { BasePriceLine, PriceNoteLine } from "../prices/price-labels";

/** What a product costs this visitor, and in which quantities. */
export function CardPrice({ card }: { card: ProductCard }): ReactNode {
  const t = useTranslations();
  const { money, number, amount, per } = useWording();
  const { currency, unit, bulk } = card;
  const { first, last } = ruleBounds(card.rule);
  const terms = last
    ? t("listing.between", { from: number(first), amount: amount(last, unit) })
    : first !== "1" && t("quantity.min", { amount: amount(first, unit) });
  return (
    <>
      {card.price && (
        <span className="mt-0.5 block text-sm text-muted">
          {card.pricesDiffer && `${t("listing.from")} `}
          <strong className="text-base font-semibold text-ink tabular-nums">
            {money(card.price, currency)}
          </strong>{" "}
          {card.was && (
            <>
              <span className="sr-only">{t("listing.was")}</span>
              <s className="tabular-nums">{money(card.was, currency)}</s>{" "}
            </>
          )}
          {[
            unit !== "piece" && per(unit),
            !card.priceNote && card.taxNote && t(`product.tax.${card.taxNote}`),
          ]
            .filter(Boolean)
            .join(", ")}
        </span>
      )}
      <BasePriceLine basePrice={card.basePrice} currency={currency} />
      {terms && <span className="block text-sm text-muted">{terms}</span>}
      {bulk && card.isAvailable && (
        <span className="block text-sm font-medium text-brand">
          {t(bulk.to ? "listing.bulkUpTo" : "listing.bulk", {
            price: money(bulk.price, currency),
            from: number(bulk.from),
            amount: amount(bulk.to ?? bulk.from, unit),
          })}
          <BasePriceLine basePrice={bulk.basePrice} currency={currency} omitsContent />
        </span>
      )}
    </>
  );
}

function Card({ card, loading }: { card: ProductCard; loading: ImageProps["loading"] }): ReactNode {
  const t = useTranslations();
  return (
    <Link href={card.url} className="group block">
      <span className="relative block overflow-hidden rounded-card bg-surface">
        <Image
          picture={card.picture}
          alt=""
          loading={loading}
          sizes="(min-width: 1024px) 300px, (min-width: 640px) 31vw, 46vw"
          className={classes(
            "aspect-square w-full object-contain transition-transform duration-500 group-hover:scale-105",
            !card.isAvailable && "opacity-60",
          )}
        />
        {!card.isAvailable && (
          <Badge className="absolute start-3 top-3 bg-surface">{t("listing.soldOut")}</Badge>
        )}
      </span>
      <span className="mt-3 line-clamp-2 font-medium group-hover:underline">{card.name}</span>
      <CardPrice card={card} />
    </Link>
  );
}

export interface ProductGridProps {
  cards: ProductCard[];
  /** Whether the first row is in view as the page opens. */
  isAboveFold?: boolean;
}

export function ProductGrid({ cards, isAboveFold }: ProductGridProps): ReactNode {
  return (
    <div className="@container">
      <ul className="grid grid-cols-2 gap-x-4 gap-y-9 @xl:grid-cols-3 @xl:gap-x-6 @4xl:grid-cols-4">
        {cards.map((card, index) => (
          <li key={card.id}>
            <Card
              card={card}
              loading={!isAboveFold || index > 3 ? "lazy" : index === 0 ? "first" : "eager"}
            />
            <PriceNoteLine note={card.priceNote} />
          </li>
        ))}
      </ul>
    </div>
  );
}
