import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { confirmWithdrawal } from "@/app/(shop)/_actions/withdrawal";
import { PeriodText } from "@/app/(shop)/_lib/order-withdrawals";
import { quantityField } from "@/app/(shop)/_lib/withdrawal-entries";
import { QuantityEntry } from "@/components/shop/legal/quantity-entry";
import { WithdrawnLines } from "@/components/shop/legal/withdrawn-lines";
import { Button } from "@/components/ui/button";
import type { Failure } from "@/components/ui/failure";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import type { Entries } from "@/components/ui/use-entries";
import { useWording } from "@/components/ui/use-wording";
import type { Receipt } from "@/modules/selling/orders/receipt";
import type { WithdrawalOffer, WithdrawalPlan } from "@/modules/selling/orders/withdraw";
import { withdrawalPath } from "@/modules/selling/orders/withdrawal-period";
import { fullName } from "@/modules/storefront/offers/sellable";

export interface ChooseStepProps {
  order: Receipt;
  offer: WithdrawalOffer;
  entries: Entries;
  failure?: Failure;
}

/** Everything is filled in at first, so that withdrawing from the whole order takes no typing. */
export function ChooseStep({ order, offer, entries, failure }: ChooseStepProps): ReactNode {
  const t = useTranslations();
  const { amount } = useWording();
  const rows = order.lines.flatMap((line, index) => {
    const most = offer.quantities.get(line.id)?.toFixed();
    return most ? [{ line, most, error: failure?.fields[`lines.${index}.quantity`] }] : [];
  });
  return (
    <Panel>
      <form noValidate className="space-y-4">
        <input type="hidden" name="step" value="confirm" />
        <input type="hidden" name="earlier" value={order.withdrawals.length} />
        <p className="text-sm text-muted">
          <PeriodText period={offer} /> {t("withdrawal.hint")}
        </p>
        {rows.map(({ line, most, error }) => (
          <QuantityEntry
            key={line.id}
            name={quantityField(line.id)}
            label={[fullName(line), line.note].filter(Boolean).join(" · ")}
            hint={t("order.returns.upTo", { amount: amount(most, line.unit) })}
            error={error}
            defaultValue={entries[quantityField(line.id)] ?? most}
          />
        ))}
        {failure && !rows.some(({ error }) => error) && <Notice tone="danger">{failure.message}</Notice>}
        <Button>{t("withdrawal.next")}</Button>
      </form>
    </Panel>
  );
}

export interface ConfirmStepProps {
  order: Receipt;
  token: string;
  plan: WithdrawalPlan;
  entries: Entries;
}

export function ConfirmStep({ order, token, plan, entries }: ConfirmStepProps): ReactNode {
  const t = useTranslations("withdrawal");
  const { step, ...chosen } = entries;
  const change = (
    <Link
      href={`${withdrawalPath(order)}?${new URLSearchParams(chosen)}`}
      className="-my-3 link py-3 text-sm"
    >
      {t("change")}
    </Link>
  );
  return (
    <Panel title={t("review")} aside={change}>
      <WithdrawnLines plan={plan} order={order} />
      <p className="my-4 border-t border-line pt-4 text-sm wrap-anywhere text-muted">
        {t("declaration", {
          name: order.address?.name ?? order.email,
          number: order.number,
          email: order.email,
        })}
      </p>
      <PlainForm action={confirmWithdrawal} hidden={{ ...chosen, order: token }} submit={t("confirm")} />
    </Panel>
  );
}
