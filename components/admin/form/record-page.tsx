import { useTranslations } from "next-intl";
import { type FormEvent, type ReactNode, useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { PageHeader, type PageHeaderProps } from "../kit/page-header";
import { FormFailure } from "./form-failure";
import { FormContext, type RecordForm, type SaveAction } from "./use-record-form";

export interface RecordPageProps extends PageHeaderProps {
  form: RecordForm;
  /** Status and organisation, in the narrow column. */
  aside?: ReactNode;
  /** Comes last: the record's history. */
  footer?: ReactNode;
  isWide?: boolean;
  /** In place of "Save". */
  submit?: string;
  children: ReactNode;
}

/** What a page hands to the form of one record. */
export interface RecordFormProps<Values, Saved = { id: number }> extends Pick<
  RecordPageProps,
  "text" | "badges" | "actions" | "footer"
> {
  initial: Values;
  /** Absent for a new record. */
  version?: number;
  save: SaveAction<Saved>;
}

/** Ignores submit events from drawers inside the form, which React bubbles up through their portals. */
export function submitOwn(form: RecordForm): (event: FormEvent) => void {
  return (event) => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    if (form.isDirty || form.isNew) form.submit();
  };
}

/** Every record of the back office: two columns, and one bar that saves them both. */
export function RecordPage({
  form,
  aside,
  footer,
  isWide,
  submit,
  children,
  ...header
}: RecordPageProps): ReactNode {
  const t = useTranslations("admin.form");
  const element = useRef<HTMLFormElement>(null);
  useEffect(() => {
    function listen(event: KeyboardEvent): void {
      if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      // Some fields hand over their text only when they are left.
      const focused = document.activeElement as HTMLElement | null;
      flushSync(() => focused?.blur());
      element.current?.requestSubmit();
      focused?.focus();
    }
    addEventListener("keydown", listen);
    return () => removeEventListener("keydown", listen);
  }, []);
  return (
    <FormContext value={form}>
      <form
        ref={element}
        onSubmit={submitOwn(form)}
        noValidate
        className={classes(!aside && !isWide && "mx-auto max-w-3xl")}
      >
        <PageHeader {...header} />
        <FormFailure form={form} />
        <div
          className={classes(
            "grid items-start gap-4",
            Boolean(aside) && "xl:grid-cols-[minmax(0,1fr)_19rem] xl:grid-rows-[auto_1fr]",
          )}
        >
          <div className="min-w-0 space-y-4">{children}</div>
          {aside && <div className="min-w-0 space-y-4 xl:row-span-2">{aside}</div>}
          <div className="min-w-0">{footer}</div>
        </div>
        {(form.isDirty || form.isNew) && (
          <div
            role="region"
            aria-label={t("unsaved")}
            className="fixed inset-x-0 bottom-0 z-20 flex items-center justify-end gap-2 border-t border-line bg-surface px-4 py-3 shadow-[0_-4px_16px_rgb(0_0_0/0.06)] sm:px-8 lg:start-60"
          >
            <p className="me-auto text-sm font-medium">{form.isDirty && t("unsaved")}</p>
            <Button type="button" tone="secondary" disabled={!form.isDirty} onClick={form.discard}>
              {t("discard")}
            </Button>
            <Button aria-disabled={form.isSaving}>
              {form.isSaving ? t("saving") : (submit ?? t("save"))}
            </Button>
          </div>
        )}
      </form>
    </FormContext>
  );
}

/** Actions work on the stored record, so they are unavailable until edits are saved or discarded. */
export function WhenSaved({ form, children }: { form: RecordForm; children: ReactNode }): ReactNode {
  return (
    <fieldset disabled={form.isDirty} inert={form.isDirty} className="contents disabled:[&>a]:opacity-50">
      {children}
    </fieldset>
  );
}
