"use client";

import { ShoppingBag } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useActionState, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import type { FormAction } from "@/components/ui/failure";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import type { Offer } from "@/modules/storefront/browsing/product-page";
import { decimal } from "@/platform/numbers/decimal";
import type { LineState } from "../cart/line-state";
import { BasePriceLine, PriceNoteLine } from "../prices/price-labels";
import { LimitNotice } from "../quantity/limit-notice";
import { RuleBadges } from "../quantity/rule-badges";
import { Stepper } from "../quantity/stepper";
import { useQuantity } from "../quantity/use-quantity";
import { PriceLadder } from "./price-ladder";
import { useLineTotal } from "./use-line-total";

export interface BuyBoxProps {
  offer: Offer;
  action: FormAction<LineState>;
  /** The option picker, which stands between the price and the quantity. */
  children: ReactNode;
}

function Price({ offer, unitPrice }: { offer: Offer; unitPrice: string }): ReactNode {
  const t = useTranslations("product");
  const { money, per } = useWording();
  const former = offer.compareAtPrice ?? offer.regularPrice;
  return (
    <p className="flex flex-wrap items-baseline gap-x-2 text-muted">
      <strong
        data-testid="unit-price"
        className="text-3xl font-semibold tracking-tight text-ink tabular-nums"
      >
        {money(unitPrice, offer.currency)}
      </strong>
      {decimal(unitPrice).lt(former) && (
        <s className="text-lg tabular-nums">
          <span className="sr-only">{t("was")} </span>
          {money(former, offer.currency)}
        </s>
      )}
      {per(offer.unit)}
      {!offer.priceNote && offer.taxNote && `, ${t(`tax.${offer.taxNote}`)}`}
    </p>
  );
}

export function BuyBox({ offer, action, children }: BuyBoxProps): ReactNode {
  const t = useTranslations("product");
  const quantityLabel = useTranslations("quantity")("label");
  const { money, amount } = useWording();
  const { unit, limits, startAt } = offer;
  const [result, add, isAdding] = useActionState(action, null);
  const quantity = useQuantity(limits, startAt ?? "");
  const total = useLineTotal(offer, quantity.amount?.toFixed());

  // Choosing another variant resets the field. When the cart grows, the field moves to an amount that can still be
  // added.
  const [shown, setShown] = useState(offer);
  if (shown.variantId !== offer.variantId || shown.counted !== offer.counted) {
    setShown(offer);
    (shown.variantId === offer.variantId ? quantity.reset : quantity.type)(startAt ?? "");
  }

  // Hide the last result as soon as the shopper changes the quantity again.
  const [dismissed, setDismissed] = useState<LineState | null>(null);
  const outcome = result?.variantId === offer.variantId && result !== dismissed && !isAdding ? result : null;
  const entered = startAt ? (quantity.amount ?? decimal(startAt)) : null;
  const counted = decimal(offer.counted).plus(entered ?? 0);
  const tier = entered
    ? offer.addPrices.findLast(({ from }) => entered.gte(from))
    : (offer.ladder.findLast(({ from }) => counted.gte(from)) ?? offer.ladder[0]);
  const unitPrice = tier?.unitPrice;
  const notice = quantity.notice ?? outcome?.correction;

  // On a phone the result can appear below the screen's edge, where the shopper would miss it.
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) answer.current?.scrollIntoView({ block: "nearest" });
  }, [outcome]);

  function check(event: FormEvent<HTMLFormElement>): void {
    const typed = new FormData(event.currentTarget).get("quantity");
    if (isAdding || quantity.commit(String(typed)) === null) event.preventDefault();
  }

  return (
    <div className="space-y-6">
      {unitPrice && (
        <div>
          <Price offer={offer} unitPrice={unitPrice} />
          <BasePriceLine basePrice={tier.basePrice} currency={offer.currency} />
          <PriceNoteLine note={offer.priceNote} />
        </div>
      )}
      {children}
      <form action={add} onSubmit={check} onChange={() => setDismissed(result)} noValidate>
        <input type="hidden" name="variantId" value={offer.variantId} />
        {startAt && (
          <div className="space-y-3">
            <label htmlFor="quantity" className="block text-sm font-medium">
              {quantityLabel}
            </label>
            <div className="flex flex-wrap gap-3">
              <Stepper
                id="quantity"
                label={quantityLabel}
                describedBy="quantity-rule"
                quantity={quantity}
                limits={limits}
              />
              <Button
                size="large"
                className="min-w-40 flex-1 whitespace-nowrap max-sm:px-2"
                disabled={!unitPrice}
                aria-disabled={isAdding}
              >
                <ShoppingBag aria-hidden className="size-4" />
                {t(isAdding ? "adding" : "add")}
              </Button>
            </div>
            <RuleBadges id="quantity-rule" rule={limits.rule} unit={unit} />
            <p className="min-h-5 text-sm font-medium tabular-nums">
              {!unitPrice && t("notForSale")}
              {unitPrice &&
                total &&
                entered &&
                t(offer.counted === "0" ? "lineTotal" : "totalWithCart", {
                  amount: amount(counted.toFixed(), unit),
                  total: money(total, offer.currency),
                })}
            </p>
          </div>
        )}
        <div ref={answer} role="status" className="scroll-mb-4 space-y-3 not-empty:mt-3">
          {!offer.isAvailable && (
            <Notice tone="info" title={t("soldOut")}>
              {t("soldOutText")}
            </Notice>
          )}
          {notice && (
            <LimitNotice notice={notice} unit={unit} onChoose={quantity.commit} offersChoices={!outcome} />
          )}
          {outcome?.error && <Notice tone="danger">{outcome.error}</Notice>}
          {outcome?.added && (
            <Notice tone="success">
              {t("added", { amount: amount(outcome.added, unit) })}{" "}
              <Link href="/shop/cart" className="link">
                {t("viewCart")}
              </Link>
            </Notice>
          )}
          {offer.isAvailable && offer.counted !== "0" && (
            <p className="text-sm text-muted">
              {t(startAt ? "inCart" : "cartHasAll", { amount: amount(offer.counted, unit) })}
            </p>
          )}
        </div>
      </form>
      <PriceLadder offer={offer} total={offer.isAvailable ? counted : null} />
    </div>
  );
}
