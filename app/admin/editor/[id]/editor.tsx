"use client";

import type { ComponentProps, ReactNode } from "react";
import { blocksViews } from "@/addons/generated/blocks";
import { PageEditor } from "@/components/admin/editor/page-editor";

/** The add-ons' views are functions, which only a client component can hand to the editor. */
export function Editor(props: Omit<ComponentProps<typeof PageEditor>, "addonViews">): ReactNode {
  return <PageEditor {...props} addonViews={blocksViews} />;
}
