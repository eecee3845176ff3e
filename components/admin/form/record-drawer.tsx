import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Drawer } from "../kit/drawer";
import { mayLeave } from "../kit/use-leave-guard";
import { FormFailure } from "./form-failure";
import { submitOwn } from "./record-page";
import { FormContext, type RecordForm } from "./use-record-form";

export interface RecordDrawerProps {
  form: RecordForm;
  title: string;
  /** The page underneath, which closing returns to. */
  closeHref: string;
  submit?: string;
  children: ReactNode;
}

/** The same form as `RecordPage`, for a short edit. The page decides from its address whether it is open. */
export function RecordDrawer({ form, title, closeHref, submit, children }: RecordDrawerProps): ReactNode {
  const t = useTranslations("admin.form");
  const router = useRouter();
  const id = useId();
  const close = (): void => {
    if (mayLeave()) router.push(closeHref, { scroll: false });
  };
  const footer = (
    <>
      <Button type="button" tone="secondary" onClick={close}>
        {t("cancel")}
      </Button>
      <Button form={id} disabled={!form.isDirty && !form.isNew} aria-disabled={form.isSaving}>
        {submit ?? t("save")}
      </Button>
    </>
  );
  return (
    <Drawer title={title} onClose={close} footer={footer}>
      <FormContext value={form}>
        <form id={id} onSubmit={submitOwn(form)} noValidate className="space-y-4">
          <FormFailure form={form} />
          {children}
        </form>
      </FormContext>
    </Drawer>
  );
}
