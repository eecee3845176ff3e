import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { BasePrice, PriceLabels, PriceNote } from "@/modules/storefront/offers/price-labels";
import { BasePriceText, type BasePriceWords, PriceNoteText, type PriceNoteWords } from "./label-lines";
import { contentText } from "./label-text";

export interface BasePriceLineProps {
  basePrice: BasePrice | null | undefined;
  currency: string;
  /** For a narrow column, or where the content is said nearby. */
  omitsContent?: boolean;
}

export interface LabelWording {
  basePrice(label: BasePriceLineProps): BasePriceWords | null;
  note(note: PriceNote | null | undefined): PriceNoteWords | null;
}

export function useLabelWording(): LabelWording {
  const t = useTranslations("product");
  const { money, number } = useWording();
  return {
    basePrice({ basePrice, currency, omitsContent }) {
      if (!basePrice) return null;
      return {
        content: omitsContent ? null : contentText(basePrice, number),
        price: t("basePrice", { price: money(basePrice.price, currency), per: basePrice.per }),
      };
    },
    note(note) {
      if (!note) return null;
      return {
        tax: note.tax && t(`tax.${note.tax}`),
        delivery: note.addsDelivery ? t("plusDelivery") : null,
      };
    },
  };
}

/** "250 g · €27.60/kg". */
export function BasePriceLine(label: BasePriceLineProps): ReactNode {
  const words = useLabelWording().basePrice(label);
  return words && <BasePriceText {...words} />;
}

export interface PriceNoteLineProps {
  note: PriceNote | null | undefined;
  className?: string;
}

/** "incl. tax, plus delivery". It holds a link, so it cannot go inside one. */
export function PriceNoteLine({ note, className }: PriceNoteLineProps): ReactNode {
  const words = useLabelWording().note(note);
  return words && <PriceNoteText {...words} className={className} />;
}

export function PriceLabelLines({ of, currency }: { of: Partial<PriceLabels>; currency: string }): ReactNode {
  return (
    <>
      <BasePriceLine basePrice={of.basePrice} currency={currency} />
      <PriceNoteLine note={of.priceNote} />
    </>
  );
}
