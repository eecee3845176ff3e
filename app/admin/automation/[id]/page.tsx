import type { ReactNode } from "react";
import { AutomationForm } from "@/components/admin/automation/rule-form";
import { ButtonLink } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { ruleLog, type RuleOutcome, tryRule } from "@/modules/office/automation/fire";
import { automationRules } from "@/modules/office/automation/rules";
import type { AutomationFields } from "@/modules/office/automation/shapes";
import { recentSubjects } from "@/modules/office/automation/subjects";
import { colleaguesFor } from "@/modules/office/conversations/people";
import { builtInTemplate, RULE_TEMPLATES } from "@/modules/base/mail/built-in-templates";
import { templateNames } from "@/modules/base/mail/edit-templates";
import { isTopicModel } from "@/modules/base/mail/threads";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { ruleKinds } from "@/app/admin/automation/rule-kinds";
import { byId, patched } from "@/platform/values/collections";
import { describeProblem } from "@/platform/language/i18n";
import type { Stored } from "@/platform/records/records";
import { isRefusal, orRefusal } from "@/platform/errors/refusal";
import { kindNamed, recordHref } from "@/platform/records/registry";
import { removeAutomation, saveAutomation } from "../../_actions/mail";
import { adminPage, type Screen } from "../../_lib/admin-page";
import { deleteButton } from "../../_lib/parts";
import { templateLabel } from "../../_lib/template-names";
import { ruleLabel } from "../rule-label";

function outcomeText(
  { t, visit }: Screen,
  { outcome, detail: { results = [], problem } }: RuleOutcome,
): string {
  const said = results
    .filter((result) => result !== "done")
    .map((result) => t(`automation.results.${result}`));
  return [t(`automation.outcomes.${outcome}`), ...said, problem && describeProblem(problem, visit.language)]
    .filter(Boolean)
    .join(" ");
}

/** The newest records of the rule's kind, each a link that tries the rule on it. */
async function trial(screen: Screen, rule: Stored<AutomationFields>): Promise<ReactNode> {
  const { actor, t, query, visit } = screen;
  const tried = query.try ? await orRefusal(tryRule(actor, rule.id, { recordId: query.try })) : null;
  return (
    <Panel title={t("automation.try")}>
      <p className="mb-3 text-sm text-muted">{t("automation.tryText")}</p>
      <div className="flex flex-wrap gap-2">
        {(await recentSubjects(actor, rule.model)).map(({ id, title }) => (
          <ButtonLink
            key={id}
            href={`/admin/automation/${rule.id}?try=${id}`}
            scroll={false}
            size="small"
            tone={String(id) === query.try ? "primary" : "secondary"}
          >
            {title.slice(0, 30)}
          </ButtonLink>
        ))}
      </div>
      <div role="status">
        {tried && (
          <Notice
            className="mt-3"
            tone={
              isRefusal(tried) || tried.outcome === "failed"
                ? "danger"
                : tried.outcome === "done"
                  ? "success"
                  : "info"
            }
          >
            {isRefusal(tried)
              ? describeProblem(tried.problems[0], visit.language)
              : outcomeText(screen, tried)}{" "}
            {t("automation.nothingChanged")}
          </Notice>
        )}
      </div>
    </Panel>
  );
}

async function runLog(screen: Screen, { id, model }: Stored<AutomationFields>): Promise<ReactNode> {
  const { actor, t } = screen;
  const runs = await ruleLog(actor, id);
  return (
    <Panel title={t("automation.log")}>
      {runs.length === 0 && <p className="text-sm text-muted">{t("automation.noRuns")}</p>}
      {runs.map((run) => (
        <p key={run.id} className="flex flex-wrap gap-x-3 border-t border-line py-2 text-sm">
          <span className="text-muted">
            <When at={run.createdAt} withTime />
          </span>
          {isTopicModel(model) ? (
            <Link href={recordHref(kindNamed(model), run.recordId)} className="underline">
              #{run.recordId}
            </Link>
          ) : (
            `#${run.recordId}`
          )}
          <span className={classes(run.outcome === "failed" && "text-danger")}>
            {outcomeText(screen, run)}
          </span>
        </p>
      ))}
    </Panel>
  );
}

export default adminPage("settings", async (screen) => {
  const { actor, t, id } = screen;
  const rule = id ? await automationRules.get(actor, id) : null;
  const templates = (await templateNames(actor)).filter(
    ({ name }) => !builtInTemplate(name) || RULE_TEMPLATES.some((one) => one === name),
  );
  const staff = byId([...(await colleaguesFor("order")), ...(await colleaguesFor("page"))]);
  return (
    <AutomationForm
      initial={patched(automationRules.blank, rule ? { ...rule, name: ruleLabel(t, rule.name) } : {})}
      version={rule?.version}
      save={saveAutomation.bind(null, id)}
      choices={{
        kinds: await ruleKinds(screen),
        templates: templates.map(({ name }) => ({ value: name, label: templateLabel(t, name) })),
        staff: [...staff.values()].map((user) => ({ value: user.id, label: user.name })),
        webhooks: (await webhooks.list(actor, { limit: 100 })).items.map((hook) => ({
          value: hook.id,
          label: hook.name || hook.url,
        })),
      }}
      actions={deleteButton(screen, {
        name: ruleLabel(t, rule?.name ?? ""),
        warning: t("automation.deleteWarning"),
        action: removeAutomation,
        list: "/admin/automation",
      })}
      footer={
        rule && (
          <div className="space-y-4">
            {await trial(screen, rule)}
            {await runLog(screen, rule)}
          </div>
        )
      }
    />
  );
});
