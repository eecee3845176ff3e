import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { keptTextPath } from "@/modules/selling/orders/legal-texts";
import type { Receipt } from "@/modules/selling/orders/receipt";

export interface KeptTextsProps {
  order: Receipt;
  /** Where the order's site is, if this is shown on another. */
  origin?: string;
}

/** Links to the legal pages as they read when the order was placed. */
export function KeptTexts({ order, origin = "" }: KeptTextsProps): ReactNode {
  const t = useTranslations("legal");
  if (order.legalTexts.length === 0) return null;
  const when = (): ReactNode => <When at={order.createdAt} withTime />;
  return (
    <Panel title={t("keptTitle")} className="text-sm">
      <p className="text-muted">{t.rich(order.acceptsTerms ? "acceptedAt" : "shownAt", { when })}</p>
      <ul className="mt-2 flex flex-wrap gap-x-5">
        {order.legalTexts.map(({ kind, title }) => (
          <li key={kind}>
            <Link href={origin + keptTextPath(order, kind)} className="inline-block link py-2">
              {title}
            </Link>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
