import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TotalsList } from "@/components/shop/order-summary";
import type { Failure } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { useWording } from "@/components/ui/use-wording";
import type { OrderPreview } from "@/modules/selling/orders/preview";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { CheckField } from "../form/fields";
import { FailureNotice } from "../kit/failure-notice";

export interface OrderTotalsProps {
  order: OrderRecord | null;
  isAsStored: boolean;
  preview: OrderPreview | null;
  /** Why there is no preview. */
  failure?: Failure;
  /** Saving would price the whole order as of today. */
  isAfresh: boolean;
}

/** What the order comes to, and what staff should know before they save it. */
export function OrderTotals({ order, isAsStored, preview, failure, isAfresh }: OrderTotalsProps): ReactNode {
  const t = useTranslations("admin.orderPage.form");
  const { money } = useWording();
  const totals = isAsStored ? order : preview;
  const isShownOnLine = Object.keys(failure?.fields ?? {}).some((path) => path.startsWith("lines."));
  return (
    <>
      {failure && !isShownOnLine && <FailureNotice failure={failure} />}
      {preview?.problems.map((problem) => (
        <Notice key={problem} tone="caution">
          {problem}
        </Notice>
      ))}
      {totals && (
        <div className="ms-auto sm:w-72">
          <TotalsList totals={totals} />
        </div>
      )}
      {order && preview && (
        <Notice tone="info">
          <p className="font-medium">
            {t("totalChange", {
              from: money(order.total, order.currency),
              to: money(preview.total, preview.currency),
            })}
          </p>
          <p>{t(isAfresh ? "afresh" : "asAgreed")}</p>
        </Notice>
      )}
      {preview?.creditProblem && (
        <Notice tone="caution">
          <p>{preview.creditProblem}</p>
          <CheckField path="overCreditLimit" label={t("overLimit")} />
        </Notice>
      )}
    </>
  );
}
