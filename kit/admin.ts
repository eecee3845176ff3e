// The interface for an add-on's part of the back office.
import type { ComponentType } from "react";
import type { Permission } from "@/platform/access";
import type { SlotViews, AddonViewProps } from "./shop";

export { PageHeader } from "@/components/admin/kit/page-header";
export { DataList } from "@/components/admin/list/data-list";
export { Badge } from "@/components/ui/badge";
export { Button, ButtonLink } from "@/components/ui/button";
export { Notice } from "@/components/ui/notice";
export { Panel } from "@/components/ui/panel";

export interface AdminSlots {
  dashboard: object;
  order: { id: number };
  customer: { id: number };
  product: { id: number };
}

export interface AdminScreen {
  /** One step below /admin/apps/<add-on>/. */
  path: string;
  access: Permission | "staff";
  /** The key of a message, for the menu. */
  title: string;
  View: ComponentType<AddonViewProps & { query: Record<string, string | undefined> }>;
}

export interface AdminViews {
  screens?: AdminScreen[];
  slots?: SlotViews<AdminSlots>;
}
