import { can } from "@/platform/access/access";
import { installedAddons } from "@/platform/addons/registry";
import { groupBy } from "@/platform/values/collections";
import { lockName } from "@/platform/db/locks";
import { shippedMessages } from "@/platform/language/i18n";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { readOverrides, writeOverrides } from "@/platform/language/overrides";
import { type Subject, textOf, withEdits } from "./subject";

/** Groups of messages that a person would look for under another's name. */
const JOINED: Record<string, string> = Object.fromEntries(
  Object.entries({
    frame: "home",
    product: "units quantity grid",
    cart: "priceCode",
    checkout: "address",
    quickOrder: "rows",
    account: "priceList lists messages",
    errors: "problems",
    "admin.frame":
      "admin.places admin.kinds admin.kit admin.fixes admin.form admin.list admin.history admin.richText admin.images admin.profile admin.synonyms",
    "admin.dashboard": "admin.checklist",
    "admin.products": "admin.limits admin.variants admin.properties",
    "admin.pricelists": "admin.rules admin.tester",
    "admin.orders": "admin.refund",
    "admin.pages": "admin.editor admin.puck admin.versions admin.seo admin.crawlers admin.check",
    "admin.translations": "admin.po",
    "admin.delivery": "admin.zones",
    "admin.inbox": "admin.thread",
    "admin.settings": "admin.oidc",
  }).flatMap(([part, groups]) => groups.split(" ").map((group) => [group, part])),
);

/** The wording of invoices and other documents, which is not for editors to change. */
const LEGAL_PART = "document";

function partOf(key: string): string {
  const group = /^(admin\.|addons\.)?[^.]+/.exec(key)?.[0] ?? key;
  return JOINED[group] ?? group;
}

/** The interface in parts, numbered from 1: `cart`, `admin.orders` and so on. */
async function loadParts(): Promise<{ id: number; name: string; messages: [string, string][] }[]> {
  const rank = (name: string): number => ["admin", "addons"].indexOf(name.replace(/\..*/, ""));
  const installed = (await installedAddons()).map(({ name }) => `addons.${name}`);
  return [...groupBy(shippedMessages(DEFAULT_LANGUAGE), ([key]) => partOf(key))]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([name, messages], index) => ({ id: index + 1, name, messages }))
    .filter(({ name }) => !name.startsWith("addons.") || installed.includes(name));
}

/** Overrides belong to the installation. One that repeats what ships is not kept, so that it can improve with Caselot. */
export const interfaceTexts: Subject = {
  permission: "content",
  lock: () => lockName("wording"),
  async sheets({ language }, { where, take }, actor) {
    const own = (await readOverrides())[language] ?? {};
    const shipped = shippedMessages(language);
    return (await loadParts())
      .filter(({ id }) => (typeof where.id === "number" ? id === where.id : id > where.id.gt))
      .filter(({ name }) => name !== LEGAL_PART || can(actor, "settings"))
      .slice(0, take)
      .map(({ messages, ...part }) => ({
        ...part,
        texts: messages
          .flatMap(([key, source]) => textOf(own, key, "message", source))
          .map((text) => ({ ...text, translation: text.translation || (shipped.get(text.key) ?? "") })),
      }));
  },
  async write(_, { language }, __, edits) {
    const shipped = shippedMessages(language);
    const own = edits.map(({ text, translation }) => ({
      text,
      translation: translation === shipped.get(text.key) ? "" : translation,
    }));
    await writeOverrides(withEdits({ translations: await readOverrides() }, language, own));
  },
};
