import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { Messages } from "@/messages";
import type { QuoteStage } from "@/modules/selling/quotes/record";
import { HISTORY_LENGTH, type HistoryEntry } from "@/modules/office/history/history";

type FieldName = keyof Messages["admin"]["history"]["fields"];

const COMPANY_STAGES = ["applied", "approved", "rejected"];
const SHOWN_AT_FIRST = 6;
const LONGEST_VALUE = 80;

function FieldChange({ name, before, after }: HistoryEntry["fields"][number]): ReactNode {
  const t = useTranslations("admin");
  const stage = useTranslations("quotes.states");
  if (!t.has(`history.fields.${name as FieldName}`)) return null;
  const word = (value: unknown): string | null => {
    if (value === null || value === "") return t("history.nothing");
    if (typeof value === "boolean" || name === "paidAt") return t(value ? "history.yes" : "history.no");
    if (name === "state" && !COMPANY_STAGES.includes(String(value)))
      return t(`orders.stage.${value as "pending"}`);
    if (name === "quoteState") return stage(value as QuoteStage);
    if (name === "state" && COMPANY_STAGES.includes(String(value)))
      return t(`companies.states.${value as "applied"}`);
    if (name === "quantityRule") {
      const { min, step, max } = value as Record<string, string | null>;
      return t("history.limits", { min: min ?? "–", step: step ?? "–", max: max ?? "–" });
    }
    if (name === "lines") {
      return (value as Record<string, string>[]).map((line) => `${line.quantity} × ${line.name}`).join(", ");
    }
    const isReadable =
      typeof value !== "object" && !/^(description|password|audience|siteId|\w+At|\w*[iI]mageId)$/.test(name);
    return isReadable ? String(value) : null;
  };
  const from = word(before);
  const to = word(after);
  const label = t(`history.fields.${name as FieldName}`);
  // Documents are only ever appended, so the new ones are at the end of the list.
  if (name === "invoices")
    return (
      <li>{`${label}: ${String(after)
        .slice(String(before ?? "").length)
        .replace(/^, /, "")}`}</li>
    );
  if (name === "paidAt" && !after) return <li>{t("history.unpaidAgain")}</li>;
  if (["shipments", "paidAt", "liveAt"].includes(name)) return <li>{label}</li>;
  const fits =
    from !== null && to !== null && from !== to && from.length <= LONGEST_VALUE && to.length <= LONGEST_VALUE;
  return <li>{fits ? t("history.fromTo", { label, from, to }) : t("history.changed", { label })}</li>;
}

/** A field of an add-on's record, whose values mean nothing to the core and are shown as they are. */
function AddonFieldChange({
  label,
  before,
  after,
}: {
  label: string;
  before: unknown;
  after: unknown;
}): ReactNode {
  const t = useTranslations("admin.history");
  const word = (value: unknown): string => {
    if (typeof value === "boolean") return t(value ? "yes" : "no");
    return String(value ?? "") || t("nothing");
  };
  const fits = [before, after].every(
    (value) => !(value instanceof Object) && word(value).length <= LONGEST_VALUE,
  );
  return (
    <li>{fits ? t("fromTo", { label, from: word(before), to: word(after) }) : t("changed", { label })}</li>
  );
}

/** By field, for a record of an add-on's kind. */
type AddonLabels = Record<string, string | undefined>;

function Entry({ entry, addonLabels }: { entry: HistoryEntry; addonLabels: AddonLabels }): ReactNode {
  const t = useTranslations("admin.history");
  const who = t("who", { kind: entry.actorKind, name: entry.actorName ?? t("erased") });
  return (
    <li className="relative border-s border-line ps-4 pb-4 text-sm last:border-transparent last:pb-0">
      <span className="absolute -start-[4.5px] top-1.5 size-2 rounded-full bg-edge" />
      <p className="flex flex-wrap justify-between gap-x-4">
        <span className="font-medium">{t(entry.action, { who, part: entry.part ?? "none" })}</span>
        <span className="text-muted">
          <When at={entry.at} withTime />
        </span>
      </p>
      <ul className="text-muted">
        {entry.fields.map((field) => {
          const label = addonLabels[field.name];
          return label ? (
            <AddonFieldChange key={field.name} label={label} {...field} />
          ) : (
            <FieldChange key={field.name} {...field} />
          );
        })}
      </ul>
    </li>
  );
}

/** Who changed what on a record. */
export function History({
  entries,
  addonLabels = {},
}: {
  entries: HistoryEntry[];
  addonLabels?: AddonLabels;
}): ReactNode {
  const t = useTranslations("admin.history");
  if (entries.length === 0) return null;
  const list = (some: HistoryEntry[]): ReactNode => (
    <ol>
      {some.map((entry) => (
        <Entry key={entry.id} entry={entry} addonLabels={addonLabels} />
      ))}
    </ol>
  );
  return (
    <Panel title={t("title")}>
      {list(entries.slice(0, SHOWN_AT_FIRST))}
      {entries.length > SHOWN_AT_FIRST && (
        <Disclosure label={t("earlier")}>
          {list(entries.slice(SHOWN_AT_FIRST))}
          {entries.length === HISTORY_LENGTH && (
            <p className="mt-3 text-sm text-muted">{t("latestOnly", { count: HISTORY_LENGTH })}</p>
          )}
        </Disclosure>
      )}
    </Panel>
  );
}
