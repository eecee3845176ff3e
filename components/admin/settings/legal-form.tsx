"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { LegalSettings } from "@/modules/base/sites/legal";
import { LEGAL_KINDS, type LegalKind } from "@/modules/base/sites/legal-kinds";
import type { PageChoice } from "@/modules/website/legal/drafts";
import { CheckField, SelectField, TextField, useBound } from "../form/fields";
import { type RecordFormProps, RecordPage } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { ActionButton } from "../kit/action-button";

export interface LegalFormProps extends RecordFormProps<LegalSettings, unknown> {
  pages: PageChoice[];
  createDrafts: () => Promise<Outcome<unknown>>;
}

function isReadable(page: PageChoice | undefined): boolean {
  return page !== undefined && page.published && page.audience === "public";
}

/** Days are typed as text. What is not a whole number is sent as it is, for the server to refuse. */
function legalInput(changed: Partial<LegalSettings>): object {
  const days = (typed: unknown): unknown => (/^\s*\d+\s*$/.test(String(typed)) ? Number(typed) : typed);
  return { ...changed, withdrawalDays: days(changed.withdrawalDays), transitDays: days(changed.transitDays) };
}

function PageField({ kind, pages }: { kind: LegalKind; pages: PageChoice[] }): ReactNode {
  const t = useTranslations("admin");
  const path = `${kind}PageId`;
  const { value } = useBound<number | null>(path);
  const chosen = pages.find(({ id }) => id === value);
  return (
    <div>
      <SelectField
        path={path}
        label={t(`legal.kinds.${kind}`)}
        choices={[
          { value: null, label: t("kit.none") },
          ...pages.map((page) => ({ value: page.id, label: `${page.title} (${page.path})` })),
        ]}
      />
      {chosen && (
        <p className="mt-1 text-sm">
          {!isReadable(chosen) && (
            <span className="text-caution">
              {t(chosen.published ? "legal.notPublic" : "legal.notPublished")}{" "}
            </span>
          )}
          <Link href={`/admin/editor/${chosen.id}`} className="inline-block link py-1">
            {t("legal.edit", { title: chosen.title })}
          </Link>
        </p>
      )}
    </div>
  );
}

export function LegalForm({
  initial,
  version,
  save,
  pages,
  createDrafts,
  ...page
}: LegalFormProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ initial, version, save, toInput: legalInput, done: t("legal.saved") });
  const { values } = form;
  const hasPage = (kind: LegalKind): boolean =>
    isReadable(pages.find(({ id }) => id === values[`${kind}PageId`]));
  const isAnyMissing = LEGAL_KINDS.some((kind) => initial[`${kind}PageId`] === null);
  return (
    <RecordPage {...page} form={form} title={t("places.legal")}>
      <Panel title={t("legal.pages")} className="space-y-4">
        <p className="text-sm text-muted">{t("legal.pagesHint")}</p>
        <div className="grid gap-4 sm:grid-cols-2">
          {LEGAL_KINDS.map((kind) => (
            <PageField key={kind} kind={kind} pages={pages} />
          ))}
        </div>
        {isAnyMissing && (
          <div className="space-y-2 border-t border-line pt-4">
            <ActionButton
              label={t("legal.createDrafts")}
              action={createDrafts}
              done={t("legal.draftsCreated")}
              disabled={form.isDirty}
            />
            <p className="text-sm text-muted">
              {t(form.isDirty ? "legal.saveFirst" : "legal.createDraftsHint")}
            </p>
          </div>
        )}
      </Panel>
      <Panel title={t("legal.checkout")} className="space-y-3">
        <CheckField
          path="asksAcceptance"
          label={t("legal.asksAcceptance")}
          hint={t("legal.asksAcceptanceHint")}
        />
        {values.asksAcceptance && !hasPage("terms") && (
          <Notice tone="caution">{t("legal.needsTerms")}</Notice>
        )}
      </Panel>
      <Panel title={t("legal.withdrawal")} className="space-y-4">
        <CheckField
          path="offersWithdrawal"
          label={t("legal.offersWithdrawal")}
          hint={t("legal.offersWithdrawalHint")}
        />
        {values.offersWithdrawal && (
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField
              path="withdrawalDays"
              inputMode="numeric"
              label={t("legal.withdrawalDays")}
              hint={t("legal.withdrawalDaysHint")}
            />
            <TextField
              path="transitDays"
              inputMode="numeric"
              label={t("legal.transitDays")}
              hint={t("legal.transitDaysHint")}
            />
          </div>
        )}
      </Panel>
      <Panel title={t("legal.prices")} className="space-y-3">
        <CheckField
          path="showsBasePrices"
          label={t("legal.showsBasePrices")}
          hint={t("legal.showsBasePricesHint")}
        />
        <CheckField
          path="showsPriceNote"
          label={t("legal.showsPriceNote")}
          hint={t("legal.showsPriceNoteHint")}
        />
        {values.showsPriceNote && !hasPage("delivery") && (
          <Notice tone="caution">{t("legal.needsDelivery")}</Notice>
        )}
      </Panel>
    </RecordPage>
  );
}
