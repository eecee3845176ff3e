import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { RuleDates } from "@/components/admin/pricing/rule-dates";
import { useRuleWording } from "@/components/admin/pricing/use-rule-wording";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import { ruleQuantities } from "@/modules/transfer/imports/preview/wording";
import type { ReportedRule } from "@/modules/transfer/imports/preview/types";
import type { ImportReport } from "@/modules/transfer/imports/report";
import { PriceChange } from "./price-change";
import { ShortList } from "./short-list";

function Terms({ change: { rule, was, currency, baseNames } }: { change: ReportedRule }): ReactNode {
  const t = useTranslations();
  const language = useLocale();
  const names = Object.entries(baseNames).map(([id, name]) => [`pricelist ${id}`, name] as const);
  const wording = useRuleWording(currency, Object.fromEntries(names));
  const terms = (of: typeof rule): string => `${ruleQuantities(t, of, language)}: ${wording.price(of)}`;
  return (
    <div>
      {was && terms(was) !== terms(rule) && <del className="block text-muted">{terms(was)}</del>}
      <p>{terms(rule)}</p>
      {was && (was.startsAt !== rule.startsAt || was.endsAt !== rule.endsAt) && (
        <del className="block text-muted">
          {was.startsAt || was.endsAt ? <RuleDates rule={was} /> : t("admin.importPreview.always")}
        </del>
      )}
      <RuleDates rule={rule} />
    </div>
  );
}

function Paid({ change: { price, currency, goods, hasEnded } }: { change: ReportedRule }): ReactNode {
  const t = useTranslations("admin.importPreview");
  const { number } = useWording();
  if (!price) return <p className="text-muted sm:text-end">{t(hasEnded ? "ended" : "idle")}</p>;
  const facts = [
    price.name !== goods && price.name,
    price.quantity !== "1" && t("buying", { quantity: number(price.quantity) }),
  ];
  return (
    <div className="sm:text-end">
      <PriceChange from={price.from} to={price.to} currency={currency} />
      <p className="text-muted">{facts.filter(Boolean).join(", ")}</p>
    </div>
  );
}

function Rule({ change }: { change: ReportedRule }): ReactNode {
  const t = useTranslations("admin");
  const { goods, pricelist, products } = change;
  return (
    <li className="grid gap-x-4 gap-y-0.5 py-2.5 sm:grid-cols-3">
      <div>
        <p className="font-medium">{goods || t("rules.scope.all")}</p>
        <p className="text-muted">
          {pricelist}
          {products !== null && ` · ${t("importPreview.reaches", { count: products })}`}
        </p>
      </div>
      <Terms change={change} />
      <Paid change={change} />
    </li>
  );
}

export function RuleChanges({ report }: { report: ImportReport }): ReactNode {
  const t = useTranslations("admin.importPreview");
  return (["removed", "updated", "created"] as const).map((outcome) => {
    const changes = report.ruleChanges.filter((change) => change.outcome === outcome);
    const count = report.ruleCounts[outcome];
    return (
      count > 0 && (
        <Panel
          key={outcome}
          title={t(`rules.${outcome}`, { count })}
          aside={<span className="text-sm text-muted">{t("buyerPays")}</span>}
        >
          <ShortList
            total={count}
            rows={changes.map((change, index) => (
              <Rule key={index} change={change} />
            ))}
          />
        </Panel>
      )
    );
  });
}
