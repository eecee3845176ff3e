import type { ReactNode } from "react";
import { PricelistQuestion } from "@/components/admin/imports/pricelist-question";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { ImportFailure } from "@/modules/transfer/imports/failure";
import { MAPPABLE_KINDS } from "@/modules/transfer/imports/mapping";
import { settlerOf } from "@/modules/transfer/imports/questions";
import type { ReadOptions } from "@/modules/transfer/imports/read-options";
import type { RunRecord } from "@/modules/transfer/imports/run-record";
import { formatDay } from "@/platform/calendar/days";
import { describeProblem } from "@/platform/language/i18n";
import { readNumber } from "@/platform/tables/cells";
import { DATE_ORDERS, readDate } from "@/platform/tables/dates";
import { previewImport } from "../_actions/integrations";
import type { Screen } from "../_lib/admin-page";
import { RunReadingForm } from "./reading";

const MAX_EXAMPLES = 8;

interface Answer {
  label: string;
  /** What the answer would do to the shop. */
  effect?: string;
  options: ReadOptions;
}

/** For a question that one press can answer. Numbers and dates are offered by what the doubtful cell would mean. */
function answersTo({ t, visit }: Screen, { code, params }: ImportFailure): Answer[] {
  const value = String(params?.value ?? "");
  const choices = Array.isArray(params?.choices) ? params.choices : [];
  switch (code) {
    case "AMBIGUOUS_KIND":
      return MAPPABLE_KINDS.filter((kind) => choices.includes(kind)).map((kind) => ({
        label: t(`imports.kinds.${kind}`),
        effect: t(`imports.effects.${kind}`),
        options: { kind },
      }));
    case "AMBIGUOUS_SHEET":
    case "AMBIGUOUS_SHEET_PRICES":
    case "NO_SUCH_SHEET":
      return choices.map((sheet) => ({ label: sheet, options: { sheets: [sheet] } }));
    case "AMBIGUOUS_GOODS":
      return [{ label: t("imports.forAllProducts"), options: { allProducts: true } }];
    case "AMBIGUOUS_NUMBER":
      return ([".", ","] as const).flatMap((decimalMark) => {
        const number = readNumber(value, decimalMark);
        if (!number) return [];
        const format = new Intl.NumberFormat(visit.language, {
          useGrouping: false,
          maximumFractionDigits: 9,
        });
        const label = t("imports.itMeans", { value: format.format(number as `${number}`) });
        return [{ label, options: { decimalMark } }];
      });
    case "AMBIGUOUS_DATE":
      return DATE_ORDERS.flatMap((dateOrder) => {
        const day = readDate(value, dateOrder);
        return day
          ? [
              {
                label: t("imports.itMeans", { value: formatDay(day, visit.language) }),
                options: { dateOrder },
              },
            ]
          : [];
      });
    default:
      return [];
  }
}

interface FailureProps {
  screen: Screen;
  run: RunRecord;
  failure: ImportFailure;
  /** Whether the file is still there, to be read again. */
  canRetry?: boolean;
}

/** Why a file was not read. If that is a question, it comes with its answers. */
export function Failure({ screen, run, failure, canRetry }: FailureProps): ReactNode {
  const { t, visit } = screen;
  const answers = canRetry ? answersTo(screen, failure) : [];
  const text = describeProblem(failure, visit.language);
  const examples = (failure.columns ?? [])
    .slice(0, MAX_EXAMPLES)
    .map(({ heading, example }) => `${heading}: ${example.slice(0, 30)}`);
  const form = canRetry && <RunReadingForm screen={screen} run={run} />;
  const asksName = canRetry && failure.code === "AMBIGUOUS_PRICELIST";
  if (answers.length === 0 && !asksName)
    return (
      <>
        <Notice tone={settlerOf(failure) ? "caution" : "danger"}>{text}</Notice>
        {form && <Panel title={t("imports.reading")}>{form}</Panel>}
      </>
    );
  return (
    <>
      <Panel title={t("imports.question")}>
        <p className="wrap-anywhere">{text}</p>
        {examples.length > 0 && (
          <p className="mt-2 text-sm wrap-anywhere text-muted">
            {t("imports.firstRow", { cells: examples.join(" · ") })}
          </p>
        )}
        {asksName && <PricelistQuestion preview={previewImport.bind(null, run.id)} />}
        <ul className="mt-4 grid gap-3 empty:hidden">
          {answers.map(({ label, effect, options }) => (
            <li key={JSON.stringify(options)} className="flex flex-wrap items-center gap-x-4 gap-y-1">
              <ActionButton label={label} action={previewImport.bind(null, run.id, options)} />
              {effect && <span className="text-sm text-muted">{effect}</span>}
            </li>
          ))}
        </ul>
      </Panel>
      <Panel className="py-2 sm:py-2">
        <Disclosure label={t("imports.reading")}>
          <div className="pb-4">{form}</div>
        </Disclosure>
      </Panel>
    </>
  );
}
