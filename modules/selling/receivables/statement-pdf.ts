import { mailContext } from "@/modules/base/mail/context";
import { sellerOf } from "@/modules/selling/stationery/parties";
import { loadShop } from "@/modules/base/sites/shop";
import { today } from "@/platform/calendar/days";
import { TEXT_WIDTH } from "@/platform/pdf/paper";
import type { Cell } from "@/platform/pdf/sheet";
import { contactOf } from "./debtor";
import type { Statement } from "./statement";
import { periodText, statementHeadings, statementRows } from "./statement-text";

const HALF = TEXT_WIDTH / 2;
const COLUMNS = [
  { from: 0, width: 105 },
  { from: 110, width: 205 },
  { from: 320, width: 85, align: "end" },
  { from: 410, width: 85, align: "end" },
] as const;

function cells(texts: string[], look?: Partial<Cell>): Cell[] {
  return COLUMNS.map((column, index) => ({ ...column, ...look, text: texts[index] ?? "" }));
}

/** In the language of the debtor's latest order. */
export async function statementFile(statement: Statement): Promise<{ filename: string; content: Buffer }> {
  const contact = await contactOf(statement.debtor);
  const { t, language } = await mailContext(contact.site, contact.language);
  const { Sheet } = await import("@/platform/pdf/sheet");
  const title = t("statement.title");
  const sheet = new Sheet(language, `${title} ${statement.debtor.name}`, new Date());
  sheet.row({ text: title, from: 0, width: TEXT_WIDTH, size: 22, isBold: true });
  sheet.row({ text: periodText(statement, t, language), from: 0, width: TEXT_WIDTH, isMuted: true });
  sheet.gap(24);
  sheet.row(
    { text: sellerOf(contact.site, language).lines.join("\n"), from: 0, width: HALF - 10 },
    { text: statement.debtor.name, from: HALF, width: HALF, isBold: true },
  );
  for (const section of statement.sections) {
    sheet.gap(24);
    sheet.heading = cells(statementHeadings(t), { isMuted: true });
    sheet.row(...sheet.heading);
    for (const { date, text, amount, balance } of statementRows(section, t, language)) {
      sheet.rule();
      sheet.row(...cells([date, text, amount, balance], { isBold: !date }));
    }
    sheet.heading = null;
  }
  sheet.gap(24);
  const note = statement.sections.length > 0 ? (await loadShop()).bankInstructions : t("statement.empty");
  sheet.row({ text: note, from: 0, width: TEXT_WIDTH });
  return {
    filename: `statement-${statement.to ?? today()}.pdf`,
    content: await sheet.finish(),
  };
}
