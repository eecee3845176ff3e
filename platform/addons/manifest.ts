import type { Actor, Permission } from "../access/access";
import type { Job } from "../jobs/queue";
import type { SettingSpecs } from "./setting-specs";

export interface MessageTree {
  [key: string]: string | MessageTree;
}

export type RouteAccess = "public" | "signedIn" | "staff" | Permission;

export interface RouteCall {
  request: Request;
  actor: Actor;
  /** The parts of the path that its pattern names. */
  params: Record<string, string>;
  query: Record<string, string>;
  /** The body as it was sent, up to the route's limit. */
  text(): Promise<string>;
  /** The same as a form's fields and files. */
  form(): Promise<FormData>;
  /** That of the page whose script is calling. English for any other caller. */
  language(): Promise<string>;
}

export interface AddonRoute {
  methods: ("GET" | "POST" | "PUT" | "PATCH" | "DELETE")[];
  /** Such as /stock-alerts/:id. It is matched before the shop's own routes. */
  path: string;
  access: RouteAccess;
  /** One megabyte unless it is set. */
  maxBodyBytes?: number;
  handle(call: RouteCall): Promise<Response>;
}

/** A write that the add-on's own screens make. Its arguments come from the browser, whatever their types say. */
export interface AddonAction {
  access: "staff" | Permission;
  run(actor: Actor, ...args: never[]): Promise<unknown>;
}

export interface Person {
  id: number;
  email: string;
}

export interface ShopEvent {
  name: string;
  id: number;
  /** The fields that changed. */
  before: Record<string, unknown>;
  after: Record<string, unknown>;
}

export interface SeedRecord {
  collection: "categories" | "products" | "pages" | "taxes" | "deliveryMethods" | "promotions";
  /** As the REST API takes them. */
  values: object;
}

/** Modules that take contributions add their own fields to this. */
export interface Manifest {
  /** The name of its folder. */
  name: string;
  version: string;
  description: string;
  author: string;
  licence: string;
  category: "payment" | "sales" | "website" | "integration" | "other";
  depends?: string[];
  /** Installs itself, once, as soon as all that it depends on is installed. */
  autoInstall?: boolean;
  installable?: boolean;
  /** Checked before installing: npm packages, programs on PATH, and environment variables. */
  external?: { packages?: string[]; programs?: string[]; environment?: string[] };
  data?: SeedRecord[];
  /** Loaded only into a shop that has the demo, and removed with it. */
  demo?: SeedRecord[];
  /** SQL statements, run in order in a schema of its own. Later versions only add to the end. */
  tables?: string[];
  /** The hooks run inside the transaction that installs or uninstalls. */
  preInstall?(actor: Actor): Promise<void>;
  postInstall?(actor: Actor): Promise<void>;
  uninstall?(actor: Actor): Promise<void>;

  /** By language. English is the source. */
  messages: { en: MessageTree } & Record<string, MessageTree>;
  settings?: SettingSpecs;
  routes?: AddonRoute[];
  actions?: Record<string, AddonAction>;
  /** What waits for this member of staff, by the address of each of its screens. It is asked every few seconds. */
  menuCounts?(actor: Actor): Promise<Record<string, number>>;
  /** Its part in a customer's download of their data, and in their erasure. */
  personalData?: { export(customer: Person): Promise<unknown>; erase?(customer: Person): Promise<void> };
  jobs?: Job<never>[];
  /** Each runs as a job after the commit, and so may run twice. */
  events?: Record<string, (event: ShopEvent) => Promise<void>>;
}
