import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Unit } from "@/modules/goods/catalog/units";
import type { LowStock } from "@/modules/office/reports/low-stock";
import type { SalesReport } from "@/modules/office/reports/sales";

interface Entry {
  productId: number | null;
  name: string;
  detail: string;
  figure: string;
}

function Ranking({ title, entries, empty }: { title: string; entries: Entry[]; empty: string }): ReactNode {
  return (
    <Panel title={title}>
      {entries.length === 0 && <p className="text-sm text-muted">{empty}</p>}
      <ol className="divide-y divide-line text-sm">
        {entries.map(({ productId, name, detail, figure }, index) => (
          <li key={index} className="flex min-h-11 items-center gap-3 py-1.5">
            <span className="min-w-0 flex-1">
              {productId ? (
                <Link href={`/admin/products/${productId}`} className="font-medium hover:underline">
                  {name}
                </Link>
              ) : (
                name
              )}{" "}
              <span className="text-muted">{detail}</span>
            </span>
            <span className="tabular-nums">{figure}</span>
          </li>
        ))}
      </ol>
    </Panel>
  );
}

export function Rankings({ report, low }: { report: SalesReport; low: LowStock[] }): ReactNode {
  const t = useTranslations("admin.dashboard");
  const { money, amount } = useWording();
  return (
    <div className="grid items-start gap-4 md:grid-cols-2">
      <Ranking
        title={t("bestSellers")}
        empty={t("noSales")}
        entries={report.bestSellers.map((seller) => ({
          ...seller,
          detail: amount(seller.quantity, seller.unit as Unit),
          figure: money(seller.total, report.currency),
        }))}
      />
      <Ranking
        title={t("lowStock")}
        empty={t("noLowStock")}
        entries={low.map((row) => ({
          ...row,
          detail: row.optionValues.join(" / "),
          figure:
            row.stock === "0" ? t("soldOut") : t("left", { amount: amount(row.stock, row.unit as Unit) }),
        }))}
      />
    </div>
  );
}
