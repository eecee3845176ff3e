import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import type { Unit } from "@/modules/goods/catalog/units";
import type { Correction } from "@/modules/goods/quantity/field";
import { MAX_QUANTITY } from "@/modules/goods/quantity/rule";

export interface ChoicesProps {
  amounts: string[];
  unit: Unit;
  /** Without scripts, a choice either sends the form with its amount, or is left out. */
  submits?: boolean;
  onChoose: (amount: string) => void;
}

/** The valid amounts that a shopper can take instead, one press each. */
export function Choices({ amounts, unit, submits, onChoose }: ChoicesProps): ReactNode {
  const t = useTranslations("quantity");
  const { amount } = useWording();
  if (amounts.length === 0) return null;
  return (
    <div className={`mt-2 flex flex-wrap gap-2 ${submits ? "" : "noscript:hidden"}`}>
      {amounts.map((value) => (
        <Button
          key={value}
          type={submits ? "submit" : "button"}
          name="stepTo"
          value={value}
          tone="secondary"
          size="small"
          onClick={(event) => {
            event.preventDefault();
            onChoose(value);
          }}
        >
          {t("use", { amount: amount(value, unit) })}
        </Button>
      ))}
    </div>
  );
}

export interface LimitNoticeProps extends Omit<ChoicesProps, "amounts"> {
  notice: Correction | "invalid";
  /** Off once the corrected amount has gone into the cart, where it is too late to pick the other. */
  offersChoices?: boolean;
}

export function LimitNotice({ notice, offersChoices = true, ...choices }: LimitNoticeProps): ReactNode {
  const t = useTranslations("quantity");
  const { amount, number } = useWording();
  if (notice === "invalid")
    return <Notice tone="danger">{t("invalid", { max: Number(MAX_QUANTITY) })}</Notice>;
  const { breach, limit, asked, given, nearest } = notice;
  return (
    <Notice tone="caution" title={t("limitTitle")}>
      {t(`breach.${breach}`, { limit: amount(limit, choices.unit) })}{" "}
      {given === "0" ? t("unchanged") : t("changed", { asked: number(asked), given: number(given) })}
      {offersChoices && <Choices amounts={nearest.filter((value) => value !== given)} {...choices} />}
    </Notice>
  );
}
