"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import type { FormAction } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { PlainFormState } from "@/components/ui/plain-form";
import { useWording } from "@/components/ui/use-wording";
import { type PaymentWay, PaymentWays } from "./ways";

export interface PayFormProps {
  action: FormAction<PlainFormState>;
  token: string;
  /** Set to pay one of the order's invoices, rather than all that is due. */
  invoiceId?: number;
  ways: PaymentWay[];
  amount: string;
  currency: string;
}

/** Pays online for an order that has already been placed. */
export function PayForm({ action, token, invoiceId, ways, amount, currency }: PayFormProps): ReactNode {
  const t = useTranslations("payment");
  const [state, pay, isPaying] = useActionState(action, null);
  const total = useWording().money(amount, currency);
  return (
    <Panel className="py-2!">
      <Disclosure label={t("online")} open={Boolean(state?.failure)}>
        <form
          action={pay}
          onSubmit={(event) => isPaying && event.preventDefault()}
          className="space-y-4 pb-4"
        >
          <input type="hidden" name="order" value={token} />
          {invoiceId && <input type="hidden" name="invoice" value={invoiceId} />}
          <PaymentWays ways={ways} chosen={state?.failure ? (state.entries.paymentProvider ?? "") : ""} />
          {state?.failure && <Notice tone="danger">{state.failure.message}</Notice>}
          <Button className="w-full" aria-disabled={isPaying}>
            {t("payTitle", { amount: total })}
          </Button>
        </form>
      </Disclosure>
    </Panel>
  );
}
