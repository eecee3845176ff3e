import type { CoreKindName } from "@/modules/office/kinds/core-kinds";
import { type Actor, authorize, can } from "@/platform/access/access";
import { refuse } from "@/platform/errors/refusal";
import type { Match, MatchQuery } from "@/platform/records/matches";
import {
  type RegisteredKind,
  findKind,
  availableKinds,
  availableKind,
  recordHref,
} from "@/platform/records/registry";
import { addonLabel } from "@/platform/records/labels";

export type { Match };

export interface PaletteMatch extends Match {
  kind: string;
  href: string;
  /** The label of an add-on's kind of record. The browser already has the labels of the built-in kinds. */
  kindLabel?: string;
}

const MATCHES_IN_PICKER = 20;
const MATCHES_PER_KIND = 5;

export function isSearchable(kindName: string): boolean {
  return findKind(kindName)?.search !== undefined;
}

async function findMatches(actor: Actor, kindName: string, query: MatchQuery): Promise<Match[]> {
  const { permission, search } = await availableKind(kindName);
  authorize(actor, permission);
  if (!search) refuse("NOT_FOUND");
  return query.ids?.length === 0 ? [] : search.find(query);
}

export function lookUp(actor: Actor, kindName: string, search: string): Promise<Match[]> {
  return findMatches(actor, kindName, { search, take: MATCHES_IN_PICKER });
}

/** The names behind the ids that a form holds. */
export function namesFor(
  actor: Actor,
  kindName: CoreKindName,
  ids: (number | null | undefined)[],
): Promise<Match[]> {
  return findMatches(actor, kindName, { ids: [...new Set(ids.filter((id) => id != null))] });
}

async function paletteMatches(
  kind: RegisteredKind,
  search: string,
  language: string,
): Promise<PaletteMatch[]> {
  if (!kind.search || kind.search.isForPickersOnly) return [];
  const matches = await kind.search.find({ search, take: MATCHES_PER_KIND });
  const kindLabel = addonLabel(kind, language);
  return matches.map((match) => ({
    ...match,
    kind: kind.name,
    href: kind.search?.href?.(match.id) ?? recordHref(kind, match.id),
    kindLabel,
  }));
}

/** A few matches of every kind that the actor may open. */
export async function searchEverything(
  actor: Actor,
  search: string,
  language = "en",
): Promise<PaletteMatch[]> {
  const kinds = (await availableKinds()).filter(({ permission }) => can(actor, permission));
  const found = await Promise.all(kinds.map((kind) => paletteMatches(kind, search, language)));
  return found.flat();
}
