import { CircleCheck, CircleDashed } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import type { Outcome } from "@/components/ui/failure";
import { Panel } from "@/components/ui/panel";
import type { ChecklistItem, SetupStep } from "@/modules/setup/demo/checklist";
import { ActionButton } from "../kit/action-button";

const LINKS = {
  name: "/admin/settings",
  seller: "/admin/settings#seller",
  tax: "/admin/taxes/standard",
  product: "/admin/products/new",
  delivery: "/admin/delivery?edit=new",
  bank: "/admin/settings#bank",
  legal: "/admin/legal",
  mail: "/admin/mail",
};

export interface ChecklistProps {
  steps: ChecklistItem[];
  onSkip: (step: SetupStep) => Promise<Outcome<unknown>>;
  onRemoveDemo: () => Promise<Outcome<unknown>>;
}

export function Checklist({ steps, onSkip, onRemoveDemo }: ChecklistProps): ReactNode {
  const t = useTranslations("admin.checklist");
  const done = steps.filter(({ isDone }) => isDone).length;
  if (done === steps.length) return null;
  return (
    <Panel
      title={t("title")}
      aside={<p className="text-sm text-muted">{t("progress", { done, total: steps.length })}</p>}
    >
      <ul className="-my-2 divide-y divide-line text-sm">
        {steps.map(({ step, isDone, canSkip }) => (
          <li key={step} className="flex min-h-12 flex-wrap items-center justify-end gap-x-3 py-1.5">
            {isDone ? (
              <CircleCheck role="img" aria-label={t("done")} className="size-5 shrink-0 text-brand" />
            ) : (
              <CircleDashed aria-hidden className="size-5 shrink-0 text-edge" />
            )}
            <p className="min-w-32 flex-1">
              <span className={classes("me-2 font-medium", isDone && "text-muted line-through")}>
                {t(`${step}.title`)}
              </span>
              {!isDone && <span className="text-muted max-md:hidden">{t(`${step}.text`)}</span>}
            </p>
            <div className="flex items-center gap-2">
              {step === "product" && !isDone && (
                <ButtonLink
                  href="/admin/imports"
                  tone="quiet"
                  size="small"
                  className="shrink-0 max-sm:hidden"
                >
                  {t("product.import")}
                </ButtonLink>
              )}
              {canSkip && !isDone && (
                <ActionButton
                  label={t("skip")}
                  tone="quiet"
                  size="small"
                  action={onSkip.bind(null, step)}
                  className="shrink-0"
                />
              )}
              {step === "demo" ? (
                <ActionButton
                  label={t("demo.action")}
                  size="small"
                  tone="danger"
                  action={onRemoveDemo}
                  done={t("demo.removed")}
                  confirm={{ title: t("demo.confirmTitle"), text: t("demo.confirmText") }}
                  className="shrink-0"
                />
              ) : (
                !isDone && (
                  <ButtonLink href={LINKS[step]} tone="secondary" size="small" className="shrink-0">
                    {t(`${step}.action`)}
                  </ButtonLink>
                )
              )}
            </div>
          </li>
        ))}
      </ul>
    </Panel>
  );
}
