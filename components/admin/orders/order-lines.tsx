import { Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { CONTROL } from "@/components/ui/field";
import { useWording } from "@/components/ui/use-wording";
import type { OrderPreview } from "@/modules/orders/preview";
import type { OrderLineRecord, OrderRecord } from "@/modules/orders/record";
import { ValidQuantities } from "../catalog/valid-quantities";
import { useBound } from "../form/fields";
import { useDecimalText } from "../form/use-decimal-text";
import { useFormFields } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { Picker } from "../kit/picker";
import { useRuleWording } from "../pricing/use-rule-wording";

export interface LineValues {
  variantId: number | null;
  name: string;
  sku: string;
  /** Blank on a new line, until someone types; it then stands for the smallest valid quantity. */
  quantity: string;
  note: string;
}

export interface OrderLinesProps {
  /** The order as it is stored, while the form still matches it. */
  stored: OrderRecord | null;
  quote: OrderPreview | null;
  quoteErrors: Record<string, string>;
  isStale: boolean;
  isEditable: boolean;
}

/** The rule that made a line's price, as it stood when the order was placed. */
function PriceReason({ line, currency }: { line: OrderLineRecord; currency: string }): ReactNode {
  const t = useTranslations("admin.orders");
  const rules = line.terms.priceRules;
  const names = Object.fromEntries(
    rules.map((rule) => [`pricelist ${rule.basePricelistId}`, rule.basePricelist ?? "none"]),
  );
  const wording = useRuleWording(currency, names);
  return rules.map((rule) => (
    <p key={rule.id} className="text-muted">
      {t("reason", {
        list: rule.pricelist,
        rule: wording.price(rule),
        floor: wording.bound(rule.minQuantity) ?? "none",
        ceiling: wording.bound(rule.maxQuantity) ?? "none",
      })}
    </p>
  ));
}

export function OrderLines({ stored, quote, quoteErrors, isStale, isEditable }: OrderLinesProps): ReactNode {
  const t = useTranslations("admin.orders");
  const { money, amount } = useWording();
  const [form, decimal] = [useFormFields(), useDecimalText()];
  const { value: lines, set } = useBound<LineValues[]>("lines");
  const currency = (stored ?? quote)?.currency ?? "";
  return (
    <div className="space-y-3">
      <ul className="divide-y divide-line text-sm">
        {lines.map((line, index) => {
          const saved = stored?.lines[index];
          const quoted = quote?.lines.length === lines.length ? quote.lines[index] : undefined;
          const priced = saved ?? quoted;
          const errorIn = (errors: Record<string, string>): string | undefined =>
            errors[`lines.${index}.quantity`] ?? errors[`lines.${index}.variantId`];
          const gone = !stored && line.variantId === null ? t("lineGone") : undefined;
          const problem =
            gone ?? errorIn(form.errors) ?? errorIn(quoteErrors) ?? (isStale ? null : quoted?.problem);
          return (
            <li key={index} className="py-3 first:pt-0">
              <div className="flex flex-wrap items-center gap-2 sm:gap-x-3">
                <div className="min-w-0 flex-1 max-sm:basis-full">
                  <p className="font-medium">{line.name}</p>
                  <p className="text-muted">{[line.sku, line.note].filter(Boolean).join(" · ")}</p>
                  {saved && saved.refunded !== "0" && (
                    <p className="text-caution">
                      {t("lineRefunded", { amount: amount(saved.refunded, saved.unit) })}
                    </p>
                  )}
                  {saved ? (
                    <PriceReason line={saved} currency={currency} />
                  ) : (
                    quoted && (
                      <p className="text-muted tabular-nums">
                        <ValidQuantities rule={quoted.rule} />
                      </p>
                    )
                  )}
                </div>
                {isEditable ? (
                  <div className="w-20">
                    <input
                      aria-label={t("quantityOf", { name: line.name })}
                      aria-invalid={problem ? true : undefined}
                      aria-describedby={`line-${index}-problem`}
                      inputMode="decimal"
                      value={decimal.show(line.quantity)}
                      placeholder={quoted?.quantity}
                      onChange={(event) =>
                        form.set(`lines.${index}.quantity`, decimal.read(event.target.value))
                      }
                      className={`${CONTROL} text-end tabular-nums`}
                    />
                  </div>
                ) : (
                  saved && <p className="tabular-nums">{amount(saved.quantity, saved.unit)}</p>
                )}
                <p className={classes("min-w-16 text-muted tabular-nums", isStale && "opacity-50")}>
                  {priced?.unitPrice && `× ${money(priced.unitPrice, currency)}`}
                </p>
                <p
                  className={classes(
                    "ms-auto text-end font-medium tabular-nums sm:min-w-20",
                    isStale && "opacity-50",
                  )}
                >
                  {priced && money(priced.total, currency)}
                </p>
                {isEditable && (
                  <IconButton
                    icon={Trash2}
                    label={t("removeLine", { name: line.name })}
                    onClick={() => set(lines.toSpliced(index, 1))}
                  />
                )}
              </div>
              <p id={`line-${index}-problem`} aria-live="polite" className="text-danger not-empty:mt-1">
                {problem}
              </p>
            </li>
          );
        })}
      </ul>
      {isEditable && (
        <Picker
          kind="variant"
          control={{ className: CONTROL, "aria-invalid": form.errors.lines ? true : undefined }}
          placeholder={t("addProduct")}
          onPick={({ id, label, detail }) =>
            set([...lines, { variantId: id, name: label, sku: detail, quantity: "", note: "" }])
          }
        />
      )}
    </div>
  );
}
