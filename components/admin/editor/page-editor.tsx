"use client";

import { type Data, Puck } from "@puckeditor/core";
import { useMessages, useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { useIsInBrowser } from "@/components/ui/when";
import type { BlockData } from "@/modules/website/rendering/block-data";
import { registerBlocks } from "@/modules/website/documents/blocks";
import type { PageDocument } from "@/modules/website/documents/document";
import type { Samples } from "@/modules/website/editing/samples";
import { EditorContext, type EditorSetup } from "./context";
import { EditorBar } from "./editor-bar";
import { puckConfig } from "./puck-config";
import { useDraft } from "./use-draft";
import { useNamedControls } from "./use-named-controls";
import "@puckeditor/core/no-external.css";

const OVERRIDES = { header: EditorBar };

export function PageEditor({
  data,
  samples,
  ...setup
}: EditorSetup & { data: BlockData; samples: Samples }): ReactNode {
  const t = useTranslations("admin.editor");
  const { blocks, admin } = useMessages();
  // Publishing refreshes the surrounding page. Keep the document that the editor opened with.
  const [opened] = useState(setup.page);
  // Register the add-ons' blocks in the browser only: the server has registered them already.
  useState(() => typeof window !== "undefined" && registerBlocks(setup.addonBlocks));
  const draft = useDraft(opened, data);
  const [config] = useState(() => puckConfig(opened, blocks, samples, setup.addonBlocks));
  const [viewports] = useState(() => [
    { width: 375, height: "auto" as const, icon: "Smartphone", label: t("phone") },
    { width: 1280, height: "auto" as const, icon: "Monitor", label: t("desktop") },
  ]);
  useNamedControls();
  if (!useIsInBrowser()) return null;
  return (
    <EditorContext value={{ ...setup, draft }}>
      <main className="page-editor">
        <Puck
          config={config}
          data={opened.content as Data}
          onChange={(changed) => draft.change(changed as unknown as PageDocument)}
          overrides={OVERRIDES}
          viewports={viewports}
          dictionary={admin.puck}
        />
      </main>
    </EditorContext>
  );
}
