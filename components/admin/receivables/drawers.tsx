"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Balance, DebtRecord } from "@/modules/selling/receivables/summary";
import { CheckField, NumberField, SelectField, TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { AllotmentFields, allotmentsToSend, blankAllotments } from "./allotments";

interface DrawerProps {
  save: SaveAction;
  closeHref: string;
}

function TransferFields({ currency }: { currency: string }): ReactNode {
  const t = useTranslations("admin.receivables");
  return (
    <>
      <NumberField path="amount" label={t("amount")} aside={currency} />
      <TextField path="date" label={t("date")} type="date" />
      <TextField path="reference" label={t("reference")} />
    </>
  );
}

export function PaymentDrawer({
  save,
  closeHref,
  debts,
  currencies,
  today,
}: DrawerProps & { debts: DebtRecord[]; currencies: string[]; today: string }): ReactNode {
  const t = useTranslations("admin.receivables");
  const form = useRecordForm({
    initial: {
      amount: "",
      currency: currencies[0] ?? "",
      date: today,
      reference: "",
      allotments: blankAllotments(debts),
      notify: false,
    },
    save,
    toInput: (values) => ({
      ...values,
      allotments: allotmentsToSend(debts, values.allotments, values.currency),
    }),
    done: t("paymentEntered"),
    onSaved: () => closeHref,
  });
  const { currency } = form.values;
  return (
    <RecordDrawer form={form} title={t("enterPayment")} closeHref={closeHref} submit={t("enterPayment")}>
      <Panel className="space-y-4">
        <TransferFields currency={currency} />
        {currencies.length > 1 && (
          <SelectField
            path="currency"
            label={t("currency")}
            choices={currencies.map((code) => ({ value: code, label: code }))}
          />
        )}
        <CheckField path="notify" label={t("notify")} />
      </Panel>
      <AllotmentFields debts={debts} currency={currency} />
    </RecordDrawer>
  );
}

export function CreditDrawer({
  save,
  closeHref,
  debts,
  balance: { currency, credit },
}: DrawerProps & { debts: DebtRecord[]; balance: Balance }): ReactNode {
  const t = useTranslations("admin.receivables");
  const { money } = useWording();
  const form = useRecordForm({
    initial: { currency, allotments: blankAllotments(debts), notify: false },
    save,
    toInput: (values) => ({ ...values, allotments: allotmentsToSend(debts, values.allotments, currency) }),
    done: t("creditUsed"),
    onSaved: () => closeHref,
  });
  return (
    <RecordDrawer form={form} title={t("useCredit")} closeHref={closeHref} submit={t("useCredit")}>
      <Panel className="space-y-4">
        <p className="font-medium">{t("hasCredit", { amount: money(credit, currency) })}</p>
        <CheckField path="notify" label={t("notify")} />
      </Panel>
      <AllotmentFields debts={debts} currency={currency} />
    </RecordDrawer>
  );
}

export function PaybackDrawer({
  save,
  closeHref,
  balance: { currency, credit },
  today,
}: DrawerProps & { balance: Balance; today: string }): ReactNode {
  const t = useTranslations("admin.receivables");
  const form = useRecordForm({
    initial: { amount: credit, currency, date: today, reference: "" },
    save,
    done: t("paidBack"),
    onSaved: () => closeHref,
  });
  return (
    <RecordDrawer form={form} title={t("payBack")} closeHref={closeHref} submit={t("payBack")}>
      <Panel className="space-y-4">
        <p className="text-sm text-muted">{t("payBackHint")}</p>
        <TransferFields currency={currency} />
      </Panel>
    </RecordDrawer>
  );
}

export function StatementMailDrawer({
  save,
  closeHref,
  initial,
  done,
}: DrawerProps & { initial: { email: string; from?: string; to?: string }; done: string }): ReactNode {
  const t = useTranslations("admin.receivables");
  const form = useRecordForm({ initial, save, done, onSaved: () => closeHref });
  return (
    <RecordDrawer form={form} title={t("mailStatement")} closeHref={closeHref} submit={t("mailStatement")}>
      <Panel>
        <TextField path="email" label={t("email")} type="email" />
      </Panel>
    </RecordDrawer>
  );
}
