import { Pencil, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { classes } from "@/components/ui/classes";
import { CONTROL } from "@/components/ui/field";
import { useWording } from "@/components/ui/use-wording";
import type { OrderPreview, PreviewedLine } from "@/modules/selling/orders/preview";
import type { OrderLineRecord, OrderRecord } from "@/modules/selling/orders/record";
import { ValidQuantities } from "../catalog/valid-quantities";
import { type Choice, useBound } from "../form/fields";
import { useDecimalText } from "../form/use-decimal-text";
import { useFormFields } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { LineProgress, PriceReason } from "./line-facts";
import { LineFields } from "./line-fields";
import { FREE, type LineValues } from "./order-values";

export interface OrderLinesProps {
  order: OrderRecord | null;
  /** The form still matches the stored order, and so there is no preview. */
  isAsStored: boolean;
  preview: OrderPreview | null;
  previewErrors: Record<string, string>;
  isStale: boolean;
  isEditable: boolean;
  taxes: Choice<number>[];
}

interface LineProps extends OrderLinesProps {
  path: string;
  line: LineValues;
  stored?: OrderLineRecord;
  previewed?: PreviewedLine;
  onRemove: () => void;
}

function LineWords({ order, isAsStored, line, stored, previewed }: LineProps): ReactNode {
  const t = useTranslations("admin.orderPage.line");
  const decimal = useDecimalText();
  const percent = line.discountPercent;
  const discount =
    percent === FREE ? t("sample") : Number(percent) > 0 && t("off", { percent: decimal.show(percent) });
  return (
    <div className="min-w-0 flex-1 wrap-anywhere max-sm:basis-full">
      <p className="font-medium">{line.name || t("freeText")}</p>
      <p className="text-muted">{[line.sku, line.note].filter(Boolean).join(" · ")}</p>
      {discount && <p className="text-brand-strong">{discount}</p>}
      {order && isAsStored && stored && !stored.isPriceSet && (
        <PriceReason line={stored} currency={order.currency} />
      )}
      {previewed && !line.isFreeText && (
        <p className="text-muted tabular-nums">
          <ValidQuantities rule={previewed.rule} />
        </p>
      )}
    </div>
  );
}

function LinePrices({ order, isAsStored, preview, isStale, stored, previewed }: LineProps): ReactNode {
  const t = useTranslations("admin.orderPage.line");
  const { money } = useWording();
  const priced = isAsStored ? stored : previewed;
  const currency = (isAsStored ? order : preview)?.currency ?? "";
  const price = priced?.unitPrice && money(priced.unitPrice, currency);
  const before = order && previewed?.unitPriceBefore && money(previewed.unitPriceBefore, order.currency);
  return (
    <>
      <p className={classes("min-w-16 text-muted tabular-nums", isStale && "opacity-50")}>
        {price && `× ${price}`}
        {before && before !== price && (
          <span className="block text-caution">{t("was", { price: before })}</span>
        )}
      </p>
      <p
        className={classes("ms-auto text-end font-medium tabular-nums sm:min-w-20", isStale && "opacity-50")}
      >
        {priced && money(priced.total, currency)}
      </p>
    </>
  );
}

function errorAmong(errors: Record<string, string>, path: string, fields: string[]): string | undefined {
  return fields.map((field) => errors[`${path}.${field}`]).find(Boolean);
}

const OWN_FIELDS = ["quantity", "variantId"];
const FOLDED_FIELDS = ["name", "unitPrice", "discountPercent", "taxIds", "note"];

function Line(props: LineProps): ReactNode {
  const { path, line, stored, previewed, previewErrors, isStale, isEditable } = props;
  const t = useTranslations("admin");
  const { amount } = useWording();
  const form = useFormFields();
  const decimal = useDecimalText();
  const [isUnfolded, setIsUnfolded] = useState(false);
  const name = line.name || t("orderPage.line.freeText");
  const foldedError = errorAmong(form.errors, path, FOLDED_FIELDS);
  const mustShow = (line.isFreeText && !line.id) || Boolean(foldedError);
  const problem =
    errorAmong(form.errors, path, OWN_FIELDS) ??
    errorAmong(previewErrors, path, foldedError ? OWN_FIELDS : [...OWN_FIELDS, ...FOLDED_FIELDS]) ??
    (isStale ? null : previewed?.problem);
  return (
    <li className="py-3 first:pt-0">
      <div className="flex flex-wrap items-center gap-2 sm:gap-x-3">
        <LineWords {...props} />
        {isEditable && (
          <div className="w-20">
            <input
              aria-label={t("orders.quantityOf", { name })}
              aria-invalid={problem ? true : undefined}
              aria-describedby={`${path}-problem`}
              inputMode="decimal"
              value={decimal.show(line.quantity)}
              placeholder={previewed?.quantity}
              onChange={(event) => form.set(`${path}.quantity`, decimal.read(event.target.value))}
              className={`${CONTROL} text-end tabular-nums`}
            />
          </div>
        )}
        {!isEditable && stored && <p className="tabular-nums">{amount(stored.quantity, stored.unit)}</p>}
        <LinePrices {...props} />
        {isEditable && (
          <div className="ms-auto -me-2 flex sm:ms-0">
            <IconButton
              icon={Pencil}
              label={t("orderPage.line.adjust", { name })}
              aria-expanded={isUnfolded || mustShow}
              disabled={mustShow}
              onClick={() => setIsUnfolded(!isUnfolded)}
            />
            <IconButton
              icon={Trash2}
              label={t("orders.removeLine", { name })}
              disabled={stored && stored.leastQuantity !== "0"}
              onClick={props.onRemove}
            />
          </div>
        )}
      </div>
      {stored && <LineProgress line={stored} />}
      <p id={`${path}-problem`} aria-live="polite" className="text-danger not-empty:mt-1">
        {problem}
      </p>
      {isEditable && (isUnfolded || mustShow) && (
        // Correcting a field clears its error, which must not fold the fields away.
        <div role="group" aria-label={name} onFocus={() => setIsUnfolded(true)}>
          <LineFields
            path={path}
            stored={stored}
            price={(previewed ?? stored)?.unitPrice}
            taxes={props.taxes}
          />
        </div>
      )}
    </li>
  );
}

export function OrderLines(props: OrderLinesProps): ReactNode {
  const { order, preview } = props;
  const { value: lines, set } = useBound<LineValues[]>("lines");
  const stored = new Map<number | null, OrderLineRecord>(order?.lines.map((line) => [line.id, line]));
  const previewed = preview?.lines.length === lines.length ? preview.lines : [];
  return (
    <ul className="divide-y divide-line text-sm empty:hidden">
      {lines.map((line, index) => (
        <Line
          {...props}
          key={line.id ?? `new ${index}`}
          path={`lines.${index}`}
          line={line}
          stored={stored.get(line.id)}
          previewed={previewed[index]}
          onRemove={() => set(lines.toSpliced(index, 1))}
        />
      ))}
    </ul>
  );
}
