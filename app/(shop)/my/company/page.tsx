import { Building } from "lucide-react";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { ownInvites, ownTeam } from "@/modules/office/accounts/team";
import { type Actor, customerIdOf } from "@/platform/access/access";
import { Decimal, decimal, type DecimalSource } from "@/platform/numbers/decimal";
import { formatMoney } from "@/platform/language/format";
import { moneyText } from "@/platform/numbers/money";
import { changeTeam, invite, replyToInvite } from "../../_actions/trade";
import { accountFields } from "../../_lib/account-fields";
import { accountMetadata } from "../../_lib/private-title";
import { accountPage } from "../_lib/account-page";

export const generateMetadata = accountMetadata("title");

async function Outsider({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [t, invites] = await Promise.all([getTranslations("company"), ownInvites(actor)]);
  if (invites.length === 0) {
    return (
      <EmptyState icon={Building} title={t("noneTitle")} text={t("applyText")}>
        <ButtonLink href="/shop/apply">{t("applyTitle")}</ButtonLink>
      </EmptyState>
    );
  }
  return invites.map(({ id, company }) => (
    <Panel key={id} title={t("inviteTitle", { name: company.name })} className="mb-4">
      <p className="text-sm text-muted">{t("inviteText")}</p>
      <div className="mt-4 flex gap-2">
        <PlainForm action={replyToInvite} hidden={{ id: String(id), yes: "1" }} submit={t("join")} />
        <PlainForm
          action={replyToInvite}
          hidden={{ id: String(id) }}
          submit={t("decline")}
          tone="secondary"
        />
      </div>
    </Panel>
  ));
}

export default accountPage("company", async (visit) => {
  const [t, team, fields] = await Promise.all([getTranslations("company"), ownTeam(visit), accountFields()]);
  if (!team) return <Outsider actor={visit.actor} />;
  const { currency } = visit.shop;
  const money = (amount: DecimalSource): string =>
    formatMoney(moneyText(amount, currency), currency.code, visit.language);
  const { name, creditLimit, creditUsed: used, approvalAbove, isManager, members, invites } = team;
  const change = (edit: "promote" | "demote" | "remove" | "uninvite", id: number, who: string): ReactNode => (
    <PlainForm
      action={changeTeam}
      hidden={{ edit, id: String(id) }}
      submit={
        <>
          {t(edit)}
          <span className="sr-only"> {who}</span>
        </>
      }
      tone="quiet"
      size="small"
    />
  );
  const figures = creditLimit
    ? ([
        ["creditLimit", creditLimit],
        ["creditUsed", used],
        ["creditLeft", Decimal.max(0, decimal(creditLimit).minus(used))],
      ] as const)
    : [];
  return (
    <div className="grid items-start gap-4 md:grid-cols-2">
      <Panel title={name} className="md:col-span-2">
        <dl className="grid gap-4 not-empty:mb-4 sm:grid-cols-3">
          {figures.map(([label, amount]) => (
            <div key={label}>
              <dt className="text-sm text-muted">{t(label)}</dt>
              <dd className="text-xl font-semibold tabular-nums">{money(amount)}</dd>
            </div>
          ))}
        </dl>
        <p className="text-sm text-muted">
          {approvalAbove ? t("approvalRule", { amount: money(approvalAbove) }) : t("noApprovalRule")}
        </p>
      </Panel>
      <Panel title={t("people")} className="md:col-span-2">
        <ul className="-my-2 divide-y divide-line text-sm">
          {members.map((member) => (
            <li key={member.id} className="flex flex-wrap items-center gap-x-2 py-2.5">
              <p className="min-w-0 flex-1 max-sm:basis-full">
                <span className="font-medium">{member.name}</span>{" "}
                {member.isManager && <Badge tone="brand">{t("manager")}</Badge>}
                <span className="block text-muted">{member.email}</span>
              </p>
              {isManager && member.id !== customerIdOf(visit.actor) && (
                <>
                  {change(member.isManager ? "demote" : "promote", member.id, member.name)}
                  {change("remove", member.id, member.name)}
                </>
              )}
            </li>
          ))}
          {invites.map(({ id, email }) => (
            <li key={email} className="flex items-center gap-2 py-2.5">
              <p className="min-w-0 flex-1 text-muted">
                {email} <Badge>{t("isInvited")}</Badge>
              </p>
              {change("uninvite", id, email)}
            </li>
          ))}
        </ul>
      </Panel>
      {isManager && (
        <>
          <Panel title={t("inviteColleague")}>
            <PlainForm
              action={invite}
              fields={[fields.name, fields.email].map((field) => ({ ...field, autoComplete: "off" }))}
              submit={t("sendInvite")}
            />
          </Panel>
          <Panel title={t("approvals")}>
            <PlainForm
              action={changeTeam}
              hidden={{ edit: "threshold" }}
              fields={[
                {
                  name: "approvalAbove",
                  label: t("threshold"),
                  aside: currency.code,
                  hint: t("thresholdHint"),
                  autoComplete: "off",
                },
              ]}
              initial={{ approvalAbove: approvalAbove ?? "" }}
              submit={t("saveThreshold")}
              tone="secondary"
            />
          </Panel>
        </>
      )}
    </div>
  );
});
