"use client";

import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CONTROL, Field } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import type { Match } from "@/modules/office/palette/look-up";
import { GroupError, NumberField } from "../form/fields";
import { RecordPage } from "../form/record-page";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { Picker } from "../kit/picker";

interface NewQuote {
  customer: Match | null;
  lines: { variantId: number; name: string; quantity: string }[];
}

export interface NewQuoteFormProps {
  customer: Match | null;
  save: SaveAction<{ id: number }>;
}

/** Who it is for and what it holds. The server prices it, and the next screen adjusts those prices. */
export function NewQuoteForm({ customer, save }: NewQuoteFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm<NewQuote, { id: number }>({
    initial: { customer, lines: [] },
    save,
    toInput: (values) => ({ customerId: values.customer?.id, lines: values.lines }),
    done: t("quotes.drafted"),
    onSaved: ({ id }) => `/admin/quotes/${id}`,
  });
  const { lines } = form.values;
  return (
    <RecordPage form={form} title={t("quotes.add")} back="/admin/quotes" submit={t("quotes.saveDraft")}>
      <Panel>
        <Field label={t("orders.customer")} error={form.values.customer ? undefined : form.errors.customerId}>
          {(control) => (
            <Picker
              kind="customer"
              control={control}
              shown={form.values.customer?.label}
              placeholder={t("orders.findCustomer")}
              onPick={(match) => form.set("customer", match)}
            />
          )}
        </Field>
      </Panel>
      <Panel title={t("orders.items")} className="space-y-3">
        {lines.map(({ name }, index) => (
          <div
            key={index}
            role="group"
            aria-label={name}
            className="flex items-start gap-3 border-b border-line pb-3"
          >
            <div className="min-w-0 flex-1 text-sm">
              <p className="font-medium">{name}</p>
              <GroupError path={`lines.${index}.variantId`} />
            </div>
            <NumberField path={`lines.${index}.quantity`} label={t("quotes.quantity")} className="w-28" />
            <div className="mt-6">
              <IconButton
                icon={Trash2}
                label={t("orders.removeLine", { name })}
                onClick={() => form.set("lines", lines.toSpliced(index, 1))}
              />
            </div>
          </div>
        ))}
        <Picker
          kind="variant"
          control={{ className: CONTROL }}
          placeholder={t("orders.addProduct")}
          onPick={({ id, label }) =>
            form.set("lines", [...lines, { variantId: id, name: label, quantity: "" }])
          }
        />
        <GroupError path="lines" />
        <p className="text-sm text-muted">{t("quotes.draftHint")}</p>
      </Panel>
    </RecordPage>
  );
}
