import type { z } from "zod";
import type { Actor, Permission } from "../access/access";
import type { Listed, ListQuery } from "../lists/browse";
import type { ListFilters } from "../lists/filtered-ids";
import type { Page, PageRequest } from "../lists/paging";
import type { Match, MatchQuery } from "./matches";

/** All that the shop's shared features know about one kind of record. Each optional part switches one on. */
export interface RecordKind<Name extends string = string> {
  /** The `model` that its writes give to `announce`. It is stored, so it must never change. */
  name: Name;
  /** It has an integer `id`. An add-on's table is in the add-on's own schema. */
  table: string;
  permission: Permission;
  /** The address of its list in the back office. */
  list?: string;
  /** The address of one record, if that is not `<list>/<id>`. */
  href?(id: number): string;
  /** Checks the actor, and refuses with NOT_FOUND if there is no such record. */
  get?(actor: Actor, id: number): Promise<object>;
  /** Checks the actor and the input, and changes only the fields that are named. */
  update?(actor: Actor, id: number, input: unknown): Promise<object>;

  search?: KindSearch;
  history?: true | HistoryWithParts;
  /** `true` needs `search`, which gives the conversation its title. */
  conversation?: true | JoinedConversation;
  /** `true` offers created, updated and deleted. */
  webhooks?: true | { moreEvents: string[] };
  automation?: KindAutomation;
  /** The lists that can be exported, each named by the last step of its address. */
  exports?: Record<string, BrowseList>;
  /** It needs `get`. */
  api?: KindApi;
}

/** For the command palette, and for form fields that pick a record. */
export interface KindSearch {
  /** The caller has checked the permission. */
  find(query: MatchQuery): Promise<Match[]>;
  isForPickersOnly?: boolean;
  /** Where the palette leads, if not to the record's own address. */
  href?(id: number): string;
}

/** A history that also shows edits to the record's parts, as a product's shows its variants'. */
export interface HistoryWithParts {
  partKind: string;
  /** By the id of each part. */
  partNames(id: number): Promise<Map<number, string>>;
}

/** The record that a conversation is about. */
export interface Topic {
  /** The name of its kind. */
  model: string;
  id: number;
}

/** The customer on the other side of a conversation. */
export interface Correspondent {
  email: string;
  name: string;
  siteId?: number;
  language?: string;
  /** The storefront page where they can see the record. Blank if there is none. */
  path: string;
}

/** For a kind that has a `<name>Id` column in Thread, so that one query reads both. */
export interface JoinedConversation {
  /** The columns that `describe` is given. */
  select: object;
  /** Without a `party`, staff can write only notes. */
  describe(record: never, id: number): { title: string; party?: Correspondent };
}

export type ValueKind = "text" | "number" | "flag";

export interface RuleShape {
  /** What the rule builder offers. An expression sees the whole record. */
  fields: Record<string, ValueKind>;
  /** The columns that a timed rule can count from. */
  dates: string[];
  /** The fields that a rule can change. */
  settable: string[];
}

/** A record as a rule sees it. */
export interface RuleSubject {
  values: Record<string, unknown>;
  /** The conversation that its notes and activities go to. */
  topic?: Topic;
  /** For a record with no conversation. */
  party?: Correspondent;
  title?: string;
}

export interface KindAutomation extends RuleShape {
  /** In place of the kind's `get`. */
  load?(actor: Actor, id: number): Promise<RuleSubject>;
  /** The kind whose conversation it uses, if it has none of its own. */
  conversationKind?: string;
  /** Its writes are not announced, so only a timed rule can notice them. */
  isTimedOnly?: boolean;
  /** Mail about it belongs to a sale, so the customer cannot unsubscribe from it. */
  isPartOfSale?: boolean;
}

export type BrowseList = (actor: Actor, query: ListQuery, siteId: number) => Promise<Listed<{ id: number }>>;

/** REST routes under /api/v1/admin/<collection>. Each function checks the actor and its input itself. */
export interface KindApi extends Omit<ListFilters, "table"> {
  collection: string;
  /** What a POST and a PATCH take, for the OpenAPI document. */
  schemas?: { create?: z.ZodType; update?: z.ZodType };
  /** Without it, records are read one by one with `get`. */
  list?(actor: Actor, request: PageRequest): Promise<Page<object>>;
  create?(actor: Actor, input: unknown): Promise<object>;
  remove?(actor: Actor, id: number): Promise<unknown>;
}
