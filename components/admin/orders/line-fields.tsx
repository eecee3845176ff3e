import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { OrderLineRecord } from "@/modules/selling/orders/record";
import { type Choice, NumberField, TextField, useBound } from "../form/fields";
import { SeveralField } from "../form/several-field";
import { FREE, type LineValues } from "./order-values";

export interface LineFieldsProps {
  path: string;
  stored?: OrderLineRecord;
  /** What it costs if no price is typed. */
  price?: string | null;
  taxes: Choice<number>[];
}

/** What staff can set on a line, beside its quantity. */
export function LineFields({ path, stored, price, taxes }: LineFieldsProps): ReactNode {
  const t = useTranslations("admin.orderPage.line");
  const { value: line, set } = useBound<LineValues>(path);
  const isInvoiced = stored !== undefined && stored.invoiced !== "0";
  const isSample = line.discountPercent === FREE;
  const hasOwnPrice = Boolean(line.unitPrice) || (stored?.isPriceSet && line.unitPrice !== null);
  return (
    <div className="mt-3 grid gap-3 rounded-control bg-sunken p-3 sm:grid-cols-2">
      {line.isFreeText && <TextField path={`${path}.name`} label={t("name")} className="sm:col-span-2" />}
      <NumberField
        path={`${path}.unitPrice`}
        label={t("unitPrice")}
        placeholder={price ?? undefined}
        disabled={isInvoiced}
      />
      <NumberField
        path={`${path}.discountPercent`}
        label={t("discount")}
        placeholder="0"
        disabled={isInvoiced}
      />
      {line.isFreeText && !isInvoiced && taxes.length > 0 && (
        <SeveralField path={`${path}.taxIds`} label={t("taxes")} prompt={t("addTax")} choices={taxes} />
      )}
      <TextField path={`${path}.note`} label={t("note")} className="sm:col-span-2" />
      {isInvoiced ? (
        <p className="text-muted sm:col-span-2">{t("locked")}</p>
      ) : (
        <div className="flex flex-wrap items-center justify-between gap-2 sm:col-span-2">
          <label className="flex min-h-8 cursor-pointer items-center gap-2.5 font-medium max-sm:min-h-11">
            <input
              type="checkbox"
              checked={isSample}
              onChange={() => set({ ...line, discountPercent: isSample ? "" : FREE })}
              className="size-4 accent-brand"
            />
            {t("sample")}
          </label>
          {hasOwnPrice && line.variantId && (
            <Button
              type="button"
              tone="secondary"
              size="small"
              onClick={() => set({ ...line, unitPrice: stored?.isPriceSet ? null : "" })}
            >
              {t("usualPrice")}
            </Button>
          )}
        </div>
      )}
    </div>
  );
}
