"use client";

import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CONTROL } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { QuoteLine, QuoteRecord } from "@/modules/selling/quotes/record";
import { GroupError, NumberField, TextField, TimeField } from "../form/fields";
import { isSame } from "../form/paths";
import { RecordPage, type RecordPageProps } from "../form/record-page";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { Picker } from "../kit/picker";

export interface QuoteFormProps extends Pick<RecordPageProps, "badges" | "actions" | "footer"> {
  quote: QuoteRecord;
  usualExpiry: string;
  save: SaveAction;
}

export function QuoteForm({ quote, usualExpiry, save, ...page }: QuoteFormProps): ReactNode {
  const t = useTranslations("admin");
  const { money } = useWording();
  const { version, currency, buyer, state } = quote;
  const lines: Pick<QuoteLine, "variantId" | "name" | "note" | "quantity" | "unitPrice" | "listPrice">[] =
    quote.lines;
  const form = useRecordForm({
    initial: {
      lines,
      reply: quote.reply,
      expiresAt: state === "offered" || state === "accepted" ? quote.expiresAt : usualExpiry,
    },
    // A request or a draft can be answered just as it stands, so it counts as a new record.
    version: state === "requested" || state === "draft" ? undefined : version,
    save,
    toInput: (changed, before) => ({ expiresAt: before.expiresAt, ...changed, version }),
    done: t("quotes.sent"),
  });
  const aside = (
    <Panel title={t("orders.customer")} className="space-y-2 text-sm">
      <Link href={`/admin/customers/${quote.customerId}`} className="block link">
        {buyer.name}
      </Link>
      <p className="text-muted">{buyer.email}</p>
      {quote.request && <p className="border-s-2 border-line ps-3 whitespace-pre-line">{quote.request}</p>}
    </Panel>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={quote.number}
      back="/admin/quotes"
      aside={aside}
      submit={t("quotes.send")}
    >
      <fieldset disabled={state === "accepted"} className="min-w-0 space-y-4">
        <Panel title={t("orders.items")} className="space-y-3">
          {form.values.lines.map(({ name, note, listPrice }, index) => (
            <div
              key={index}
              role="group"
              aria-label={name}
              className="flex flex-wrap items-start gap-3 border-b border-line pb-3 text-sm"
            >
              <div className="min-w-0 flex-1 max-sm:basis-full">
                <p className="font-medium">{name}</p>
                <p className="text-muted">
                  {[note, listPrice && t("quotes.usually", { price: money(listPrice, currency) })]
                    .filter(Boolean)
                    .join(" · ")}
                </p>
                <GroupError path={`lines.${index}.variantId`} />
              </div>
              <NumberField path={`lines.${index}.quantity`} label={t("quotes.quantity")} className="w-28" />
              <NumberField
                path={`lines.${index}.unitPrice`}
                label={t("variants.price")}
                aside={currency}
                className="w-28"
              />
              <div className="mt-6">
                <IconButton
                  icon={Trash2}
                  label={t("orders.removeLine", { name })}
                  onClick={() => form.set("lines", form.values.lines.toSpliced(index, 1))}
                />
              </div>
            </div>
          ))}
          <Picker
            kind="variant"
            control={{ className: CONTROL }}
            placeholder={t("orders.addProduct")}
            onPick={({ id, label }) =>
              form.set("lines", [
                ...form.values.lines,
                { variantId: id, name: label, note: "", quantity: "", unitPrice: "", listPrice: "" },
              ])
            }
          />
          <GroupError path="lines" />
          <p className="text-end text-sm text-muted">
            {isSame(form.values.lines, lines)
              ? t("quotes.subtotal", { total: money(quote.subtotal, currency) })
              : t("quotes.pricesHint")}
          </p>
        </Panel>
        <Panel className="space-y-4">
          <TimeField path="expiresAt" label={t("quotes.expiresAt")} className="sm:w-64" />
          <TextField path="reply" label={t("quotes.reply")} rows={3} />
        </Panel>
      </fieldset>
    </RecordPage>
  );
}
