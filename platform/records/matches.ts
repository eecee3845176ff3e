import { type Contains, searchWords } from "../db/search";

/** A record as a picker or the command palette shows it. */
export interface Match {
  id: number;
  label: string;
  detail: string;
}

/** Asks either for the first `take` records that match `search`, or for those with these ids. */
export interface MatchQuery {
  search?: string;
  ids?: number[];
  take?: number;
}

interface MatchArguments<Where> {
  where: { id?: { in: number[] }; AND: { OR: Where[] }[] };
  take?: number;
}

/** Arguments for Prisma's `findMany`. Every word of the search must meet one of the conditions. */
export function matchArguments<Where>(
  { search, ids, take }: MatchQuery,
  conditionsFor: (word: Contains) => Where[],
): MatchArguments<Where> {
  const words = searchWords(search).map((word) => ({ OR: conditionsFor(word) }));
  return { where: { id: ids && { in: ids }, AND: words }, take };
}
