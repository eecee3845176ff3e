import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { excerpt, type SeoFields } from "@/modules/goods/catalog/seo-values";
import { CheckField, TextField } from "../form/fields";

export interface SearchPreviewProps extends SeoFields {
  title: string;
  /** The page's whole address, if it has one yet. */
  url?: string | null;
  siteName: string;
}

export function SearchPreview({
  title,
  seoTitle,
  seoDescription,
  noindex,
  url,
  siteName,
}: SearchPreviewProps): ReactNode {
  const t = useTranslations("admin.seo");
  return (
    <figure
      aria-label={t("preview")}
      className="rounded-control border border-line bg-surface p-3 text-sm wrap-anywhere"
    >
      {noindex ? (
        <p className="text-muted">{t("hidden")}</p>
      ) : (
        <>
          <p className="truncate text-xs text-muted">{decodeURI(url ?? "").replace(/^https?:\/\//, "")}</p>
          <p className="text-lg leading-snug text-[#1a0dab]">
            {excerpt(seoTitle || `${title} · ${siteName}`, 60)}
          </p>
          <p className="mt-0.5 text-muted">{excerpt(seoDescription)}</p>
        </>
      )}
    </figure>
  );
}

export type SearchAddress = Pick<SearchPreviewProps, "url" | "siteName">;

/** For a product or a category. `description` is what shows while it has none for search engines. */
export function SearchPanel({
  values,
  description,
  ...address
}: SearchAddress & { values: SeoFields & { name: string }; description: string }): ReactNode {
  const t = useTranslations("admin.seo");
  return (
    <Panel title={t("title")} className="space-y-4">
      <SearchPreview
        {...address}
        {...values}
        title={values.name}
        seoDescription={values.seoDescription || description}
      />
      <TextField path="seoTitle" label={t("seoTitle")} />
      <TextField path="seoDescription" label={t("seoDescription")} rows={2} />
      <CheckField path="noindex" label={t("noindex")} />
    </Panel>
  );
}
