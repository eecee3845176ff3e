// The interface for an add-on's part of the back office.
import type { LucideIcon } from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { Permission } from "@/platform/access/access";
import type { AddonViewProps, SlotViews } from "./shop";

export { type DrawerField, SpecDrawer } from "@/components/admin/form/spec-form";
export { ActionButton } from "@/components/admin/kit/action-button";
export { Drawer } from "@/components/admin/kit/drawer";
export { PlainTable } from "@/components/admin/kit/plain-table";
export { Named } from "@/components/admin/list/cells";
export { EmptyState } from "@/components/ui/empty-state";
export { Link } from "@/components/ui/link";
export { withQuery } from "@/components/ui/query";
export { When } from "@/components/ui/when";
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

export interface AdminScreenProps extends AddonViewProps {
  query: Record<string, string | undefined>;
  /** One of the manifest's `actions` with its first arguments given, for a button or a form to call. */
  act<Value = unknown>(name: string, ...first: unknown[]): (...rest: unknown[]) => Promise<Outcome<Value>>;
  /** The conversation and history of a record of one of the manifest's `kinds`. */
  historyOf(kind: string, id: number): Promise<ReactNode>;
}

export interface AdminScreen {
  /** One step below /admin/apps/<add-on>/. */
  path: string;
  access: Permission | "staff";
  /** The key of a message, for the menu. */
  title: string;
  icon?: LucideIcon;
  /** False for a screen that is reached from another. */
  isInMenu?: boolean;
  View: ComponentType<AdminScreenProps>;
}

export interface AdminViews {
  screens?: AdminScreen[];
  slots?: SlotViews<AdminSlots>;
}
