import type { ReactNode } from "react";
import { redirect } from "next/navigation";
import { formatMoney, providerPayment } from "@/kit";
import { type AddonViewProps, Button, Field, Panel, type ShopViews } from "@/kit/shop";
import { OUTCOMES } from "./outcomes";

async function ProviderPage({
  visit,
  t,
  params: { token = "" },
}: AddonViewProps & { params: Record<string, string> }): Promise<ReactNode> {
  const payment = await providerPayment("demo", token);
  // As after pressing Back.
  if (payment && !["draft", "pending", "authorized"].includes(payment.state)) redirect(payment.returnUrl);
  return (
    <div className="page-width max-w-lg pt-10 text-center lg:pt-14">
      <h1 className="font-display text-3xl tracking-tight">{t("title")}</h1>
      <p className="mt-2 text-muted">
        {payment
          ? t("choose", {
              amount: formatMoney(payment.amount, payment.currency, visit.language),
              number: payment.orderNumber,
            })
          : t("unknown")}
      </p>
      {payment && (
        <Panel className="mt-6">
          <form method="post" className="grid gap-2">
            {OUTCOMES.map((outcome) => (
              <Button
                key={outcome}
                name="outcome"
                value={outcome}
                tone={outcome === "done" ? "primary" : "secondary"}
              >
                {t(`outcomes.${outcome}`)}
              </Button>
            ))}
          </form>
        </Panel>
      )}
    </div>
  );
}

function OutcomeField({ provider, t }: AddonViewProps & { provider: string }): ReactNode {
  if (provider !== "demo-inline") return null;
  return (
    <Field label={t("outcome")}>
      {(control) => (
        <select {...control} name="payment.outcome">
          {OUTCOMES.map((outcome) => (
            <option key={outcome} value={outcome}>
              {t(`outcomes.${outcome}`)}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export default {
  pages: [{ path: "/payment/demo/:token", access: "public", title: "title", View: ProviderPage }],
  slots: { "checkout.payment": OutcomeField },
} satisfies ShopViews;
