"use client";

import { CircleUserRound, LogOut, Menu, Store } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Link } from "@/components/ui/link";
import type { Permission } from "@/platform/access/access";
import { Drawer } from "../kit/drawer";
import { ToastProvider } from "../kit/toasts";
import type { AddonPlace } from "../navigation";
import { Palette } from "./palette";
import { Sidebar, SIDEBAR_ENTRY } from "./sidebar";

export interface ShellProps {
  shopName: string;
  userName: string;
  permissions: Permission[];
  addonPlaces: AddonPlace[];
  onSignOut: () => Promise<void>;
  children: ReactNode;
}

export function Shell({
  shopName,
  userName,
  permissions,
  addonPlaces,
  onSignOut,
  children,
}: ShellProps): ReactNode {
  const t = useTranslations("admin.frame");
  const path = usePathname();
  // Remembering where it was opened closes the phone's menu as soon as a link has been followed.
  const [menuOpenAt, setMenuOpenAt] = useState<string | null>(null);
  if (menuOpenAt !== null && menuOpenAt !== path) setMenuOpenAt(null);
  // The page editor needs the whole window.
  if (path.startsWith("/admin/editor/")) return <ToastProvider>{children}</ToastProvider>;
  const quiet = `${SIDEBAR_ENTRY} text-muted hover:bg-surface/60 hover:text-ink`;
  const menu = (
    <>
      <Sidebar permissions={permissions} addonPlaces={addonPlaces} />
      <div className="mt-auto space-y-0.5 pt-6">
        <a href="/" className={quiet}>
          <Store aria-hidden className="size-4" /> {t("viewShop")}
        </a>
        <Link href="/admin/profile" className={quiet}>
          <CircleUserRound aria-hidden className="size-4 shrink-0" />{" "}
          <span className="truncate">{userName}</span>
        </Link>
        <form action={onSignOut}>
          <button className={quiet}>
            <LogOut aria-hidden className="size-4" /> {t("signOut")}
          </button>
        </form>
      </div>
    </>
  );
  return (
    <ToastProvider>
      <a
        href="#content"
        className="absolute start-2 top-2 z-50 rounded-control bg-surface px-4 py-3 font-medium not-focus:sr-only"
      >
        {t("skip")}
      </a>
      <header className="sticky top-0 z-30 flex h-14 items-center gap-2 bg-brand-strong px-2 text-on-brand lg:gap-0 lg:px-0">
        <button
          aria-label={t("menu")}
          onClick={() => setMenuOpenAt(path)}
          className="grid size-11 shrink-0 place-items-center outline-on-brand lg:hidden"
        >
          <Menu aria-hidden className="size-5" />
        </button>
        <Link
          href="/admin"
          className="w-60 shrink-0 truncate px-5 font-semibold outline-on-brand max-lg:hidden"
        >
          {shopName}
        </Link>
        <Palette permissions={permissions} />
      </header>
      <div className="flex">
        <aside className="sticky top-14 flex h-[calc(100dvh-3.5rem)] w-60 shrink-0 flex-col overflow-y-auto bg-sunken p-3 max-lg:hidden">
          {menu}
        </aside>
        <main id="content" className="mx-auto w-full max-w-6xl min-w-0 px-4 pt-5 pb-28 sm:px-8 sm:pt-7">
          {children}
        </main>
      </div>
      {menuOpenAt && (
        <Drawer title={shopName} onClose={() => setMenuOpenAt(null)}>
          {menu}
        </Drawer>
      )}
    </ToastProvider>
  );
}
