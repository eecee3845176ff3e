"use client";

import { ArrowDown, ArrowUp, GripVertical, IndentDecrease, IndentIncrease, Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { CONTROL } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import type { MenuItem, Menus } from "@/modules/website/menus/menus";
import { GroupError, useBound } from "../form/fields";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useFormFields, useRecordForm } from "../form/use-record-form";
import { IconButton } from "../kit/icon-button";
import { LinkInput } from "./link-input";
import { moveItem, neighbourOf } from "./move-item";

function MenuEditor({ name, siteId }: { name: keyof Menus; siteId: number }): ReactNode {
  const t = useTranslations("admin.menus");
  const { errors } = useFormFields();
  const { value: items, set } = useBound<MenuItem[]>(name);
  const [drag, setDrag] = useState<{ from: number; over: number } | null>(null);
  const change = (index: number, fields: Partial<MenuItem>): void =>
    set(items.map((item, place) => (place === index ? { ...item, ...fields } : item)));
  return (
    <Panel title={t(name)} className="space-y-3">
      <p className="text-sm text-muted">{t(`${name}Hint`)}</p>
      <ul aria-label={t(name)}>
        {items.map((item, index) => {
          const { label, url, isNested } = item;
          const error = errors[`${name}.${index}.label`] ?? errors[`${name}.${index}.url`];
          const step = (icon: typeof ArrowUp, direction: 1 | -1): ReactNode => {
            const to = neighbourOf(items, index, direction);
            return (
              <IconButton
                icon={icon}
                label={t(direction < 0 ? "up" : "down", { label })}
                disabled={to === null}
                onClick={() => set(moveItem(items, index, to ?? index))}
              />
            );
          };
          return (
            <li
              key={index}
              onDragOver={(event) => {
                if (drag) event.preventDefault();
                if (drag && drag.over !== index) setDrag({ ...drag, over: index });
              }}
              onDrop={() => drag && set(moveItem(items, drag.from, index))}
              className={classes(
                "flex flex-wrap items-center gap-1 border-y-2 border-transparent py-0.5",
                isNested && "ps-8",
                drag?.from === index && "opacity-40",
                drag?.over === index && (index < drag.from ? "border-t-brand" : "border-b-brand"),
              )}
            >
              <span
                draggable
                title={t("drag")}
                onDragStart={(event) => (
                  event.dataTransfer.setDragImage(
                    event.currentTarget.parentElement ?? event.currentTarget,
                    0,
                    0,
                  ),
                  setDrag({ from: index, over: index })
                )}
                onDragEnd={() => setDrag(null)}
                className="cursor-grab p-1 text-muted"
              >
                <GripVertical aria-hidden className="size-4" />
              </span>
              <div className="w-36 grow sm:grow-0">
                <input
                  aria-label={t("label")}
                  aria-invalid={errors[`${name}.${index}.label`] ? true : undefined}
                  placeholder={t("label")}
                  value={label}
                  onChange={(event) => change(index, { label: event.target.value })}
                  className={CONTROL}
                />
              </div>
              <div className="min-w-48 flex-1">
                <LinkInput
                  siteId={siteId}
                  value={url}
                  control={{
                    className: CONTROL,
                    "aria-label": t("link", { label }),
                    "aria-invalid": errors[`${name}.${index}.url`] ? true : undefined,
                  }}
                  onChange={(next, picked) => change(index, { url: next, label: label || (picked ?? "") })}
                />
              </div>
              <span className="flex">
                {step(ArrowUp, -1)}
                {step(ArrowDown, 1)}
                <IconButton
                  icon={isNested ? IndentDecrease : IndentIncrease}
                  label={t(isNested ? "unnest" : "nest", { label })}
                  disabled={index === 0 && !isNested}
                  onClick={() => change(index, { isNested: !isNested })}
                />
                <IconButton
                  icon={Trash2}
                  label={t("remove", { label })}
                  onClick={() => set(items.toSpliced(index, 1))}
                />
              </span>
              {error && <p className="basis-full ps-7 text-sm text-danger">{error}</p>}
            </li>
          );
        })}
      </ul>
      <GroupError path={name} />
      <Button
        type="button"
        tone="secondary"
        onClick={() => set([...items, { label: "", url: "", isNested: false }])}
      >
        <Plus aria-hidden className="size-4" /> {t("add")}
      </Button>
    </Panel>
  );
}

export function MenusForm({
  initial,
  version,
  save,
  siteId,
  ...page
}: RecordFormProps<Menus, unknown> & { siteId: number }): ReactNode {
  const t = useTranslations("admin");
  const form = useRecordForm({ initial, version, save, done: t("menus.saved") });
  return (
    <RecordPage {...page} form={form} title={t("places.menus")}>
      <MenuEditor name="header" siteId={siteId} />
      <MenuEditor name="footer" siteId={siteId} />
    </RecordPage>
  );
}
