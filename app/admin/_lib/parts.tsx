import type { ReactNode } from "react";
import { getLocale } from "next-intl/server";
import type { Choice } from "@/components/admin/form/fields";
import { ActionButton } from "@/components/admin/kit/action-button";
import { History } from "@/components/admin/kit/history";
import type { Filter } from "@/components/admin/list/types";
import { ButtonLink } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { hasMailServer } from "@/modules/base/mail/outbox";
import { isTopicModel } from "@/modules/base/mail/threads";
import { pricelistChoices } from "@/modules/goods/pricing/browse";
import { recordHistory } from "@/modules/office/history/history";
import { describeProblem } from "@/platform/language/i18n";
import { kindNamed } from "@/platform/records/registry";
import { addonLabel } from "@/platform/records/labels";
import type { Screen } from "./admin-page";
import { Conversation } from "./conversation";

/** The record's conversation, if its kind has one, and its tracked changes. */
export async function historyOf(
  { actor, id }: Pick<Screen, "actor" | "id">,
  model: string,
): Promise<ReactNode> {
  if (!id) return null;
  const entries = await recordHistory(actor, model, id);
  const language = await getLocale();
  const fields = entries.flatMap((entry) => entry.fields.map(({ name }) => name));
  const labels = Object.fromEntries(
    fields.map((field) => [field, addonLabel(kindNamed(model), language, field)]),
  );
  return (
    <div className="space-y-4">
      {isTopicModel(model) && <Conversation actor={actor} topic={{ model, id }} />}
      <History entries={entries} addonLabels={labels} />
    </div>
  );
}

export interface Deletion {
  name: string;
  /** The consequence of deleting the record. */
  warning: string;
  action: (id: number) => Promise<Outcome<void>>;
  list: string;
}

export function deleteButton({ t, id }: Screen, { name, warning, action, list }: Deletion): ReactNode {
  const confirm = { title: t("kit.deleteTitle", { name }), text: warning };
  return (
    id && (
      <ActionButton
        label={t("kit.delete")}
        tone="danger"
        action={action.bind(null, id)}
        confirm={confirm}
        done={t("kit.deleted", { name })}
        thenGoTo={list}
      />
    )
  );
}

export function filter<Value extends string>(
  name: string,
  label: string,
  values: readonly Value[],
  labelOf: (value: Value) => string,
): Filter {
  return { name, label, options: values.map((value) => ({ value, label: labelOf(value) })) };
}

export async function pricelistOptions({ actor }: Screen): Promise<Choice<number>[]> {
  return (await pricelistChoices(actor)).map(({ id, name }) => ({ value: id, label: name }));
}

export function currencyOptions(
  { visit }: Screen,
  codes: string[] = Intl.supportedValuesOf("currency"),
): Choice<string>[] {
  const names = new Intl.DisplayNames(visit.language, { type: "currency" });
  return codes.map((code) => ({ value: code, label: `${code} · ${names.of(code)}` }));
}

/** Warns that no mail server is set up. Null once there is one. */
export async function mailServerNotice({ t }: Screen): Promise<ReactNode> {
  if (await hasMailServer()) return null;
  return (
    <Notice tone="caution">
      <p>{describeProblem({ code: "MISSING_SMTP" })}</p>
      <ButtonLink href="/admin/mail" tone="secondary" size="small" className="mt-2">
        {t("fixes.MISSING_SMTP")}
      </ButtonLink>
    </Notice>
  );
}
