"use client";

import { useTranslations } from "next-intl";
import type { KeyboardEvent, MouseEvent, ReactNode } from "react";
import { buttonClasses } from "@/components/ui/button";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import type { MediaRecord, MediaUse } from "@/modules/website/library/media-library";
import { TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { useRecordForm, type SaveAction } from "../form/use-record-form";

const USE_PATHS = { page: "/admin/pages/", product: "/admin/products/", category: "/admin/categories/" };
const NUDGES: Record<string, [number, number]> = {
  ArrowLeft: [-5, 0],
  ArrowRight: [5, 0],
  ArrowUp: [0, -5],
  ArrowDown: [0, 5],
};

export interface MediaDrawerProps {
  media: MediaRecord;
  uses: MediaUse[];
  save: SaveAction;
  closeHref: string;
}

export function MediaDrawer({ media, uses, save, closeHref }: MediaDrawerProps): ReactNode {
  const t = useTranslations("admin.media");
  const { filename, alt, focalX, focalY, picture, version } = media;
  const form = useRecordForm({
    initial: { filename, alt, focalX, focalY },
    version,
    save,
    done: t("saved"),
    onSaved: () => closeHref,
  });
  const { focalX: x, focalY: y } = form.values;
  function focusOn(...point: [number, number]): void {
    point.forEach((percent, axis) =>
      form.set(axis === 0 ? "focalX" : "focalY", Math.min(100, Math.max(0, Math.round(percent)))),
    );
  }
  function click({ currentTarget, clientX, clientY, detail }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect();
    if (detail > 0)
      focusOn(((clientX - box.left) / box.width) * 100, ((clientY - box.top) / box.height) * 100);
  }
  function nudge(event: KeyboardEvent): void {
    const step = NUDGES[event.key];
    if (!step) return;
    event.preventDefault();
    focusOn(x + step[0], y + step[1]);
  }
  return (
    <RecordDrawer form={form} title={filename} closeHref={closeHref}>
      {picture && (
        <div className="text-center">
          <button
            type="button"
            aria-label={t("focal", { x, y })}
            onClick={click}
            onKeyDown={nudge}
            className="relative cursor-crosshair!"
          >
            <Image picture={picture} alt="" sizes="480px" className="max-h-72 w-auto rounded-control" />
            <span
              style={{ left: `${x}%`, top: `${y}%` }}
              className="absolute size-6 -translate-1/2 rounded-full border-2 border-white bg-black/30 ring-2 ring-black/50"
            />
          </button>
          <p className="text-sm text-muted">{t("focalHint")}</p>
        </div>
      )}
      {picture && <TextField path="alt" label={t("alt")} hint={t("altHint")} />}
      <TextField path="filename" label={t("filename")} />
      <Panel title={t("usedIn")}>
        {uses.length === 0 && <p className="text-sm text-muted">{t("unused")}</p>}
        <ul className="space-y-1.5 text-sm">
          {uses.map(({ kind, id, name }) => (
            <li key={`${kind} ${id}`}>
              <span className="text-muted">{t(`uses.${kind}`)}</span>{" "}
              {name && (
                <Link href={kind === "theme" ? "/admin/theme" : USE_PATHS[kind] + id} className="link">
                  {name}
                </Link>
              )}
            </li>
          ))}
        </ul>
      </Panel>
      <Panel
        title={t("address")}
        aside={
          <a href={media.url} target="_blank" className={buttonClasses({ tone: "secondary", size: "small" })}>
            {t("download")}
          </a>
        }
      >
        <p className="font-mono text-sm break-all select-all">{media.url}</p>
      </Panel>
    </RecordDrawer>
  );
}
