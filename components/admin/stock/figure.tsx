import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { formatQuantity } from "@/platform/language/format";

/** A figure of stock, with a dash for none. One below zero stands out. */
export function Figure({ value }: { value: string | null }): ReactNode {
  const language = useLocale();
  if (value === null) return <span className="text-muted">–</span>;
  return (
    <span className={value.startsWith("-") ? "text-danger" : undefined}>
      {formatQuantity(value, language)}
    </span>
  );
}

export function Change({ value }: { value: string }): ReactNode {
  const language = useLocale();
  if (value === "0") return <span className="text-muted">–</span>;
  return (value.startsWith("-") ? "" : "+") + formatQuantity(value, language);
}
