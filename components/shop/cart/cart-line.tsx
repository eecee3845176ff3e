"use client";

import { TrendingDown } from "lucide-react";
import { useTranslations } from "next-intl";
import {
  type FormEvent,
  type MouseEvent,
  type ReactNode,
  startTransition,
  useActionState,
  useId,
  useState,
} from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import type { FormAction } from "@/components/ui/failure";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import type { CartLineView } from "@/modules/selling/cart/view";
import { Choices, LimitNotice } from "../quantity/limit-notice";
import { RuleBadges } from "../quantity/rule-badges";
import { PriceLabelLines } from "../prices/price-labels";
import { Stepper } from "../quantity/stepper";
import { useQuantity } from "../quantity/use-quantity";
import type { LineState } from "./line-state";

export interface CartLineProps {
  line: CartLineView;
  currency: string;
  action: FormAction<LineState>;
}

/** Why a line that was fine cannot be ordered any more, and the way out. */
function LineProblem({
  line,
  onChoose,
}: {
  line: CartLineView;
  onChoose: (amount: string) => void;
}): ReactNode {
  const t = useTranslations();
  const { amount } = useWording();
  if (!line.fix) return <Notice tone="danger">{t("cart.notForSale")}</Notice>;
  const { breach, quantities } = line.fix;
  const limit = amount(line.fix.limit, line.unit);
  const isPooled = breach === "belowMinimum" && line.limits.rule.countBy === "product";
  return (
    <Notice tone="caution" title={t("quantity.limitTitle")}>
      {isPooled ? t("cart.pooledBelow", { limit }) : t(`quantity.breach.${breach}`, { limit })}
      <Choices amounts={quantities} unit={line.unit} submits onChoose={onChoose} />
    </Notice>
  );
}

function Hints({
  line: { hints, unit },
  currency,
  onChoose,
}: Omit<CartLineProps, "action"> & { onChoose: (amount: string) => void }): ReactNode {
  const t = useTranslations("cart");
  const { money, amount, per } = useWording();
  const { more, ceiling } = hints;
  if (ceiling)
    return (
      <Notice tone="info">
        {t("ceilingAhead", {
          amount: amount(ceiling.upTo, unit),
          price: money(ceiling.unitPrice, currency),
          per: per(unit),
        })}
      </Notice>
    );
  if (!more) return null;
  const add = (event: MouseEvent): void => {
    event.preventDefault();
    onChoose(more.total);
  };
  return (
    <button
      name="stepTo"
      value={more.total}
      onClick={add}
      className="flex min-h-11 link items-center gap-2 text-start text-sm"
    >
      <TrendingDown aria-hidden className="size-4 shrink-0" />
      {t("addMore", {
        amount: amount(more.add, unit),
        price: money(more.unitPrice, currency),
        per: per(unit),
      })}
    </button>
  );
}

export function CartLine({ line, currency, action }: CartLineProps): ReactNode {
  const t = useTranslations();
  const { money, per } = useWording();
  const id = useId();
  const [result, save, isSaving] = useActionState(action, null);
  const quantity = useQuantity(line.limits, line.quantity, { zeroRemoves: true });
  const name = [line.name, line.variantName].filter(Boolean).join(", ");

  // Once no request is pending, show the server's quantity, so that a refused change rolls back.
  const [settled, setSettled] = useState({ quantity: line.quantity, result });
  const [sent, setSent] = useState(line.quantity);
  if (!isSaving && (settled.quantity !== line.quantity || settled.result !== result)) {
    setSettled({ quantity: line.quantity, result });
    if (quantity.text === sent) quantity.reset(line.quantity);
    setSent(line.quantity);
  }

  function send(amount: string | null): void {
    if (amount === null || amount === sent) return;
    setSent(amount);
    // The line is about to be removed, and keyboard focus would be lost with it.
    if (amount === "0") document.getElementById("content")?.focus({ preventScroll: true });
    const form = new FormData();
    form.set("lineId", String(line.id));
    form.set("quantity", amount);
    startTransition(() => save(form));
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const asked = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    send(quantity.commit(String(asked.get("stepTo") ?? asked.get("quantity"))));
  }

  const choose = (amount: string): void => send(quantity.commit(amount));
  const notice = quantity.notice ?? (isSaving ? null : result?.correction);
  return (
    <li
      className={classes(
        "grid grid-cols-[4.5rem_1fr] gap-x-4 gap-y-3 py-6 transition-opacity sm:grid-cols-[7rem_1fr] sm:gap-x-6",
        isSaving && sent === "0" && "opacity-40",
      )}
    >
      <Image
        picture={line.picture}
        alt=""
        sizes="112px"
        className="aspect-square w-full rounded-control object-cover sm:row-span-2"
      />
      <div className="flex min-w-0 justify-between gap-4">
        <div className="min-w-0 text-sm text-muted">
          <h2 className="text-base font-medium text-ink">
            {line.url ? (
              <Link href={line.url} className="hover:underline">
                {line.name}
              </Link>
            ) : (
              line.name
            )}
          </h2>
          <p>{[line.variantName, line.note].filter(Boolean).join(" · ")}</p>
          {line.unitPrice && (
            <p className="tabular-nums">
              {money(line.unitPrice, currency)}{" "}
              {line.was && (
                <s>
                  <span className="sr-only">{t("cart.was")} </span>
                  {money(line.was, currency)}
                </s>
              )}{" "}
              {per(line.unit)}
            </p>
          )}
          <PriceLabelLines of={line} currency={currency} />
        </div>
        {line.unitPrice && (
          <p
            data-testid="line-total"
            className={classes("font-semibold tabular-nums", isSaving && "text-muted")}
          >
            {money(line.total, currency)}
          </p>
        )}
      </div>
      <form action={save} onSubmit={submit} noValidate className="min-w-0 space-y-3 max-sm:col-span-2">
        <input type="hidden" name="lineId" value={line.id} />
        <div className="flex flex-wrap items-center gap-2">
          {line.unitPrice && quantity.range && (
            <>
              {/* First in the form, so that Enter presses this and not the minus button. */}
              <Button tone="secondary" className="order-1 not-noscript:hidden">
                {t("cart.update")}
              </Button>
              <Stepper
                id={id}
                label={t("quantity.labelFor", { name })}
                describedBy={`${id}-rule`}
                quantity={quantity}
                limits={line.limits}
                buttonsSubmit
                onSettle={send}
              />
            </>
          )}
          <Button
            tone="quiet"
            name="stepTo"
            value="0"
            aria-label={t("cart.removeNamed", { name })}
            className="order-2"
          >
            {t("cart.remove")}
          </Button>
        </div>
        {line.unitPrice && <RuleBadges id={`${id}-rule`} rule={line.limits.rule} unit={line.unit} />}
        <div role="status" className="space-y-3">
          {notice && <LimitNotice notice={notice} unit={line.unit} submits onChoose={choose} />}
          {!isSaving && result?.error && <Notice tone="danger">{result.error}</Notice>}
          {!isSaving && <Hints line={line} currency={currency} onChoose={choose} />}
          {!isSaving && line.problem && <LineProblem line={line} onChoose={choose} />}
        </div>
      </form>
    </li>
  );
}
