import { english } from "@/messages";
import { groupBy } from "@/platform/collections";
import { lockName } from "@/platform/db/locks";
import { flatMessages, shippedMessages } from "@/platform/i18n";
import { readOverrides, writeOverrides } from "@/platform/overrides";
import { textOf, withEdits, type Subject } from "./subject";

/** The interface in parts, numbered from 1: `cart`, `admin.orders` and so on. */
const PARTS = [...groupBy(flatMessages(english), ([key]) => /^(admin\.)?[^.]+/.exec(key)?.[0] ?? key)].sort(
  ([a], [b]) => Number(a.startsWith("admin.")) - Number(b.startsWith("admin.")),
);

/** Overrides belong to the installation. One that repeats what ships is not kept, so that it can improve with Caselot. */
export const interfaceTexts: Subject = {
  permission: "content",
  lock: () => lockName("wording"),
  async sheets({ language }, { where, take }) {
    const [own, shipped] = [(await readOverrides())[language] ?? {}, shippedMessages(language)];
    return PARTS.map(([name, messages], index) => ({ id: index + 1, name, messages }))
      .filter(({ id }) => (typeof where.id === "number" ? id === where.id : id > where.id.gt))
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
