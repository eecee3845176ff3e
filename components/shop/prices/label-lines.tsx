import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { DeliveryLink } from "./delivery-link";

// These take finished words, so that a page of cards needs no messages in the browser.

export interface BasePriceWords {
  /** "250 g". */
  content: string | null;
  /** "€27.60/kg". */
  price: string;
}

export function BasePriceText({ content, price }: BasePriceWords): ReactNode {
  return (
    <span data-testid="base-price" className="block text-sm font-normal text-muted tabular-nums">
      {content !== null && (
        <>
          <bdi>{content}</bdi>
          {" · "}
        </>
      )}
      {price}
    </span>
  );
}

export interface PriceNoteWords {
  tax: string | null;
  delivery: string | null;
}

export function PriceNoteText({
  tax,
  delivery,
  className,
}: PriceNoteWords & { className?: string }): ReactNode {
  return (
    <span data-testid="price-note" className={classes("block text-xs text-muted", className)}>
      {tax}
      {tax && delivery && ", "}
      {delivery && <DeliveryLink>{delivery}</DeliveryLink>}
    </span>
  );
}
