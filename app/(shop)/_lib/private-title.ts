import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { Messages } from "@/messages";

type Plain<Group> = { [Key in keyof Group]: Group[Key] extends string ? Key : never }[keyof Group];

/** The metadata of an account page, which search engines must not index. */
export function accountMetadata(title: Plain<Messages["account"]>): () => Promise<Metadata> {
  return async () => ({ title: (await getTranslations("account"))(title), robots: { index: false } });
}
