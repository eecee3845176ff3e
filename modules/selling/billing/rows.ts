import type { Totals } from "./types";

export interface TotalRow {
  label: string;
  /** Null is "free". */
  amount: string | null;
  /** The amount is already included in the rows above, so its row goes below the total. */
  isWithin: boolean;
}

type Words = (
  key: "subtotal" | "discount" | "delivery" | "includesTax",
  values?: Record<string, string>,
) => string;

/** The rows between the lines and the total, the same on a page, in a mail and on an invoice. */
export function totalRows(
  { subtotal, discount, promotions, needsDelivery, isDeliverable = true, delivery, taxes }: Totals,
  t: Words,
): TotalRow[] {
  const isZero = (amount: string): boolean => Number(amount) === 0;
  const row = (label: string, amount: string | null, isWithin = false): TotalRow => ({
    label,
    amount,
    isWithin,
  });
  const named = promotions.length > 0 ? ` (${promotions.join(", ")})` : "";
  const hasDiscount = !isZero(discount);
  return [
    row(t("subtotal"), subtotal),
    ...(hasDiscount ? [row(t("discount") + named, `-${discount}`.replace("--", ""))] : []),
    ...(needsDelivery && isDeliverable
      ? [
          row(
            (delivery && !delivery.isPickup
              ? `${t("delivery")} · ${delivery.name}`
              : (delivery?.name ?? t("delivery"))) + (hasDiscount ? "" : named),
            delivery && !isZero(delivery.price) ? delivery.price : null,
          ),
        ]
      : []),
    ...taxes
      .filter(({ amount }) => !isZero(amount))
      .map(({ name, amount, isInPrices }) =>
        row(isInPrices ? t("includesTax", { name }) : name, amount, isInPrices),
      ),
  ];
}
