import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { useWording } from "@/components/ui/use-wording";
import type { SalesAndMargin } from "@/modules/selling/accounting/sales-report";
import { PlainTable } from "../kit/plain-table";

const DATE_STYLES = {
  day: { month: "short", day: "numeric" },
  month: { month: "short", year: "numeric" },
  year: { year: "numeric" },
} as const;

/** The widest that a bar gets, as a share of the chart, so that a short period does not draw slabs. */
const MAX_BAR_WIDTH = 0.08;

function percent(share: number): string {
  return `${(share * 100).toFixed(3)}%`;
}

interface BarsProps {
  label: string;
  bars: { title: string; net: number; margin: number }[];
  top: number;
  bottom: number;
}

/** Everything is placed in percentages, so the drawing fits any width without a script. */
function Bars({ label, bars, top, bottom }: BarsProps): ReactNode {
  const span = top - bottom || 1;
  const slot = 1 / bars.length;
  const width = Math.min(slot * 0.8, MAX_BAR_WIDTH);
  const zero = percent(top / span);
  const bar = (index: number, value: number, share: number): Record<string, string> => ({
    x: percent((index + 0.5) * slot - (width * share) / 2),
    width: percent(width * share),
    y: percent((top - Math.max(value, 0)) / span),
    height: percent(Math.abs(value) / span),
  });
  return (
    <svg role="img" aria-label={label} className="h-48 w-full overflow-visible">
      <line x2="100%" strokeDasharray="3 3" className="stroke-line" />
      {bars.map(({ title, net, margin }, index) => (
        <g key={title} className="group">
          <title>{title}</title>
          <rect
            x={percent(index * slot)}
            width={percent(slot)}
            height="100%"
            className="fill-transparent group-hover:fill-sunken"
          />
          <rect {...bar(index, net, 1)} className="fill-brand/55" />
          <rect {...bar(index, margin, 0.5)} className="fill-brand-strong" />
        </g>
      ))}
      <line x2="100%" y1={zero} y2={zero} className="stroke-edge" />
    </svg>
  );
}

/** Sales and margin over time. The same figures follow as a table, for those who cannot see the bars. */
export function SalesChart({ report }: { report: SalesAndMargin }): ReactNode {
  const t = useTranslations("admin.reports");
  const format = useFormatter();
  const wording = useWording();
  const { series, interval, currency } = report;
  const money = (amount: string | null): string => (amount ? wording.money(amount, currency) : "–");
  const rows = series.map(({ start, net, margin }) => ({
    name: format.dateTime(new Date(start), { ...DATE_STYLES[interval], timeZone: "UTC" }),
    net,
    margin,
  }));
  const amounts = rows.flatMap(({ net, margin }) => [net, margin ?? "0"]);
  const highest = amounts.reduce((a, b) => (Number(b) > Number(a) ? b : a), "0");
  const lowest = amounts.reduce((a, b) => (Number(b) < Number(a) ? b : a), "0");
  const bars = rows.map(({ name, net, margin }) => ({
    title: t("bar", { name, net: money(net), margin: money(margin) }),
    net: Number(net),
    margin: Number(margin),
  }));
  const label = t(`chart.${interval}`);
  return (
    <div>
      <div aria-hidden className="mb-1 flex items-center gap-2 text-xs text-muted tabular-nums">
        <span className="me-auto">{money(highest)}</span>
        <span className="size-2.5 bg-brand/55" />
        {t("columns.net")}
        <span className="ms-2 size-2.5 bg-brand-strong" />
        {t("columns.margin")}
      </div>
      <Bars label={label} bars={bars} top={Number(highest)} bottom={Number(lowest)} />
      <div aria-hidden className="mt-1.5 text-xs text-muted tabular-nums">
        {lowest !== "0" && <p>{money(lowest)}</p>}
        <p className={rows.length > 1 ? "flex justify-between" : "text-center"}>
          {[...new Set([0, rows.length % 2 === 1 ? (rows.length - 1) / 2 : 0, rows.length - 1])].map(
            (index) => (
              <span key={index}>{rows[index]?.name}</span>
            ),
          )}
        </p>
      </div>
      <Disclosure label={t("chartAsTable")}>
        <PlainTable
          label={label}
          headings={[t("columns.period"), t("columns.net"), t("columns.margin")]}
          rows={rows.map(({ name, net, margin }) => [name, money(net), money(margin)])}
        />
      </Disclosure>
    </div>
  );
}
