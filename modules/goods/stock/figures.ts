import { decimal, type DecimalSource, decimalText, parseDecimal } from "@/platform/numbers/decimal";

export interface StockFigures {
  /** Available to sell. Null is not tracked, as is a null `onHand`. */
  stock: string | null;
  onHand: string | null;
  committed: string;
}

export function stockFigures(variant: {
  stock: DecimalSource | null;
  committed: DecimalSource;
}): StockFigures {
  const committed = decimal(variant.committed);
  return {
    stock: decimalText(variant.stock),
    onHand: variant.stock === null ? null : committed.plus(decimal(variant.stock)).toFixed(),
    committed: committed.toFixed(),
  };
}

/** Whether what was typed into a stock field is a change, such as "+60" or "-5", and not a new figure. */
export function isStockChange(typed: string | null | undefined): boolean {
  return /^\s*[+\-−]/.test(typed ?? "");
}

/** What a typed change makes of a stock. Null if what was typed is no change. */
export function changedStock(stock: string | null, typed: string | null): string | null {
  const change = isStockChange(typed) ? parseDecimal(typed) : null;
  return change && change.plus(parseDecimal(stock) ?? 0).toFixed();
}
