"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import type { LegalLink } from "@/modules/website/legal/pages";
import type { MenuEntry } from "@/modules/website/menus/menus";
import type { Site } from "@/modules/base/sites/shop";

const ENTRY =
  "flex min-h-11 items-center text-on-brand/85 outline-on-brand hover:text-on-brand hover:underline sm:min-h-8";

export interface FooterProps {
  contact: Pick<Site, "name" | "address" | "email" | "phone">;
  menu: MenuEntry[];
  legalPages: LegalLink[];
  copyright: string;
}

export function Footer({ contact, menu, legalPages, copyright }: FooterProps): ReactNode {
  const t = useTranslations("frame");
  const link = ({ label, url }: MenuEntry, index: number): ReactNode => (
    <Link key={index} href={url} className={ENTRY}>
      {label}
    </Link>
  );
  return (
    <footer className="mt-14 bg-brand-strong text-sm text-on-brand">
      <div className="page-width flex flex-wrap gap-x-20 gap-y-10 py-14">
        <div className="flex-[1_1_18rem]">
          <p className="font-display text-2xl">{contact.name}</p>
          <p className="my-3 leading-relaxed whitespace-pre-line text-on-brand/85">{contact.address}</p>
          {contact.email && link({ label: contact.email, url: `mailto:${contact.email}`, children: [] }, 0)}
          {contact.phone &&
            link(
              { label: contact.phone, url: `tel:${contact.phone.replace(/[^\d+]/g, "")}`, children: [] },
              1,
            )}
        </div>
        <nav aria-label={t("footerMenu")} className="flex flex-wrap gap-x-20 gap-y-8">
          {menu.map((group, index) => (
            <div key={index}>
              {group.url ? (
                <div className="font-semibold">{link(group, index)}</div>
              ) : (
                <h2 className="flex min-h-8 items-center font-semibold">{group.label}</h2>
              )}
              {group.children.map(link)}
            </div>
          ))}
        </nav>
      </div>
      {legalPages.length > 0 && (
        <nav aria-label={t("legalMenu")} className="page-width flex flex-wrap gap-x-6 pb-3">
          {legalPages.map(({ title, url }, index) => link({ label: title, url, children: [] }, index))}
        </nav>
      )}
      <p className="page-width pb-8 text-on-brand/85">{copyright}</p>
    </footer>
  );
}
