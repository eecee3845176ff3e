import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import type { Group, GroupTotals, Sum } from "@/platform/lists/group-totals";
import { NO_VALUE } from "@/platform/lists/groupings";
import type { Filter, GroupRow, GroupRows, Heading } from "./types";

type SummedHeading = Heading & { total?: (amount: string) => ReactNode };

function Amount({ sum: { amount, currency } }: { sum: Sum }): ReactNode {
  const wording = useWording();
  return currency ? wording.money(amount, currency) : wording.number(amount);
}

function GroupName({ by, group, words }: { by: string; group: Group; words?: Filter }): ReactNode {
  const t = useTranslations("admin.list");
  const language = useLocale();
  const option = words?.options.find(({ value }) => value === group.key);
  if (group.key === NO_VALUE) return option?.label ?? t("noValue");
  if (by !== "month") return option?.label ?? group.name ?? group.key;
  const firstDay = new Date(`${group.key}-01`);
  return firstDay.toLocaleDateString(language, { month: "long", year: "numeric", timeZone: "UTC" });
}

function sumCells({ sums }: Pick<Group, "sums">, columns: SummedHeading[]): GroupRow["cells"] {
  const cellOf = ({ key, total }: SummedHeading): ReactNode =>
    sums[key]?.map((sum) => (
      <span key={sum.currency ?? ""} className="block">
        {total ? total(sum.amount) : <Amount sum={sum} />}
      </span>
    ));
  return Object.fromEntries(columns.map((column) => [column.key, cellOf(column)]));
}

/** Names the groups, and puts each sum under its column with a line for each currency. */
export function groupRows(
  by: string,
  { groups, groupCount, overall }: GroupTotals,
  columns: SummedHeading[],
  words: Filter | undefined,
): GroupRows {
  return {
    rows: groups.map((group) => ({
      key: group.key,
      name: <GroupName by={by} group={group} words={words} />,
      count: group.count,
      cells: sumCells(group, columns),
    })),
    groupCount,
    overall: { count: overall.count, cells: sumCells(overall, columns) },
  };
}
