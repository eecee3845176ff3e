import { RichTextMenu, type RichtextField } from "@puckeditor/core";
import { Link2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Image } from "@/components/ui/image";
import type { Target } from "@/modules/website/editing/browse";
import { safeLink } from "@/modules/website/documents/links";
import { SITE_VALUES } from "@/modules/website/documents/site-values";
import { LinkInput } from "../content/link-input";
import { MediaChooser } from "../content/media-chooser";
import { Picker } from "../kit/picker";
import type { PageMeta } from "@/modules/website/documents/document";
import { SearchPreview } from "../seo/search-preview";
import { useEditor, usePuckState } from "./context";

export interface ControlProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
}

export function ImageControl({ label, value, onChange }: ControlProps<number | null>): ReactNode {
  const t = useTranslations("admin.editor");
  const picture = useEditor().draft.data.pictures[value ?? 0];
  const [isChoosing, setChoosing] = useState(false);
  return (
    <div role="group" aria-label={label}>
      <p className="mb-1.5 text-sm font-medium">{label}</p>
      {picture && (
        <Image
          picture={picture}
          alt={picture.alt}
          sizes="280px"
          className="mb-2 aspect-2/1 w-full rounded-control border border-line object-cover"
        />
      )}
      <div className="flex gap-2">
        <Button type="button" tone="secondary" onClick={() => setChoosing(true)}>
          {t(value ? "changePicture" : "choosePicture")}
        </Button>
        {value && (
          <Button type="button" tone="quiet" onClick={() => onChange(null)}>
            {t("removePicture")}
          </Button>
        )}
      </div>
      {isChoosing && <MediaChooser onClose={() => setChoosing(false)} onChoose={({ id }) => onChange(id)} />}
    </div>
  );
}

export function LinkControl({ label, value, onChange }: ControlProps<string | undefined>): ReactNode {
  const t = useTranslations("admin.editor");
  const { siteId } = useEditor().page;
  return (
    <Field label={label} error={value && !safeLink(value) ? t("badLink") : undefined}>
      {(control) => (
        <LinkInput control={control} siteId={siteId} value={value ?? ""} onChange={(url) => onChange(url)} />
      )}
    </Field>
  );
}

export function RecordControl({
  kind,
  label,
  value,
  onChange,
}: ControlProps<number | null> & { kind: "product" | "category" | "section" }): ReactNode {
  const t = useTranslations("admin.editor");
  const source = `target:${kind}:${useEditor().page.siteId}` as const;
  const [known, setKnown] = useState<Target | undefined>();
  useEffect(() => {
    if (!value) return;
    fetch(`/admin/api/search?kind=${source}&id=${value}`)
      .then((response) => response.json() as Promise<Target[]>)
      .then(
        ([target]) => setKnown(target ?? { id: value, label: t("unavailable"), detail: "" }),
        () => {},
      );
  }, [source, value, t]);
  return (
    <Field label={label}>
      {(control) => (
        <Picker
          kind={source}
          control={control}
          shown={known?.id === value ? known?.label : undefined}
          placeholder={t(`any.${kind}`)}
          onPick={({ id }) => onChange(id)}
          onClear={() => onChange(null)}
        />
      )}
    </Field>
  );
}

export function PageSearchPreview(): ReactNode {
  const { liveUrl, siteName, page } = useEditor();
  const { title, seoTitle, description, noindex } = usePuckState(
    (puck) => puck.appState.data.root.props,
  ) as PageMeta;
  const shownTitle = seoTitle || (page.path === "/" ? siteName : "");
  return (
    <SearchPreview
      title={title}
      siteName={siteName}
      url={liveUrl}
      seoTitle={shownTitle}
      seoDescription={description}
      noindex={noindex || page.audience !== "public"}
    />
  );
}

type MenuProps = ComponentProps<NonNullable<RichtextField["renderMenu"]>>;

/** The controls for what the server's sanitiser keeps, plus links and the site's own values. */
export function TextMenu({ editor, isInline }: MenuProps & { isInline?: boolean }): ReactNode {
  const t = useTranslations("admin");
  function editLink(): void {
    const typed = prompt(t("richText.linkAddress"), editor?.getAttributes("link").href ?? "");
    const href = safeLink(typed ?? "");
    const chain = editor?.chain().focus().extendMarkRange("link");
    if (typed !== null) (href ? chain?.setLink({ href }) : chain?.unsetLink())?.run();
  }
  return (
    <RichTextMenu>
      <RichTextMenu.Group>
        <RichTextMenu.HeadingSelect />
        <RichTextMenu.ListSelect />
        <RichTextMenu.Bold />
        <RichTextMenu.Italic />
        <RichTextMenu.Control icon={<Link2 size={16} />} title={t("richText.link")} onClick={editLink} />
      </RichTextMenu.Group>
      {!isInline && (
        <select
          aria-label={t("editor.insertValue")}
          value=""
          onChange={({ target }) => editor?.chain().focus().insertContent(`{{${target.value}}}`).run()}
          className="w-18 shrink-0 text-sm"
        >
          <option value="">{t("editor.insert")}</option>
          {SITE_VALUES.map((name) => (
            <option key={name} value={name}>
              {t(`editor.values.${name}`)}
            </option>
          ))}
        </select>
      )}
    </RichTextMenu>
  );
}
