import { getProduct, updateProduct } from "@/modules/goods/catalog/products";
import { getSubmission, markSubmission } from "@/modules/website/forms/forms";
import { getPage, updatePage } from "@/modules/website/editing/pages";
import { getCustomer, updateCustomer } from "@/modules/buyers/customers/customers";
import type { Correspondent, Topic, TopicModel } from "@/modules/base/mail/threads";
import { updateOrder } from "@/modules/selling/orders/edit";
import { getOrder } from "@/modules/selling/orders/read";
import { forHistory } from "@/modules/selling/orders/record";
import { getQuote, updateQuote } from "@/modules/selling/quotes/staff";
import type { Actor } from "@/platform/access/access";
import { db, Prisma } from "@/platform/db/client";
import { email } from "@/platform/input/fields";
import { refuse, unlessRefused } from "@/platform/errors/refusal";
import type { RecordValues } from "./condition";
import type { RuleModel } from "./shapes";

export interface RuleSubject {
  values: RecordValues;
  /** The conversation that its notes and activities go to. */
  topic?: Topic;
  /** For a record with no conversation. */
  party?: Correspondent;
  title?: string;
}

interface Kind {
  table: Prisma.ModelName;
  load(actor: Actor, id: number): Promise<RuleSubject>;
  update?(actor: Actor, id: number, patch: RecordValues): Promise<unknown>;
}

function threaded(
  model: TopicModel,
  table: Prisma.ModelName,
  get: (actor: Actor, id: number) => Promise<object>,
  update: Kind["update"],
): Kind {
  return {
    table,
    update,
    load: async (actor, id) => ({ values: { ...(await get(actor, id)) }, topic: { model, id } }),
  };
}

/** Rules pass over a draft, or one of them could mail the buyer about it. */
async function getSharedQuote(actor: Actor, id: number): Promise<object> {
  const quote = await getQuote(actor, id);
  return quote.state === "draft" ? refuse("NOT_FOUND") : quote;
}

export const RULE_SUBJECTS: Record<RuleModel, Kind> = {
  order: threaded("order", "Order", async (actor, id) => forHistory(await getOrder(actor, id)), updateOrder),
  quote: threaded("quote", "Quote", getSharedQuote, updateQuote),
  customer: threaded("customer", "Customer", getCustomer, updateCustomer),
  product: threaded("product", "Product", getProduct, updateProduct),
  page: threaded("page", "Page", getPage, updatePage),
  submission: threaded("submission", "Submission", getSubmission, (actor, id, { isHandled }) =>
    markSubmission(actor, id, isHandled === true),
  ),
  variant: {
    table: "Variant",
    async load(actor, id) {
      const { productId } = (await db().variant.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
      const { name, variants } = await getProduct(actor, productId);
      const variant = variants.find((one) => one.id === id) ?? refuse("NOT_FOUND");
      return {
        values: { ...variant, productId },
        topic: { model: "product", id: productId },
        title: [name, ...Object.values(variant.options)].join(", "),
      };
    },
  },
  cart: {
    table: "Cart",
    async load(_, id) {
      const cart =
        (await db().cart.findFirst({
          where: { id, quoteId: null },
          include: { customer: true, order: { select: { id: true } }, _count: { select: { lines: true } } },
        })) ?? refuse("NOT_FOUND");
      const address =
        cart.customer?.email ?? email.safeParse((cart.choices as RecordValues).email).data ?? "";
      // Somebody who went on to order from another device has not abandoned anything.
      const isOrdered =
        cart.order !== null ||
        (await db().order.count({ where: { email: address, createdAt: { gt: cart.updatedAt } } })) > 0;
      const party = {
        email: address,
        name: cart.customer?.name ?? "",
        siteId: cart.siteId,
        path: cart.customer ? "/login?next=/shop/cart" : `/shop/cart/resume/${cart.token}`,
      };
      return {
        values: { id, email: address, lineCount: cart._count.lines, isOrdered, updatedAt: cart.updatedAt },
        party: address ? party : undefined,
        title: address,
      };
    },
  },
};

/** A few of the newest, to try a rule on. */
export async function recentSubjects(
  actor: Actor,
  model: RuleModel,
): Promise<{ id: number; title: string }[]> {
  const { table, load } = RULE_SUBJECTS[model];
  const subjects = [];
  for (const { id } of await db().$queryRaw<
    { id: number }[]
  >`SELECT id FROM ${Prisma.raw(`"${table}"`)} ORDER BY id DESC LIMIT 8`) {
    const { values = {}, title } = (await unlessRefused(load(actor, id))) ?? {};
    subjects.push({
      id,
      title: String(title || values.number || values.name || values.title || values.form || `#${id}`),
    });
  }
  return subjects;
}
