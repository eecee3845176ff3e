import { ar } from "./ar";
import { de } from "./de";
import { en } from "./en";
import { es } from "./es";
import { fr } from "./fr";
import { mn } from "./mn";

/** The source catalogue. Every other language has the same keys, with or without the back office's. */
export const english = en;

export type Messages = typeof english;

export const SHIPPED: Record<string, Omit<Messages, "admin">> = { en, de, es, fr, ar, mn };

export const ADMIN_LANGUAGES: string[] = Object.entries(SHIPPED).flatMap(([language, messages]) =>
  "admin" in messages ? [language] : [],
);
