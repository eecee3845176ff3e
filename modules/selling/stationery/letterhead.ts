import { ibanInGroups } from "@/platform/input/bank-account";
import { TEXT_WIDTH } from "@/platform/pdf/paper";
import type { Cell } from "@/platform/pdf/sheet";
import { LOGO_BOX } from "./logo";
import { type Paper, wide } from "./paper";
import type { Party, Seller } from "./parties";

/** A label and what it says. One that says nothing is left out. */
export type Fact = [label: string, value: string | null | undefined];

export interface Letterhead {
  seller: Seller;
  /** From `logoImage`. */
  logo: Buffer | null;
  title: string;
  number: string;
  recipient: string[];
  facts: Fact[];
}

const RECIPIENT_WIDTH = 235;
const SMALL = { size: 7.5, isMuted: true };

const textOf = (lines: (string | false)[]): string => lines.filter(Boolean).join("\n");

function footOf({ t }: Paper, seller: Seller): Cell[][] {
  const { name, printedAddress, contact, website, vatNumber, taxNumber, registerNumber, iban, bic } = seller;
  const columns = [
    textOf([name, ...printedAddress]),
    textOf([contact.email, contact.phone, website]),
    textOf([
      vatNumber && t("document.vatNumber", { number: vatNumber }),
      taxNumber && t("document.taxNumber", { number: taxNumber }),
      registerNumber && t("document.registerNumber", { number: registerNumber }),
      iban && `IBAN ${ibanInGroups(iban)}`,
      bic && `BIC ${bic}`,
    ]),
  ];
  const width = TEXT_WIDTH / columns.length;
  const details = columns.map((text, index) => ({ ...SMALL, text, from: index * width, width: width - 5 }));
  // However many lines the footer was typed in, it must leave room for the page.
  const footer = seller.footer.replace(/\s*\n\s*/g, " · ");
  return footer ? [details, [wide(footer, SMALL)]] : [details];
}

export function partyLines({ t }: Paper, { lines, vatNumber, registerNumber }: Party): string[] {
  return [
    ...lines,
    vatNumber ? t("document.vatNumber", { number: vatNumber }) : "",
    registerNumber ? t("document.registerNumber", { number: registerNumber }) : "",
  ];
}

function drawFacts({ sheet }: Paper, facts: Fact[]): void {
  for (const [label, value] of facts) {
    if (!value) continue;
    sheet.row(
      { text: label, from: 255, width: 100, isMuted: true },
      { text: value, from: 360, width: TEXT_WIDTH - 360, align: "end" },
    );
  }
}

/** Begins a document with its first page's head. Every page of it gets the seller's details and its number. */
export function drawLetterhead(paper: Paper, head: Letterhead): void {
  const { sheet } = paper;
  const { seller, logo, title, number, recipient, facts } = head;
  sheet.begin({ label: number, foot: footOf(paper, seller) });
  sheet.sideBySide(
    () => sheet.gap(LOGO_BOX.height),
    () => {
      if (logo) sheet.image(logo, { from: 0, ...LOGO_BOX });
      else sheet.row(wide(seller.shopName, { size: 18, isBold: true }));
    },
  );
  sheet.gap(26);
  sheet.sideBySide(
    () => {
      // The country, which comes last, is in the foot.
      const sender = [seller.name, ...seller.printedAddress.slice(0, seller.address ? -1 : undefined)].join(
        " · ",
      );
      sheet.row({ ...SMALL, text: sender, from: 0, width: RECIPIENT_WIDTH });
      sheet.gap(4);
      sheet.row({ text: textOf(recipient), from: 0, width: RECIPIENT_WIDTH });
    },
    () => drawFacts(paper, facts),
  );
  sheet.gap(24);
  sheet.row(wide(`${title} ${number}`, { size: 16, isBold: true }));
  sheet.gap(8);
}
