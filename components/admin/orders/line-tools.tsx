import { useTranslations } from "next-intl";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { CONTROL, Field } from "@/components/ui/field";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { GroupError, useBound } from "../form/fields";
import { useDecimalText } from "../form/use-decimal-text";
import { Picker } from "../kit/picker";
import { BLANK_LINE, FREE, type LineValues } from "./order-values";

function DiscountForAll({ onApply }: { onApply: (percent: string) => void }): ReactNode {
  const t = useTranslations("admin.orderPage.form");
  const decimal = useDecimalText();
  const [percent, setPercent] = useState("");

  function applyOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter") return;
    event.preventDefault();
    onApply(percent);
  }

  return (
    <Field label={t("discountForAll")} hint={t("discountForAllHint")}>
      {(control) => (
        <div className="flex max-w-64 gap-2">
          <input
            {...control}
            autoFocus
            inputMode="decimal"
            value={decimal.show(percent)}
            onChange={({ target }) => setPercent(decimal.read(target.value))}
            onKeyDown={applyOnEnter}
          />
          <Button type="button" tone="secondary" onClick={() => onApply(percent)}>
            {t("apply")}
          </Button>
        </div>
      )}
    </Field>
  );
}

/** Adds lines, and changes the prices of them all. */
export function LineTools({
  order,
  defaultTaxIds,
}: {
  order: OrderRecord | null;
  defaultTaxIds: number[];
}): ReactNode {
  const t = useTranslations("admin");
  const { value: lines, error, set } = useBound<LineValues[]>("lines");
  const reprice = useBound<boolean>("reprice");
  const [asksDiscount, setAsksDiscount] = useState(false);
  const invoicedIds = new Set(order?.lines.filter(({ invoiced }) => invoiced !== "0").map(({ id }) => id));
  const takesDiscount = (line: LineValues): boolean =>
    line.discountPercent !== FREE && !(line.id && invoicedIds.has(line.id));
  const add = (line: Partial<LineValues>): void => set([...lines, { ...BLANK_LINE, ...line }]);

  function discountAll(discountPercent: string): void {
    set(lines.map((line) => (takesDiscount(line) ? { ...line, discountPercent } : line)));
    setAsksDiscount(false);
  }

  const tool = (label: string, onClick: () => void): ReactNode => (
    <Button type="button" tone="quiet" size="small" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <div className="space-y-2">
      <Picker
        kind="variant"
        control={{ className: CONTROL, "aria-invalid": error ? true : undefined }}
        placeholder={t("orders.addProduct")}
        onPick={({ id, label, detail }) => add({ variantId: id, name: label, sku: detail })}
      />
      <GroupError path="lines" />
      <div className="-mx-3 flex flex-wrap">
        {tool(t("orderPage.form.addFreeText"), () =>
          add({ isFreeText: true, quantity: "1", taxIds: defaultTaxIds }),
        )}
        {lines.some(takesDiscount) &&
          tool(t("orderPage.form.discountAll"), () => setAsksDiscount(!asksDiscount))}
        {order &&
          invoicedIds.size === 0 &&
          tool(t(reprice.value ? "orderPage.form.keepPrices" : "orderPage.form.reprice"), () =>
            reprice.set(!reprice.value),
          )}
      </div>
      {asksDiscount && <DiscountForAll onApply={discountAll} />}
    </div>
  );
}
