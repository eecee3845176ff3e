"use client";

import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import type { PageRecord } from "@/modules/website/pages/page-store";
import type { Match } from "@/modules/office/palette/look-up";
import { SelectField, TextField, TimeField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm, type SaveAction } from "../form/use-record-form";
import { Picker } from "../kit/picker";

export interface PageSettingsProps extends RecordFormProps<
  Pick<PageRecord, "path" | "audience" | "roles" | "customerIds">
> {
  title: string;
  back: string;
  /** Null for someone who may not see who the customers are. */
  customers: Match[] | null;
  /** The schedule and the preview link. */
  aside: ReactNode;
  children: ReactNode;
}

export function PageSettings({
  initial,
  version,
  save,
  customers,
  children,
  ...page
}: PageSettingsProps): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ initial, version, save, done: t("pages.settingsSaved") });
  const { path, audience, roles, customerIds } = form.values;
  const [picked, setPicked] = useState<Match[]>([]);
  const nameOf = (id: number): string =>
    [...(customers ?? []), ...picked].find((match) => match.id === id)?.label ?? "–";
  function addCustomer(match: Match): void {
    setPicked([...picked, match]);
    form.set("customerIds", [...new Set([...customerIds, match.id])]);
  }
  return (
    <RecordPage {...page} form={form}>
      <Panel className="space-y-4">
        {path !== null && <TextField path="path" label={t("pages.path")} hint={t("pages.pathHint")} />}
        <SelectField
          path="audience"
          label={t("pages.audience")}
          choices={(["public", "signedIn", "chosen"] as const).map((value) => ({
            value,
            label: t(`pages.audiences.${value}`),
          }))}
        />
        {audience === "chosen" && (
          <>
            {(["sales", "customer"] as const).map((role) => (
              <label key={role} className="flex items-center gap-2.5 text-sm font-medium">
                <input
                  type="checkbox"
                  checked={roles.includes(role)}
                  onChange={({ target }) =>
                    form.set(
                      "roles",
                      target.checked ? [...roles, role] : roles.filter((other) => other !== role),
                    )
                  }
                  className="size-4 accent-brand"
                />
                {t(`pages.roles.${role}`)}
              </label>
            ))}
            {customers ? (
              <Field label={t("pages.customers")} hint={t("pages.editorsSee")}>
                {(control) => (
                  <Picker
                    kind="customer"
                    control={control}
                    placeholder={t("orders.findCustomer")}
                    onPick={addCustomer}
                  />
                )}
              </Field>
            ) : (
              <p className="text-sm text-muted">
                {t("pages.customersByAdmin", { count: customerIds.length })}
              </p>
            )}
            <div className="flex flex-wrap gap-1.5">
              {customers &&
                customerIds.map((id) => (
                  <Button
                    key={id}
                    type="button"
                    tone="secondary"
                    size="small"
                    aria-label={t("pricelists.removeCountry", { name: nameOf(id) })}
                    onClick={() =>
                      form.set(
                        "customerIds",
                        customerIds.filter((other) => other !== id),
                      )
                    }
                  >
                    {nameOf(id)} <X aria-hidden className="size-3.5" />
                  </Button>
                ))}
            </div>
          </>
        )}
      </Panel>
      {children}
    </RecordPage>
  );
}

export function ScheduleDrawer({
  page,
  save,
}: {
  page: Pick<PageRecord, "id" | "version" | "publishAt" | "unpublishAt">;
  save: SaveAction<PageRecord>;
}): ReactNode {
  const t = useTranslations("admin.pages");
  const { id, version, ...initial } = page;
  const closeHref = `/admin/pages/${id}`;
  const form = useRecordForm({
    initial,
    version,
    save,
    done: (saved) => t((saved.publishAt ?? saved.unpublishAt) ? "scheduled" : "unscheduled"),
    onSaved: () => closeHref,
  });
  return (
    <RecordDrawer form={form} title={t("schedule")} closeHref={closeHref}>
      <TimeField path="publishAt" label={t("publishAt")} hint={t("publishAtHint")} />
      <TimeField path="unpublishAt" label={t("unpublishAt")} hint={t("clearHint")} />
    </RecordDrawer>
  );
}
