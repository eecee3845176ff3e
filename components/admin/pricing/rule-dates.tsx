import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { When } from "@/components/ui/when";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";

export function RuleDates({ rule: { startsAt, endsAt } }: { rule: RuleDraft }): ReactNode {
  const t = useTranslations("admin.rules");
  if (!startsAt && !endsAt) return null;
  return (
    <span className="block text-muted">
      {t.rich(startsAt && endsAt ? "between" : startsAt ? "since" : "until", {
        start: () => startsAt && <When at={startsAt} />,
        end: () => endsAt && <When at={endsAt} />,
      })}
    </span>
  );
}
