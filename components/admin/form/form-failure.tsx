import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { FailureNotice } from "../kit/failure-notice";
import type { RecordForm } from "./use-record-form";

/** Says that a save failed, and takes the user to the field at fault or else to this notice. */
export function FormFailure({ form }: { form: RecordForm }): ReactNode {
  const t = useTranslations("admin.form");
  const { failure } = form;
  const notice = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const field = notice.current
      ?.closest("form, [role=dialog]")
      ?.querySelector<HTMLElement>("[aria-invalid=true]");
    if (failure) (field ?? notice.current)?.focus();
  }, [failure]);
  if (!failure) return null;
  return (
    <div ref={notice} tabIndex={-1} className="mb-4 outline-none">
      <FailureNotice
        failure={failure.code === "REQUIRED" ? { ...failure, message: t("fillIn") } : failure}
        title={t("notSaved")}
      >
        {failure.code === "EDIT_CONFLICT" && (
          <>
            <Button type="button" tone="secondary" size="small" onClick={form.discard}>
              {t("takeTheirs")}
            </Button>
            <Button
              type="button"
              tone="secondary"
              size="small"
              disabled={!form.submitOnTop}
              onClick={form.submitOnTop}
            >
              {t("keepMine")}
            </Button>
          </>
        )}
      </FailureNotice>
    </div>
  );
}
