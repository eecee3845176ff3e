import { createHash } from "node:crypto";
import { legalOf } from "@/modules/base/sites/legal";
import type { LegalKind } from "@/modules/base/sites/legal-kinds";
import type { Site } from "@/modules/base/sites/shop";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { byId } from "@/platform/values/collections";

/** A legal page as a buyer reads it. */
export interface LegalText {
  kind: LegalKind;
  title: string;
  /** Sanitised. */
  html: string;
}

/** An order's reference to a stored text. */
export type KeptText = {
  kind: LegalKind;
  title: string;
  textId: number;
};

export interface Acceptance {
  /** Whether the box was ticked. A checkout through the API need not say. */
  acceptsTerms?: boolean;
  /** The version of the texts that the buyer was shown. */
  legalVersion?: string;
}

function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("base64url");
}

/** Changes whenever any of the texts does. */
export function legalVersionOf(texts: LegalText[]): string {
  return digestOf(texts.map(({ kind, title, html }) => [kind, title, html]));
}

/** There is nothing to accept while the site has no terms that visitors can read. */
export function needsAcceptance(site: Site, texts: Pick<LegalText, "kind">[]): boolean {
  return legalOf(site).asksAcceptance && texts.some(({ kind }) => kind === "terms");
}

export function checkAcceptance(
  site: Site,
  texts: LegalText[],
  { acceptsTerms, legalVersion }: Acceptance,
): void {
  if (legalVersion !== undefined && legalVersion !== legalVersionOf(texts)) {
    refuse("TERMS_CHANGED", "legalVersion");
  }
  if (acceptsTerms === false && needsAcceptance(site, texts)) refuse("TERMS_NOT_ACCEPTED", "acceptsTerms");
}

/** Stores the texts that no order has kept before. */
export async function keepTexts(texts: LegalText[]): Promise<KeptText[]> {
  if (texts.length === 0) return [];
  const data = texts.map(({ title, html }) => ({ digest: digestOf([title, html]), title, html }));
  const find = (): Promise<{ id: number; digest: string }[]> =>
    db().legalText.findMany({
      where: { digest: { in: data.map(({ digest }) => digest) } },
      select: { id: true, digest: true },
    });
  let stored = await find();
  if (stored.length < data.length) {
    await db().legalText.createMany({ data, skipDuplicates: true });
    stored = await find();
  }
  return texts.map(({ kind, title }, index) => ({
    kind,
    title,
    textId: Number(stored.find(({ digest }) => digest === data[index]?.digest)?.id),
  }));
}

/** The texts as they read when the order was placed. Whoever may read the order may read these. */
export async function keptTextsOf({ legalTexts }: { legalTexts: KeptText[] }): Promise<LegalText[]> {
  const rows = byId(
    await db().legalText.findMany({ where: { id: { in: legalTexts.map(({ textId }) => textId) } } }),
  );
  return legalTexts.map(({ kind, title, textId }) => ({ kind, title, html: rows.get(textId)?.html ?? "" }));
}

export function keptTextPath(order: { url: string }, kind: LegalKind): string {
  return `${order.url}/legal/${kind}`;
}
