"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { classes } from "@/components/ui/classes";
import { Image, type ImageProps } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import type { Picture } from "@/modules/base/media/picture";
import {
  BasePriceText,
  type BasePriceWords,
  PriceNoteText,
  type PriceNoteWords,
} from "../prices/label-lines";

export interface PriceWords {
  /** "From", where variants differ in price. */
  from: string | null;
  price: string | null;
  was: { label: string; price: string } | null;
  /** "per stem, incl. tax". */
  per: string;
  basePrice: BasePriceWords | null;
  terms: string | null;
  bulk: { offer: string; basePrice: BasePriceWords | null } | null;
}

export interface ShownCard extends PriceWords {
  url: string;
  name: string;
  picture: Picture | null;
  soldOut: string | null;
  note: PriceNoteWords | null;
}

export function PriceLines({ from, price, was, per, basePrice, terms, bulk }: PriceWords): ReactNode {
  return (
    <>
      {price && (
        <span className="mt-0.5 block text-sm text-muted">
          {from && `${from} `}
          <strong className="text-base font-semibold text-ink tabular-nums">{price}</strong>{" "}
          {was && (
            <>
              <span className="sr-only">{was.label}</span>
              <s className="tabular-nums">{was.price}</s>{" "}
            </>
          )}
          {per}
        </span>
      )}
      {basePrice && <BasePriceText {...basePrice} />}
      {terms && <span className="block text-sm text-muted">{terms}</span>}
      {bulk && (
        <span className="block text-sm font-medium text-brand">
          {bulk.offer}
          {bulk.basePrice && <BasePriceText {...bulk.basePrice} />}
        </span>
      )}
    </>
  );
}

function Card({ card, loading }: { card: ShownCard; loading: ImageProps["loading"] }): ReactNode {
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
            card.soldOut && "opacity-60",
          )}
        />
        {card.soldOut && <Badge className="absolute start-3 top-3 bg-surface">{card.soldOut}</Badge>}
      </span>
      <span className="mt-3 line-clamp-2 font-medium group-hover:underline">{card.name}</span>
      <PriceLines {...card} />
    </Link>
  );
}

export function CardList({ cards, isAboveFold }: { cards: ShownCard[]; isAboveFold?: boolean }): ReactNode {
  return (
    <div className="@container">
      <ul className="grid grid-cols-2 gap-x-4 gap-y-9 @xl:grid-cols-3 @xl:gap-x-6 @4xl:grid-cols-4">
        {cards.map((card, index) => (
          <li key={card.url}>
            <Card
              card={card}
              loading={!isAboveFold || index > 3 ? "lazy" : index === 0 ? "first" : "eager"}
            />
            {card.note && <PriceNoteText {...card.note} />}
          </li>
        ))}
      </ul>
    </div>
  );
}
