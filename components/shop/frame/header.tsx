"use client";

import { ShoppingBag, UserRound, Zap } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import type { MenuEntry } from "@/modules/website/menus/menus";
import type { Picture } from "@/modules/base/media/picture";
import { Menu } from "./menu";
import { SearchBox } from "./search-box";

const ACCOUNT_LINKS = { guest: "/login", customer: "/my", staff: "/admin" };
const TOOL = "flex min-h-11 min-w-11 items-center justify-center gap-2 text-sm font-medium hover:text-brand";

export interface HeaderProps {
  name: string;
  logo: Picture | null;
  menu: MenuEntry[];
  searchAction: string;
  languages: ReactNode;
  /** The count is blank for an empty cart. */
  cart: { count: string; label: string };
  visitor: keyof typeof ACCOUNT_LINKS;
  /** Shown at the end of the menu. */
  children: ReactNode;
}

export function Header({
  name,
  logo,
  menu,
  searchAction,
  languages,
  cart,
  visitor,
  children,
}: HeaderProps): ReactNode {
  const t = useTranslations("frame");
  return (
    <header className="border-b border-line bg-canvas">
      <div className="page-width flex flex-wrap items-center gap-x-4 pt-3 md:gap-x-6 md:pt-5">
        <Link
          href="/"
          data-brand={name}
          className="flex min-h-11 min-w-0 flex-1 items-center font-display text-xl font-medium tracking-tight text-brand sm:text-2xl"
        >
          {logo ? (
            <Image
              picture={logo}
              alt={name}
              sizes="256px"
              loading="eager"
              className="h-10 w-auto object-contain"
            />
          ) : (
            name
          )}
        </Link>
        <SearchBox action={searchAction} label={t("search")} buttonLabel={t("searchButton")} />
        {languages}
        <Link href={ACCOUNT_LINKS[visitor]} className={`${TOOL} max-sm:-me-4`}>
          <UserRound aria-hidden className="size-5" />
          <span className="max-sm:sr-only">{t(`account.${visitor}`)}</span>
        </Link>
        <Link href="/shop/cart" aria-label={cart.label} className={TOOL}>
          <ShoppingBag aria-hidden className="size-5" />
          <span className="max-sm:hidden">{t("cart")}</span>
          <span className="grid h-5 min-w-5 place-items-center rounded-full bg-brand px-1 text-xs text-on-brand tabular-nums empty:hidden">
            {cart.count}
          </span>
        </Link>
      </div>
      <nav
        aria-label={t("mainMenu")}
        className="page-width flex [scrollbar-width:none] gap-6 overflow-x-auto py-1 text-sm md:gap-8"
      >
        <Menu entries={menu} />
        <Link
          href="/shop/quick-order"
          rel="nofollow"
          className="ms-auto flex min-h-11 shrink-0 items-center gap-1.5 font-medium text-brand hover:underline"
        >
          <Zap aria-hidden className="size-4" /> {t("quickOrder")}
        </Link>
        {children}
      </nav>
    </header>
  );
}
