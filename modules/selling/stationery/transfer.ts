import { isSEPACountry } from "ibantools";
import { encode } from "uqr";
import { ibanInGroups } from "@/platform/input/bank-account";
import { decimal } from "@/platform/numbers/decimal";
import { TEXT_WIDTH } from "@/platform/pdf/paper";
import type { Fact } from "./letterhead";
import type { Paper } from "./paper";
import type { Seller } from "./parties";

export interface Transfer {
  payee: Pick<Seller, "name" | "iban" | "bic">;
  amount: string;
  currency: string;
  reference: string;
}

const MAX_SEPA_AMOUNT = "999999999.99";
const MAX_CODE_BYTES = 331;
const CODE_WIDTH = 84;

export function isSepa({ payee, currency }: Pick<Transfer, "payee" | "currency">): boolean {
  return currency === "EUR" && isSEPACountry(payee.iban.slice(0, 2));
}

function field(text: string, length: number): string {
  return [...text.replace(/\s+/g, " ")].slice(0, length).join("");
}

/** What the QR code for a SEPA transfer holds (EPC069-12, version 2), or null where none applies. */
export function sepaCode(transfer: Transfer): string | null {
  const { payee, reference } = transfer;
  const amount = decimal(transfer.amount);
  if (!isSepa(transfer) || amount.lte(0) || amount.gt(MAX_SEPA_AMOUNT) || amount.decimalPlaces() > 2)
    return null;
  const head = ["BCD", "002", "1", "SCT"];
  const account = [payee.bic, field(payee.name, 70), payee.iban];
  const code = [...head, ...account, `EUR${amount.toFixed(2)}`, "", "", field(reference, 140)].join("\n");
  return Buffer.byteLength(code) <= MAX_CODE_BYTES ? code : null;
}

/** How to pay by bank transfer, under a sentence about when. */
export function drawTransfer(paper: Paper, transfer: Transfer, terms: string): void {
  const { sheet, t, money } = paper;
  const { payee, amount, currency, reference } = transfer;
  const code = sepaCode(transfer);
  const facts: Fact[] = [
    [t("document.payTo"), payee.name],
    ["IBAN", ibanInGroups(payee.iban)],
    ["BIC", payee.bic],
    [t("document.paymentReference"), reference],
    [t("document.amount"), money(amount, currency)],
  ];
  sheet.gap(14);
  sheet.makeRoom(CODE_WIDTH + 36);
  sheet.sideBySide(
    () => {
      if (terms) sheet.row({ text: terms, from: 0, width: 380, isBold: true });
      for (const [label, value] of facts) {
        if (!value) continue;
        sheet.row(
          { text: label, from: 0, width: 100, isMuted: true },
          { text: value, from: 105, width: 275 },
        );
      }
    },
    () => {
      if (!code) return;
      const place = { from: TEXT_WIDTH - CODE_WIDTH, width: CODE_WIDTH };
      sheet.squares(encode(code, { ecc: "M", border: 0 }).data, place);
      sheet.gap(6);
      sheet.row({
        text: t("document.scan"),
        from: TEXT_WIDTH - 110,
        width: 110,
        align: "end",
        size: 7,
        isMuted: true,
      });
    },
  );
}
