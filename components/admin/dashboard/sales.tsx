import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import { PERIODS, type SalesReport } from "@/modules/office/reports/sales";
import { Figures, type FiguresProps } from "../reports/figures";
import { LinkChoices } from "../reports/link-choices";

function SalesChart({ report: { days, currency } }: { report: SalesReport }): ReactNode {
  const t = useTranslations("admin.dashboard");
  const format = useFormatter();
  const { money } = useWording();
  const best = days.reduce((a, b) => (Number(b.total) > Number(a.total) ? b : a));
  const dayName = (date: string): string =>
    format.dateTime(new Date(date), { month: "short", day: "numeric", timeZone: "UTC" });
  return (
    <div className="text-xs text-muted tabular-nums">
      <p className="border-b border-dashed border-line pb-1">{money(best.total, currency)}</p>
      <ol
        aria-label={t("chart")}
        className={classes(
          "flex h-44 items-end border-b border-edge/60",
          days.length > 40 ? "gap-px" : "gap-1",
        )}
      >
        {days.map(({ date, total, orders }) => {
          const label = t("day", { date: dayName(date), total: money(total, currency), orders });
          return (
            <li
              key={date}
              title={label}
              className="group relative flex h-full flex-1 items-end hover:bg-canvas"
            >
              <span className="sr-only">{label}</span>
              <span
                style={{ height: `${(Number(total) / (Number(best.total) || 1)) * 100}%` }}
                className="w-full rounded-t-sm bg-brand/75 group-hover:bg-brand"
              />
            </li>
          );
        })}
      </ol>
      <p aria-hidden className="mt-1.5 flex justify-between">
        {[0, Math.floor(days.length / 2), days.length - 1].map((index) => (
          <span key={index}>{dayName(days[index]?.date ?? "")}</span>
        ))}
      </p>
    </div>
  );
}

export function Sales({ report }: { report: SalesReport }): ReactNode {
  const t = useTranslations("admin.dashboard");
  const { money, number } = useWording();
  const figures: FiguresProps["figures"] = [
    [t("sales"), money(report.total, report.currency)],
    [t("orders"), number(String(report.orders))],
    [t("average"), money(report.average, report.currency)],
  ];
  const periods = PERIODS.map((days) => ({
    label: t("days", { days }),
    href: `/admin?days=${days}`,
    isCurrent: days === report.days.length,
  }));
  const waiting = [
    { href: "/admin/orders?payment=unpaid", label: t("awaitingPayment"), count: report.awaitingPayment },
    { href: "/admin/orders?state=confirmed", label: t("toShip"), count: report.toShip },
  ];
  return (
    <>
      <div className="grid grid-cols-2 gap-4">
        {waiting.map(({ href, label, count }) => (
          <Link
            key={href}
            href={href}
            className="flex flex-wrap items-baseline gap-x-3 rounded-card border border-line bg-surface px-5 py-4 text-sm text-muted hover:border-edge"
          >
            <strong className="text-2xl font-semibold text-ink tabular-nums">{number(String(count))}</strong>{" "}
            {label}
          </Link>
        ))}
      </div>
      <Panel className="space-y-6">
        <Figures figures={figures}>
          <LinkChoices label={t("period")} choices={periods} />
        </Figures>
        {report.orders > 0 ? (
          <SalesChart report={report} />
        ) : (
          <p className="py-12 text-center text-sm text-muted">{t("noSales")}</p>
        )}
      </Panel>
    </>
  );
}
