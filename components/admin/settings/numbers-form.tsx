"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import {
  formatNumber,
  MAX_DIGITS,
  NUMBERED_KINDS,
  type NumberedKind,
  type NumberFormat,
  parsePattern,
} from "@/modules/base/numbering/pattern";
import type { Day } from "@/platform/calendar/days";
import { SelectField, TextField, useBound } from "../form/fields";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";

type SeriesValues = NumberFormat & { next: number | string };
type Values = Record<NumberedKind, SeriesValues>;

const PLACEHOLDERS = { number: "{number}", year: "{year}", yy: "{yy}", month: "{month}" };
const PADDINGS = Array.from({ length: MAX_DIGITS }, (_, index) => ({
  value: index + 1,
  label: String(index + 1),
}));

/** A series moves on while the page is open, so an untouched next number is sent only with a new pattern. */
function toInput(changed: Partial<Values>, before: Values): object {
  return Object.fromEntries(
    Object.entries(changed).map(([kind, { pattern, padding, next }]) => {
      const old = before[kind as NumberedKind];
      const isUntouched = parsePattern(pattern) === old.pattern && Number(next) === Number(old.next);
      return [kind, { pattern, padding, ...(!isUntouched && { next }) }];
    }),
  );
}

function preview({ pattern: typed, padding, next }: SeriesValues, today: Day): string | undefined {
  const pattern = parsePattern(typed);
  const isSerial = /^\d+$/.test(String(next).trim()) && Number(next) > 0 && Number(next) < 10 ** MAX_DIGITS;
  return pattern && isSerial ? formatNumber({ pattern, padding }, Number(next), today) : undefined;
}

function SeriesPanel({ kind, today }: { kind: NumberedKind; today: Day }): ReactNode {
  const t = useTranslations("admin.numbers");
  const { value } = useBound<SeriesValues>(kind);
  const next = (
    <p className="text-sm text-muted">
      {t("preview")}{" "}
      <output className="font-medium text-ink tabular-nums">{preview(value, today) ?? "–"}</output>
    </p>
  );
  return (
    <Panel title={t(`kinds.${kind}`)} aside={next}>
      <div
        role="group"
        aria-label={t(`kinds.${kind}`)}
        className="grid grid-cols-2 gap-4 sm:grid-cols-[5fr_2fr_4fr]"
      >
        <TextField path={`${kind}.pattern`} label={t("pattern")} className="col-span-2 sm:col-span-1" />
        <SelectField path={`${kind}.padding`} label={t("padding")} choices={PADDINGS} />
        <TextField path={`${kind}.next`} label={t("next")} inputMode="numeric" />
      </div>
      <p className="mt-3 text-sm text-muted">{t(`hints.${kind}`)}</p>
    </Panel>
  );
}

export function NumbersForm({
  today,
  ...record
}: RecordFormProps<Values, unknown> & { today: Day }): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ ...record, toInput, done: t("numbers.saved") });
  return (
    <RecordPage form={form} title={t("places.numbers")} text={t("numbers.text", PLACEHOLDERS)}>
      {NUMBERED_KINDS.map((kind) => (
        <SeriesPanel key={kind} kind={kind} today={today} />
      ))}
    </RecordPage>
  );
}
