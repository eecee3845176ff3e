import {
  BadgePercent,
  Bell,
  ChartColumn,
  House,
  Images,
  Inbox,
  Languages,
  type LucideIcon,
  Mail,
  PanelsTopLeft,
  Settings,
  Tag,
  Truck,
  Users,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Messages } from "@/messages";
import type { Permission } from "@/platform/access/access";

export interface Place {
  key: keyof Messages["admin"]["places"];
  href: string;
  /** The shortcut key, pressed after "g". */
  shortcut?: string;
}

/** A screen that an add-on brings. */
export interface AddonPlace {
  href: string;
  label: string;
  icon: ReactNode;
}

export interface Section extends Place {
  icon: LucideIcon;
  permission?: Permission;
  /** Listed while the section is open. */
  children?: Place[];
}

export const SECTIONS: Section[] = [
  { key: "home", href: "/admin", icon: House, shortcut: "h" },
  {
    key: "inbox",
    href: "/admin/inbox",
    icon: Bell,
    shortcut: "i",
    children: [{ key: "enquiries", href: "/admin/enquiries", shortcut: "e" }],
  },
  {
    key: "orders",
    href: "/admin/orders",
    icon: Inbox,
    permission: "orders",
    shortcut: "o",
    children: [
      { key: "quotes", href: "/admin/quotes" },
      { key: "invoices", href: "/admin/invoices" },
      { key: "receivables", href: "/admin/receivables" },
      { key: "bank", href: "/admin/bank" },
      { key: "pastOrders", href: "/admin/past-orders" },
    ],
  },
  { key: "reports", href: "/admin/reports", icon: ChartColumn, permission: "orders" },
  {
    key: "products",
    href: "/admin/products",
    icon: Tag,
    permission: "catalog",
    shortcut: "p",
    children: [
      { key: "stock", href: "/admin/stock", shortcut: "k" },
      { key: "categories", href: "/admin/categories" },
      { key: "reviews", href: "/admin/reviews" },
      { key: "imports", href: "/admin/imports" },
    ],
  },
  {
    key: "customers",
    href: "/admin/customers",
    icon: Users,
    permission: "customers",
    shortcut: "c",
    children: [{ key: "companies", href: "/admin/companies" }],
  },
  {
    key: "pricelists",
    href: "/admin/pricelists",
    icon: BadgePercent,
    permission: "pricing",
    shortcut: "l",
    children: [
      { key: "priceTester", href: "/admin/price-tester", shortcut: "t" },
      { key: "promotions", href: "/admin/promotions" },
      { key: "currencies", href: "/admin/currencies" },
    ],
  },
  {
    key: "deliveryAndTax",
    href: "/admin/delivery",
    icon: Truck,
    permission: "pricing",
    children: [
      { key: "taxes", href: "/admin/taxes" },
      { key: "taxRegions", href: "/admin/tax-regions" },
    ],
  },
  {
    key: "pages",
    href: "/admin/pages",
    icon: PanelsTopLeft,
    permission: "content",
    shortcut: "w",
    children: [
      { key: "posts", href: "/admin/posts" },
      { key: "menus", href: "/admin/menus" },
      { key: "theme", href: "/admin/theme" },
      { key: "languages", href: "/admin/languages" },
      { key: "redirects", href: "/admin/redirects" },
      { key: "searchEngines", href: "/admin/search-engines" },
      { key: "siteCheck", href: "/admin/site-check" },
    ],
  },
  { key: "media", href: "/admin/media", icon: Images, shortcut: "m" },
  { key: "translations", href: "/admin/translations", icon: Languages },

  {
    key: "outbox",
    href: "/admin/outbox",
    icon: Mail,
    permission: "settings",
    children: [
      { key: "unrouted", href: "/admin/unrouted" },
      { key: "templates", href: "/admin/templates" },
      { key: "mail", href: "/admin/mail" },
      { key: "gateway", href: "/admin/gateway" },
      { key: "aliases", href: "/admin/aliases" },
    ],
  },
  {
    key: "settings",
    href: "/admin/settings",
    icon: Settings,
    permission: "settings",
    shortcut: "s",
    children: [
      { key: "payments", href: "/admin/payments" },
      { key: "numbers", href: "/admin/numbers" },
      { key: "legal", href: "/admin/legal" },
      { key: "apps", href: "/admin/apps" },
      { key: "automation", href: "/admin/automation" },
      { key: "sites", href: "/admin/sites" },
      { key: "users", href: "/admin/users" },
      { key: "apiKeys", href: "/admin/api-keys" },
      { key: "webhooks", href: "/admin/webhooks" },
      { key: "singleSignOn", href: "/admin/single-sign-on" },
      { key: "system", href: "/admin/system" },
    ],
  },
];

export function sectionsFor(permissions: Permission[]): Section[] {
  return SECTIONS.filter(({ permission }) => !permission || permissions.includes(permission));
}

export function isAt(path: string, { href }: { href: string }): boolean {
  return path === href || (!["/admin", "/admin/apps"].includes(href) && path.startsWith(`${href}/`));
}
