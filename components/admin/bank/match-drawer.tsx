"use client";

import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { ItemRecord, OpenTransfer } from "@/modules/selling/bank/review";
import type { NamedDebtor } from "@/modules/selling/receivables/debtor";
import { CheckField, NumberField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { Picker } from "../kit/picker";
import { itemKey, ItemSearch, type ItemSearchProps } from "./item-search";

interface Values {
  allotments: (ItemRecord & { amount: string })[];
  debtor: NamedDebtor | null;
  amount: string;
  notify: boolean;
}

export interface MatchDrawerProps {
  transfer: OpenTransfer;
  facts: ReactNode;
  find: ItemSearchProps["find"];
  save: SaveAction;
  closeHref: string;
}

function initialValues({ proposal, currency }: OpenTransfer): Values {
  const [first] = proposal.items;
  const isPaid = proposal.doubts.includes("nothingOpen");
  return {
    allotments: isPaid ? [] : proposal.items.map((item) => ({ ...item, amount: "" })),
    debtor: isPaid && first?.debtor ? { ...first.debtor, name: first.buyer } : null,
    amount: (first?.currency !== currency && proposal.amount) || "",
    notify: true,
  };
}

function toInput({ allotments = [], debtor, amount, notify }: Partial<Values>): object {
  return {
    allotments: allotments.map((row) => ({
      invoiceId: row.invoiceId,
      orderId: row.orderId,
      open: row.open,
      amount: row.amount || null,
    })),
    debtor: debtor && { kind: debtor.kind, id: debtor.id },
    amount: amount || null,
    notify,
  };
}

function CreditPanel({
  debtor,
  onChange,
}: {
  debtor: NamedDebtor | null;
  onChange(debtor: NamedDebtor | null): void;
}): ReactNode {
  const t = useTranslations("admin.bank");
  return (
    <Panel title={t("asCredit")} className="space-y-4">
      {(["company", "customer"] as const).map((kind) => (
        <Field key={kind} label={t(`debtors.${kind}`)}>
          {(control) => (
            <Picker
              kind={kind}
              control={control}
              placeholder={t("choose")}
              shown={debtor?.kind === kind ? debtor.name : undefined}
              onPick={({ id, label }) => onChange({ kind, id, name: label })}
              onClear={() => onChange(null)}
            />
          )}
        </Field>
      ))}
    </Panel>
  );
}

/** Lets staff say what a transfer pays, starting from the proposal. */
export function MatchDrawer({ transfer, facts, find, save, closeHref }: MatchDrawerProps): ReactNode {
  const t = useTranslations("admin.bank");
  const { money } = useWording();
  const form = useRecordForm({
    initial: initialValues(transfer),
    save,
    toInput,
    done: t("booked"),
    onSaved: () => closeHref,
  });
  const { allotments, debtor } = form.values;
  const currency = allotments[0]?.currency ?? transfer.currency;
  return (
    <RecordDrawer form={form} title={t("matchTitle")} closeHref={closeHref} submit={t("book")}>
      <Panel>{facts}</Panel>
      <Panel title={t("pays")} className="space-y-4">
        {currency !== transfer.currency && (
          <NumberField path="amount" label={t("worth", { currency })} hint={t("worthHint")} />
        )}
        {allotments.map((item, index) => (
          <div key={itemKey(item)} className="flex items-start gap-1">
            <NumberField
              path={`allotments.${index}.amount`}
              label={item.number}
              placeholder={t("asMuchAsFits")}
              hint={`${item.buyer} · ${t("open", { amount: money(item.open, item.currency) })}`}
              className="min-w-0 flex-1"
            />
            <div className="pt-6.5">
              <IconButton
                icon={X}
                label={t("removeItem", { number: item.number })}
                onClick={() => form.set("allotments", allotments.toSpliced(index, 1))}
              />
            </div>
          </div>
        ))}
        {allotments.length > 0 && <p className="text-sm text-muted">{t("restHint")}</p>}
        <ItemSearch
          find={find}
          chosen={allotments}
          onPick={(item) => form.set("allotments", [...allotments, { ...item, amount: "" }])}
        />
      </Panel>
      {allotments.length > 0 ? (
        <CheckField path="notify" label={t("notify")} />
      ) : (
        <CreditPanel debtor={debtor} onChange={(chosen) => form.set("debtor", chosen)} />
      )}
    </RecordDrawer>
  );
}
