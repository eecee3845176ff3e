import { useState } from "react";
import { flushSync } from "react-dom";
import { parseQuantity } from "@/modules/goods/quantity/check";
import { fieldRange, fitAmount, type Correction, type FieldLimits } from "@/modules/goods/quantity/field";
import { nearestIn, neighbours, type QuantityRange } from "@/modules/goods/quantity/range";
import { decimal, decimalText, type Decimal } from "@/platform/numbers/decimal";

export interface QuantityState {
  text: string;
  range: QuantityRange | null;
  /** The valid amount that the text stands for, or would be corrected to. */
  amount: Decimal | null;
  /** The valid amounts one press of minus or plus away. */
  less?: string;
  more?: string;
  /** What the last check had to say. */
  notice: Correction | "invalid" | null;
  type(text: string): void;
  /** Follows the server, keeping the notice. */
  reset(text: string): void;
  /** Checks and corrects the field at once, so that a form sent next carries a valid amount. Null if it cannot. */
  commit(text: string): string | null;
}

/** A quantity field's state. It validates with the same functions as the server. */
export function useQuantity(
  limits: FieldLimits,
  initial: string,
  { zeroRemoves = false }: { zeroRemoves?: boolean } = {},
): QuantityState {
  const [text, setText] = useState(initial);
  const [notice, setNotice] = useState<QuantityState["notice"]>(null);
  const range = fieldRange(limits);
  const typed = parseQuantity(text);
  const { below, above } = range ? neighbours(range, typed ?? decimal(0)) : {};

  function commit(given: string): string | null {
    const asked = parseQuantity(given);
    if (!asked) {
      setNotice("invalid");
      return null;
    }
    const fitted = range && !(zeroRemoves && asked.isZero()) ? fitAmount(limits, range, asked) : null;
    const amount = decimalText(fitted?.amount ?? asked);
    flushSync(() => {
      setText(amount);
      // Checking a corrected value a second time must not wipe the notice that explains it.
      if (fitted?.correction || amount !== text) setNotice(fitted?.correction ?? null);
    });
    return amount;
  }

  return {
    text,
    range,
    amount: range && typed && nearestIn(range, typed),
    less: below?.toFixed(),
    more: above?.toFixed(),
    notice,
    type(next) {
      setText(next);
      setNotice(null);
    },
    reset: setText,
    commit,
  };
}
