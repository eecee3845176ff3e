import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { ProductCard } from "@/modules/storefront/listing/cards";
import { ruleBounds } from "@/modules/goods/quantity/field";
import { useLabelWording } from "../prices/price-labels";
import { CardList, PriceLines, type PriceWords } from "./card-list";

function usePriceWords(): (card: ProductCard) => PriceWords {
  const t = useTranslations();
  const { money, number, amount, per } = useWording();
  const labels = useLabelWording();

  function termsOf({ rule, unit }: ProductCard): string | null {
    const { first, last } = ruleBounds(rule);
    if (last) return t("listing.between", { from: number(first), amount: amount(last, unit) });
    return first === "1" ? null : t("quantity.min", { amount: amount(first, unit) });
  }

  function bulkOf({ bulk, isAvailable, currency, unit }: ProductCard): PriceWords["bulk"] {
    if (!bulk || !isAvailable) return null;
    return {
      offer: t(bulk.to ? "listing.bulkUpTo" : "listing.bulk", {
        price: money(bulk.price, currency),
        from: number(bulk.from),
        amount: amount(bulk.to ?? bulk.from, unit),
      }),
      basePrice: labels.basePrice({ basePrice: bulk.basePrice, currency, omitsContent: true }),
    };
  }

  return (card) => {
    const { currency, unit } = card;
    const taxNote = !card.priceNote && card.taxNote && t(`product.tax.${card.taxNote}`);
    return {
      from: card.pricesDiffer ? t("listing.from") : null,
      price: card.price && money(card.price, currency),
      was: card.was ? { label: t("listing.was"), price: money(card.was, currency) } : null,
      per: [unit !== "piece" && per(unit), taxNote].filter(Boolean).join(", "),
      basePrice: labels.basePrice(card),
      terms: termsOf(card),
      bulk: bulkOf(card),
    };
  };
}

/** What a product costs this visitor, and in which quantities. */
export function CardPrice({ card }: { card: ProductCard }): ReactNode {
  const priceWords = usePriceWords();
  return <PriceLines {...priceWords(card)} />;
}

export interface ProductGridProps {
  cards: ProductCard[];
  /** Whether the first row is in view as the page opens. */
  isAboveFold?: boolean;
}

export function ProductGrid({ cards, isAboveFold }: ProductGridProps): ReactNode {
  const t = useTranslations("listing");
  const priceWords = usePriceWords();
  const labels = useLabelWording();
  const shown = cards.map((card) => ({
    url: card.url,
    name: card.name,
    picture: card.picture,
    soldOut: card.isAvailable ? null : t("soldOut"),
    note: labels.note(card.priceNote),
    ...priceWords(card),
  }));
  return <CardList cards={shown} isAboveFold={isAboveFold} />;
}
