"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { pictureUrl, type Picture } from "@/modules/base/media/picture";
import { contrast, FONTS, RADII, themeVariables, type Theme } from "@/modules/base/sites/theme";
import { SelectField, useBound } from "../form/fields";
import { ImagesField } from "../form/images-field";
import { RecordPage, type RecordFormProps } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";

export type ThemeValues = Omit<Theme, "logoId" | "faviconId"> & {
  logo: Picture | null;
  favicon: Picture | null;
};

const READABLE = 4.5;

function ColourField({ path, label }: { path: string; label: string }): ReactNode {
  const { value, error, set } = useBound<string>(path);
  return (
    <Field label={label} error={error}>
      {(control) => (
        <input
          {...control}
          type="color"
          value={value}
          onChange={(event) => set(event.target.value)}
          className={`${control.className} cursor-pointer p-1!`}
        />
      )}
    </Field>
  );
}

/** The real site at half size, with the unsaved theme laid over its own. */
function ThemePreview({ values, siteId }: { values: ThemeValues; siteId: number }): ReactNode {
  const t = useTranslations("admin.theme");
  const frame = useRef<HTMLIFrameElement>(null);
  const [loads, setLoads] = useState(0);
  useEffect(() => {
    const page = frame.current?.contentDocument;
    if (!page?.body) return;
    const rules = Object.entries(themeVariables(values)).map(
      ([name, value]) => `${name === "colorScheme" ? "color-scheme" : name}:${value}`,
    );
    page.documentElement.setAttribute("style", rules.join(";"));
    const brand = page.querySelector<HTMLElement>("[data-brand]");
    const logo =
      values.logo &&
      Object.assign(page.createElement("img"), {
        src: pictureUrl(values.logo, 512),
        alt: "",
        className: "h-10 w-auto",
      });
    brand?.replaceChildren(logo ?? brand.dataset.brand ?? "");
  }, [values, loads]);
  return (
    <div className="relative h-[34rem] overflow-hidden rounded-card border border-line bg-surface xl:sticky xl:top-20">
      <iframe
        ref={frame}
        src={`/?previewSite=${siteId}`}
        title={t("preview")}
        onLoad={() => setLoads(loads + 1)}
        className="absolute start-0 top-0 size-[200%] origin-top-left scale-50"
      />
    </div>
  );
}

export function ThemeForm({
  initial,
  version,
  save,
  siteId,
  ...page
}: RecordFormProps<ThemeValues, unknown> & { siteId: number }): ReactNode {
  const t = useTranslations("admin.theme");
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: ({ logo, favicon, ...fields }) => ({
      ...fields,
      logoId: logo && logo.id,
      faviconId: favicon && favicon.id,
    }),
    done: t("saved"),
  });
  const { brand, background, text } = form.values;
  const fonts = (Object.keys(FONTS) as Theme["bodyFont"][]).map((value) => ({
    value,
    label: t(`fonts.${value}`),
  }));
  const aside = (
    <>
      <Panel className="space-y-4">
        <div className="grid grid-cols-3 gap-2">
          {(["brand", "background", "text"] as const).map((path) => (
            <ColourField key={path} path={path} label={t(path)} />
          ))}
        </div>
        {Math.min(contrast(text, background), contrast(brand, background)) < READABLE && (
          <Notice tone="caution">{t("lowContrast")}</Notice>
        )}
        <SelectField path="headingFont" label={t("headingFont")} choices={fonts} />
        <SelectField path="bodyFont" label={t("bodyFont")} choices={fonts} />
        <SelectField
          path="radius"
          label={t("radius")}
          choices={(Object.keys(RADII) as Theme["radius"][]).map((value) => ({
            value,
            label: t(`radii.${value}`),
          }))}
        />
      </Panel>
      {(["logo", "favicon"] as const).map((path) => (
        <Panel key={path} title={t(path)}>
          <ImagesField path={path} errorPath={`${path}Id`} single />
        </Panel>
      ))}
    </>
  );
  return (
    <RecordPage {...page} form={form} title={t("title")} aside={aside}>
      <ThemePreview values={form.values} siteId={siteId} />
    </RecordPage>
  );
}
