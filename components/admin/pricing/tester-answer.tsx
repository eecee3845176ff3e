import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Explanation, RulingText } from "@/modules/storefront/explanations/explain";
import type { PricelistRecord } from "@/modules/goods/pricing/pricelists";
import { decimal } from "@/platform/numbers/decimal";
import { RuleDates } from "./rule-dates";
import { StepChart } from "./step-chart";
import { useRuleWording, type Names } from "./use-rule-wording";

function Ruling({
  ruling,
  list,
  names,
}: {
  ruling: RulingText;
  list: PricelistRecord;
  names: Names;
}): ReactNode {
  const t = useTranslations("admin");
  const wording = useRuleWording(list.currency, names);
  const reasons = new Map(ruling.skipped.map(({ ruleId, reason }) => [ruleId, reason]));
  const relevant = list.rules
    .filter(({ id }) => reasons.get(id) !== "OTHER_PRODUCT")
    .sort((a, b) => Number(reasons.has(a.id)) - Number(reasons.has(b.id)));
  const link = (
    <Link href={`/admin/pricelists/${list.id}`} className="link text-sm">
      {t("tester.openList")}
    </Link>
  );
  return (
    <Panel title={t("tester.rulesOf", { name: list.name })} aside={link} className="space-y-3">
      {ruling.ruleId === null && <Notice tone="info">{t("tester.noWinner")}</Notice>}
      <ul className="divide-y divide-line text-sm">
        {relevant.map((rule) => {
          const reason = reasons.get(rule.id);
          const bounds = {
            floor: wording.bound(rule.minQuantity) ?? "none",
            ceiling: wording.bound(rule.maxQuantity) ?? "none",
          };
          return (
            <li
              key={rule.id}
              className="flex flex-wrap items-start justify-between gap-x-4 gap-y-1 py-3 first:pt-0 last:pb-0"
            >
              <div>
                <p className="font-medium">
                  {wording.target(rule)}: {wording.price(rule)}
                </p>
                <p className="text-muted">{t("tester.bounds", bounds)}</p>
                <RuleDates rule={rule} />
              </div>
              <Badge tone={reason ? "neutral" : "brand"}>
                {reason ? t(`tester.reasons.${reason}`) : t("tester.wins")}
              </Badge>
            </li>
          );
        })}
      </ul>
      {relevant.length < list.rules.length && (
        <p className="text-sm text-muted">
          {t("tester.others", { count: list.rules.length - relevant.length })}
        </p>
      )}
    </Panel>
  );
}

export interface TesterAnswerProps {
  explanation: Explanation;
  quantity: string;
  lists: PricelistRecord[];
  names: Names;
}

export function TesterAnswer({ explanation, quantity, lists, names }: TesterAnswerProps): ReactNode {
  const t = useTranslations("admin.tester");
  const { money, number } = useWording();
  const { unitPrice, regularPrice, currency, cost, sellable, quantityProblem } = explanation;
  return (
    <div className="min-w-0 space-y-4">
      <Panel className="space-y-4">
        <div role="status">
          <p data-testid="tested-price" className="text-3xl font-semibold tracking-tight tabular-nums">
            {money(unitPrice, currency)}
          </p>
          <p className="text-sm text-muted">
            {t("summary", {
              quantity: number(quantity),
              list: lists[0]?.name ?? "none",
              regular: money(regularPrice, currency),
            })}
          </p>
        </div>
        {!sellable && <Notice tone="caution">{t("negative")}</Notice>}
        {sellable && decimal(unitPrice).lt(cost) && (
          <Notice tone="caution">{t("belowCost", { cost: money(cost, currency) })}</Notice>
        )}
        {quantityProblem && <Notice tone="caution">{quantityProblem}</Notice>}
        <StepChart explanation={explanation} quantity={quantity} />
      </Panel>
      {[explanation, ...explanation.basedOn].map((ruling) => {
        const list = lists.find(({ id }) => id === ruling.pricelistId);
        return list && <Ruling key={list.id} ruling={ruling} list={list} names={names} />;
      })}
    </div>
  );
}
