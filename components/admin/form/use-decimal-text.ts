import { useLocale } from "next-intl";
import { formatQuantity, plainNumber } from "@/platform/language/format";

export interface DecimalText {
  show(value: string | number | null | undefined): string;
  read(typed: string): string;
}

/** A form holds "2.5", and its field shows and takes "2,5" where the language writes it so. */
export function useDecimalText(): DecimalText {
  const language = useLocale();
  const hasComma = formatQuantity("0.5", language).includes(",");
  return {
    show: (value) =>
      hasComma ? String(value ?? "").replace(/^([+-]?\d*)\.(\d*)$/, "$1,$2") : String(value ?? ""),
    read: (typed) => plainNumber(typed, language),
  };
}
