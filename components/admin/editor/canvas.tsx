import { useTranslations } from "next-intl";
import type { ComponentType, ReactNode } from "react";
import { PageTop } from "@/components/blocks/page-top";
import { Band } from "@/components/blocks/parts";
import { BlockView } from "@/components/blocks/render";
import { specOf } from "@/modules/website/documents/blocks";
import {
  type Block,
  fieldsOfBlock,
  mapProps,
  type PageMeta,
  type Props,
} from "@/modules/website/documents/document";
import { useEditor, usePuckState } from "./context";

/** Puck hands text over as editable elements and slots as components. The rest is the public page's own view. */
export function CanvasBlock({ type, props }: { type: string; props: Props & { id: string } }): ReactNode {
  const { page, blockActions, draft, addonViews } = useEditor();
  const { id } = props;
  const stored = usePuckState((puck) =>
    puck.selectedItem?.props.id === id || !puck.getSelectorForId(id) ? null : puck.getItemById(id),
  ) as Block | null;
  const leadId = usePuckState((puck) => puck.appState.data.content[0]?.props.id as string | undefined);
  // Blank text is left out as it is for visitors, except in the selected block, where it may be about to be typed.
  const blanks = new Set(
    stored ? fieldsOfBlock(stored).flatMap(({ key, value }) => (value ? [] : [key])) : [],
  );
  const ready = mapProps(props, specOf(type) ?? {}, id, (value, { kind }, key) => {
    if (kind !== "slot") return (kind === "line" || kind === "text") && blanks.has(key) ? "" : value;
    const Slot = value as ComponentType<{ minEmptyHeight: number }>;
    return <Slot minEmptyHeight={140} />;
  });
  return (
    <BlockView
      type={type}
      props={ready}
      setting={{
        data: draft.data,
        actions: blockActions,
        pageId: page.id,
        leadId,
        addonViews,
        isEditing: true,
      }}
    />
  );
}

export function UnknownBlock({ type }: { type: string }): ReactNode {
  const t = useTranslations("admin.editor");
  return (
    <Band>
      <p className="rounded-card border border-dashed border-edge p-6 text-center text-muted">
        {t("unknownBlock", { type })}
      </p>
    </Band>
  );
}

export function CanvasPage({ meta, children }: { meta: PageMeta; children: ReactNode }): ReactNode {
  const t = useTranslations("admin.editor");
  const { page, theme, draft } = useEditor();
  const first = usePuckState((puck) => puck.appState.data.content[0]?.type);
  return (
    <div
      style={theme}
      className="grid min-h-dvh grid-cols-1 grid-rows-[auto_1fr] bg-canvas pb-10 font-sans text-ink [--spacing-control:2.75rem] [--text-control:1rem]"
    >
      <div>
        <PageTop
          kind={page.kind}
          meta={meta}
          hasHero={first === "hero"}
          picture={draft.data.pictures[meta.image ?? 0]}
        />
        {!first && <p className="p-10 text-center text-lg text-muted">{t("empty")}</p>}
      </div>
      {children}
    </div>
  );
}
