import { SlidersHorizontal } from "lucide-react";
import { useTranslations } from "next-intl";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { shownColumns, toggleColumn } from "./columns";
import { DateFields } from "./date-fields";
import { SavedViewFields } from "./saved-views";
import type { GroupChoice, Heading, View } from "./types";
import type { ListAddress } from "./use-list-address";

export interface ViewMenuProps {
  view: View;
  address: ListAddress;
  headings: Heading[];
  groupChoices: GroupChoice[];
  dateLabel: string;
}

function GroupField({ groupChoices, address }: Pick<ViewMenuProps, "groupChoices" | "address">): ReactNode {
  const t = useTranslations("admin.list");
  return (
    <Field label={t("groupBy")}>
      {(control) => (
        <select
          {...control}
          value={address.query.by ?? ""}
          onChange={(event) => address.show({ by: event.target.value || undefined, in: undefined })}
        >
          <option value="">{t("noGrouping")}</option>
          {groupChoices.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

function ColumnFields({ headings, address }: Pick<ViewMenuProps, "headings" | "address">): ReactNode {
  const t = useTranslations("admin.list");
  const shown = shownColumns(headings, address.columns);
  return (
    <fieldset>
      <legend className="mb-0.5 text-sm font-medium">{t("columns")}</legend>
      <div className="grid grid-cols-2 gap-x-2">
        {headings.slice(1).map((heading) => (
          <label key={heading.key} className="flex min-h-control items-center gap-2 text-sm wrap-anywhere">
            <input
              type="checkbox"
              checked={shown.includes(heading)}
              onChange={() => address.chooseColumns(toggleColumn(headings, address.columns, heading.key))}
              className="size-4 shrink-0 accent-brand"
            />
            {heading.label}
          </label>
        ))}
      </div>
      {shown.some(({ isMinor }) => isMinor) && (
        <p className="text-xs text-muted md:hidden">{t("minorColumns")}</p>
      )}
    </fieldset>
  );
}

/** One button holds the dates, grouping, columns and saved views, so that a list that uses none stays plain. */
export function ViewMenu({ view, address, headings, groupChoices, dateLabel }: ViewMenuProps): ReactNode {
  const t = useTranslations("admin.list");
  return (
    <Popover.Root>
      <Popover.Trigger asChild>
        <Button tone="secondary" aria-label={t("view")} className="max-sm:px-3.5">
          <SlidersHorizontal aria-hidden className="size-4" />
          <span className="max-sm:hidden">{t("view")}</span>
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          align="end"
          sideOffset={4}
          collisionPadding={8}
          aria-label={t("view")}
          className="z-30 max-h-(--radix-popover-content-available-height) w-88 max-w-[calc(100vw-1rem)] space-y-4 overflow-y-auto rounded-card border border-line bg-surface p-4 shadow-xl"
        >
          {view.dates && <DateFields label={dateLabel} dates={view.dates} address={address} />}
          {groupChoices.length > 0 && <GroupField groupChoices={groupChoices} address={address} />}
          {headings.length > 1 && <ColumnFields headings={headings} address={address} />}
          <SavedViewFields address={address} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
