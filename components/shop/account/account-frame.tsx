import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";

const TABS = {
  orders: "/my",
  quotes: "/my/quotes",
  statement: "/my/statement",
  messages: "/my/messages",
  lists: "/my/lists",
  company: "/my/company",
  addresses: "/my/addresses",
  profile: "/my/profile",
};

export type AccountTab = keyof typeof TABS;

export interface AccountFrameProps {
  name: string;
  /** One of ours, or the address of an add-on's. */
  tab: string;
  addonTabs: { href: string; label: string }[];
  onSignOut: () => Promise<void>;
  children: ReactNode;
}

export function AccountFrame({ name, tab, addonTabs, onSignOut, children }: AccountFrameProps): ReactNode {
  const t = useTranslations("account");
  const tabs = (Object.keys(TABS) as AccountTab[]).map((key) => ({
    key: String(key),
    href: TABS[key],
    label: t(`tabs.${key}`),
  }));
  tabs.splice(1, 0, ...addonTabs.map((one) => ({ ...one, key: one.href })));
  return (
    <div className="page-width max-w-4xl pt-8 lg:pt-12">
      <div className="flex items-center justify-between gap-4">
        <h1 className="min-w-0 font-display text-3xl tracking-tight sm:text-4xl">{t("hello", { name })}</h1>
        <form action={onSignOut} className="shrink-0">
          <Button tone="secondary">{t("signOut")}</Button>
        </form>
      </div>
      <nav
        aria-label={t("title")}
        className="mt-4 mb-8 flex flex-wrap gap-x-6 border-b border-line text-sm font-medium sm:gap-x-8"
      >
        {tabs.map(({ key, href, label }) => (
          <Link
            key={key}
            href={href}
            aria-current={key === tab ? "page" : undefined}
            className={classes(
              "flex min-h-12 shrink-0 items-center border-b-2 -outline-offset-2",
              key === tab ? "border-brand" : "border-transparent text-muted hover:text-ink",
            )}
          >
            {label}
          </Link>
        ))}
      </nav>
      {children}
    </div>
  );
}
