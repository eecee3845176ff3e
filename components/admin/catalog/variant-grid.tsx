import { Ellipsis, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { memo, useState, type ClipboardEvent, type KeyboardEvent, type ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Notice } from "@/components/ui/notice";
import { changedStock } from "@/modules/goods/stock/figures";
import { useDecimalText } from "../form/use-decimal-text";
import type { RecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { pastedRows, plainNumbers, plainStock } from "./pasted-cells";
import { variantLabel, type ProductValues, type VariantValues } from "./product-values";

const COLUMNS = ["sku", "price", "cost", "stock"] as const;

const READ_PASTED = {
  sku: (cells: string[]): string[] => cells,
  price: plainNumbers,
  cost: plainNumbers,
  stock: plainStock,
};

interface RowProps {
  variant: VariantValues;
  row: number;
  savedStock: string | null;
  listPrice: string;
  cost: string;
  canRemove: boolean;
  errors: Record<string, string>;
  set: RecordForm["set"];
}

/** Memoised, since a product may have two thousand of these. Its buttons are handled by the table. */
const VariantRow = memo(function VariantRow({
  variant,
  row,
  savedStock,
  listPrice,
  cost,
  canRemove,
  errors,
  set,
}: RowProps): ReactNode {
  const t = useTranslations("admin.variants");
  const name = variantLabel(variant) || t("only");
  const decimal = useDecimalText();
  const placeholders = {
    sku: "",
    price: decimal.show(listPrice),
    cost: decimal.show(cost),
    stock: t("untracked"),
  };
  const newStock = variant.stock === savedStock ? null : changedStock(savedStock, variant.stock);
  const messages = Object.entries(errors).filter(([path]) => path.startsWith(`variants.${row}.`));
  return (
    <tr>
      <th scope="row" className="sticky start-0 min-w-24 bg-surface whitespace-normal! text-ink!">
        {name}
        {messages.map(([path, message]) => (
          <span key={path} id={path} className="block font-normal text-danger">
            {message}
          </span>
        ))}
      </th>
      {COLUMNS.map((field, column) => {
        const path = `variants.${row}.${field}`;
        return (
          <td key={field} className="border-s border-line p-0">
            <input
              data-cell={`${row},${column}`}
              aria-label={t("cell", { field: t(field), name })}
              aria-invalid={errors[path] ? true : undefined}
              aria-describedby={errors[path] && path}
              // A phone's number pad has no plus or minus sign for a change of stock.
              inputMode={field === "price" || field === "cost" ? "decimal" : undefined}
              autoComplete="off"
              value={field === "sku" ? (variant.sku ?? "") : decimal.show(variant[field])}
              placeholder={placeholders[field]}
              onFocus={(event) => event.target.select()}
              onChange={({ target: { value } }) =>
                set(path, (field === "sku" ? value : decimal.read(value)) || null)
              }
              className={classes(
                "h-11 w-full px-3 text-control -outline-offset-2 placeholder:text-muted/90 aria-invalid:bg-danger-soft",
                field === "sku" ? "min-w-36" : "text-end tabular-nums",
                field === "stock" ? "min-w-28" : "min-w-20",
              )}
            />
            {field === "stock" && newStock !== null && (
              <output className="block px-3 pb-1.5 text-end text-xs whitespace-nowrap text-muted tabular-nums">
                {decimal.show(savedStock ?? "0")} → {decimal.show(newStock)}
              </output>
            )}
          </td>
        );
      })}
      <td className="w-px border-s border-line p-0.5">
        <span className="flex">
          <IconButton icon={Ellipsis} label={t("more", { name })} data-open={row} />
          {canRemove && <IconButton icon={Trash2} label={t("remove", { name })} data-remove={row} />}
        </span>
      </td>
    </tr>
  );
});

function cellOf(target: EventTarget): [row: number, column: number] | null {
  const [row, column] = (target as HTMLElement).dataset.cell?.split(",").map(Number) ?? [];
  return row === undefined || column === undefined ? null : [row, column];
}

/** Arrow keys and Enter move as in a spreadsheet. Sideways they first move through the text. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const cell = cellOf(event.target);
  if (!cell) return;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  const steps: Record<string, [number, number] | false> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [event.shiftKey ? -1 : 1, 0],
    ArrowLeft: selectionStart === 0 && [0, -1],
    ArrowRight: selectionEnd === value.length && [0, 1],
  };
  const step = steps[event.key];
  if (!step) return;
  event.preventDefault();
  event.currentTarget
    .querySelector<HTMLElement>(`[data-cell="${cell[0] + step[0]},${cell[1] + step[1]}"]`)
    ?.focus();
}

export function VariantGrid({
  form,
  saved,
  onOpen,
}: {
  form: RecordForm<ProductValues>;
  saved: VariantValues[];
  onOpen: (row: number) => void;
}): ReactNode {
  const t = useTranslations("admin.variants");
  const { variants, listPrice, cost } = form.values;
  const [leftOver, setLeftOver] = useState(0);
  const savedStocks = new Map(saved.map(({ id, stock }) => [id, stock]));

  function paste(event: ClipboardEvent): void {
    const cell = cellOf(event.target);
    const rows = pastedRows(event.clipboardData.getData("text"));
    if (!cell || rows.flat().length < 2) return;
    event.preventDefault();
    const next = [...variants];
    COLUMNS.slice(cell[1]).forEach((field, offset) => {
      if (rows.every((cells) => cells[offset] === undefined)) return;
      const pasted = rows.map((cells) => cells[offset] ?? "");
      READ_PASTED[field](pasted).forEach((text, index) => {
        const variant = next[cell[0] + index];
        if (variant) next[cell[0] + index] = { ...variant, [field]: text || null };
      });
    });
    form.set("variants", next);
    setLeftOver(cell[0] + rows.length - variants.length);
  }

  function press(target: Element): void {
    const { open, remove } = target.closest("button")?.dataset ?? {};
    if (open) onOpen(Number(open));
    if (remove) form.set("variants", variants.toSpliced(Number(remove), 1));
  }

  return (
    <div className="space-y-2">
      <div className="relative max-h-[36rem] overflow-auto rounded-control border border-line">
        <table
          aria-label={t("grid")}
          onKeyDown={moveFocus}
          onPaste={paste}
          onClick={(event) => press(event.target as Element)}
          className="data-table"
        >
          <thead className="sticky top-0 z-1 bg-canvas">
            <tr>
              <th className="sticky start-0 bg-canvas">{t("variant")}</th>
              {COLUMNS.map((field) => (
                <th key={field} className={classes(field !== "sku" && "text-end")}>
                  {t(field)}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {variants.map((variant, row) => (
              <VariantRow
                key={row}
                variant={variant}
                row={row}
                listPrice={listPrice}
                cost={cost}
                savedStock={savedStocks.get(variant.id) ?? null}
                canRemove={variants.length > 1}
                errors={form.errors}
                set={form.set}
              />
            ))}
          </tbody>
        </table>
      </div>
      {leftOver > 0 && <Notice tone="caution">{t("leftOver", { count: leftOver })}</Notice>}
      <p className="text-sm text-muted">
        {t("gridHint")} {t("stockHint")}
      </p>
    </div>
  );
}
