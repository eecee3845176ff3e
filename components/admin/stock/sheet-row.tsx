import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { CONTROL } from "@/components/ui/field";
import { IconButton } from "../kit/icon-button";
import { Figure } from "./figure";
import type { LineResult, SheetLine } from "./sheet-lines";

export interface SheetRowProps {
  line: SheetLine;
  result: LineResult | undefined;
  onQuantity: (quantity: string) => void;
  /** Enter was pressed in its quantity. */
  onDone: () => void;
  onRemove: () => void;
}

export function SheetRow({ line, result, onQuantity, onDone, onRemove }: SheetRowProps): ReactNode {
  const t = useTranslations("admin.stock");
  const name = result?.name ?? line.code;
  // A quantity that is still to be typed is not shown as a mistake.
  const problem = result?.name && line.quantity === "" ? null : result?.problem;
  const noteId = `line-${line.number}-note`;
  return (
    <li className="grid grid-cols-[1fr_auto] items-center gap-x-3 gap-y-2 py-3 sm:grid-cols-[1fr_auto_auto]">
      <div className="flex min-w-0 gap-3 text-sm wrap-anywhere">
        <span className="min-w-5 shrink-0 text-muted tabular-nums">{line.number}</span>
        <div>
          <p className="font-medium">{name}</p>
          {result?.name && <p className="text-muted">{line.code}</p>}
          {problem && (
            <p id={noteId} className="text-danger">
              {problem}
            </p>
          )}
        </div>
      </div>
      <div className="flex items-center gap-4 max-sm:order-last max-sm:col-span-2 max-sm:ps-8">
        <div className="w-24 shrink-0">
          <input
            aria-label={t("quantityOf", { name })}
            aria-invalid={problem ? true : undefined}
            aria-describedby={problem ? noteId : undefined}
            autoComplete="off"
            autoFocus={line.number === 1 && line.variantId !== undefined && line.quantity === ""}
            placeholder={t("quantity")}
            value={line.quantity}
            onFocus={(event) => event.target.select()}
            onChange={(event) => onQuantity(event.target.value)}
            onKeyDown={(event) => event.key === "Enter" && onDone()}
            className={classes(CONTROL, "text-end tabular-nums")}
          />
        </div>
        <div className="flex-1 text-end text-sm tabular-nums sm:w-52 sm:flex-none">
          {result?.name && (
            <p>
              <span className="text-muted">{t("onHand")}</span> <Figure value={result.before} />
              {result.after && (
                <strong className="font-semibold">
                  {" → "}
                  <Figure value={result.after} />
                </strong>
              )}
            </p>
          )}
          {result?.available && result.available !== result.after && (
            <p className="text-muted">
              {t("available")} <Figure value={result.available} />
            </p>
          )}
        </div>
      </div>
      <IconButton icon={X} label={t("removeLine", { number: line.number })} onClick={onRemove} />
    </li>
  );
}
