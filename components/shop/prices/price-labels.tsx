import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { useWording } from "@/components/ui/use-wording";
import type { BasePrice, PriceLabels, PriceNote } from "@/modules/storefront/offers/price-labels";
import { DeliveryLink } from "./delivery-link";
import { contentText } from "./label-text";

export interface BasePriceLineProps {
  basePrice: BasePrice | null | undefined;
  currency: string;
  /** For a narrow column, or where the content is said nearby. */
  omitsContent?: boolean;
}

/** "250 g · €27.60/kg". */
export function BasePriceLine({ basePrice, currency, omitsContent }: BasePriceLineProps): ReactNode {
  const t = useTranslations("product");
  const { money, number } = useWording();
  if (!basePrice) return null;
  return (
    <span data-testid="base-price" className="block text-sm font-normal text-muted tabular-nums">
      {!omitsContent && (
        <>
          <bdi>{contentText(basePrice, number)}</bdi>
          {" · "}
        </>
      )}
      {t("basePrice", { price: money(basePrice.price, currency), per: basePrice.per })}
    </span>
  );
}

export interface PriceNoteLineProps {
  note: PriceNote | null | undefined;
  className?: string;
}

/** "incl. tax, plus delivery". It holds a link, so it cannot go inside one. */
export function PriceNoteLine({ note, className }: PriceNoteLineProps): ReactNode {
  const t = useTranslations("product");
  if (!note) return null;
  return (
    <span data-testid="price-note" className={classes("block text-xs text-muted", className)}>
      {note.tax && t(`tax.${note.tax}`)}
      {note.tax && note.addsDelivery && ", "}
      {note.addsDelivery && <DeliveryLink>{t("plusDelivery")}</DeliveryLink>}
    </span>
  );
}

export function PriceLabelLines({ of, currency }: { of: Partial<PriceLabels>; currency: string }): ReactNode {
  return (
    <>
      <BasePriceLine basePrice={of.basePrice} currency={currency} />
      <PriceNoteLine note={of.priceNote} />
    </>
  );
}
