import { mailContext, staffAddresses } from "@/modules/base/mail/context";
import { queueMail } from "@/modules/base/mail/outbox";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, can, isStaff } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { config } from "@/platform/runtime/config";

type Troubled = Pick<Row.SqlImport, "id" | "name"> & { trouble: Row.SqlImportTrouble };

async function mailStaff({ id, name, trouble }: Troubled): Promise<void> {
  const site = await findSite();
  const { t } = await mailContext(site);
  const link = `${config().origin}/admin/imports/scheduled/${id}`;
  for (const recipient of await staffAddresses(site))
    await queueMail({
      recipient,
      subject: t(`mail.sqlImport.${trouble}Subject`, { name }),
      text: [t(`mail.sqlImport.${trouble}`), link, t("mail.sqlImport.once")].join("\n\n"),
    });
}

/** Notes how a run went. Staff are mailed when a trouble begins, unless they watched it happen. */
export function noteTrouble(
  { id, name }: Row.SqlImport,
  trouble: Row.SqlImportTrouble | null,
  isWatched = false,
): Promise<void> {
  return transaction(async () => {
    const before = await db().sqlImport.findUnique({ where: { id }, select: { trouble: true } });
    if (!before || before.trouble === trouble) return;
    await db().sqlImport.updateMany({ where: { id }, data: { trouble } });
    if (trouble && !isWatched) await mailStaff({ id, name, trouble });
  });
}

/** For the home page. Whoever looks after prices is told, though only an administrator can look into it. */
export async function troubledImports(actor: Actor): Promise<Troubled[]> {
  if (!isStaff(actor) || !can(actor, "pricing")) return [];
  const rows = await db().sqlImport.findMany({
    where: { trouble: { not: null } },
    select: { id: true, name: true, trouble: true },
    orderBy: { id: "asc" },
  });
  return rows as Troubled[];
}
