import { FileText } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import { When } from "@/components/ui/when";
import type { Receipt } from "@/modules/orders/receipt";

export function Invoices({ order }: { order: Pick<Receipt, "invoices" | "currency"> }): ReactNode {
  const t = useTranslations("invoice");
  const { money } = useWording();
  return (
    <ul className="-my-2 divide-y divide-line text-sm">
      {order.invoices.map(({ id, kind, number, url, total, createdAt }) => (
        <li key={id} className="flex items-center gap-3 py-1">
          <FileText aria-hidden className="size-4 shrink-0 text-muted" />
          <a href={url} target="_blank" className="min-w-0 link py-3">
            {t(kind)} {number}
          </a>
          <span className="text-muted max-sm:hidden">
            <When at={createdAt} />
          </span>
          <span className="ms-auto shrink-0 font-medium tabular-nums">
            {money(kind === "creditNote" ? `-${total}` : total, order.currency)}
          </span>
        </li>
      ))}
    </ul>
  );
}
