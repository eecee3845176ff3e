import { distinct } from "@/platform/values/collections";
import { instant } from "@/platform/input/fields";
import { webAddress } from "@/platform/net/download";
import type { RefusalCode } from "@/platform/errors/refusal";
import {
  codeAt,
  type DecimalMark,
  isRoundedCode,
  readBoolean,
  readCode,
  readNumber,
  readPercent,
} from "@/platform/tables/cells";
import type { TableRow } from "@/platform/tables/csv";
import { currencySigns, isCurrencySign } from "@/platform/tables/currency-signs";
import { type DateOrder, readDateTime } from "@/platform/tables/dates";
import { withoutGuard } from "@/platform/tables/write-csv";
import { columnName, MAX_CELL_LENGTH } from "@/platform/tables/write-xlsx";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { momentAt } from "@/platform/calendar/time-zones";
import type { Layout } from "./layout";
import { wrongCurrency } from "./named-currencies";
import { isMoneyField, isQuantityField } from "./number-fields";
import { rowOnSheet } from "./sheet-rows";
import type { FileProblem, NamedCurrency } from "./types";

/** What a spreadsheet leaves in a CSV file for a formula that failed. */
const FORMULA_ERROR =
  /^#(N\/A|NV|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC|WERT|BEZUG|VALEUR|¡REF|¡VALOR)!|NAME\?)$/;

/** Words for single pieces. A box or a dozen is another quantity, so those are not taken. */
const PIECES =
  /(?<=\d)\s*(pcs?|pces?|pieces?|pièces?|ea|each|units?|unités?|stk?|stück|stuks|uds?|unidades|pz)\.?$/i;

function readInstant(text: string, order: DateOrder): string | null {
  const iso = readDateTime(text, order);
  if (iso && /T\d\d:\d\d:\d\d$/.test(iso)) return momentAt(iso, shopTimeZone()).toISOString();
  return instant.safeParse(iso).success ? iso : null;
}

/** Reads one row's cells by field. A field with no column gives undefined, and a blank number gives null. */
export class RowReader<Field> {
  readonly errors: FileProblem[] = [];
  readonly warnings: FileProblem[] = [];

  /** The currencies that its numbers name, for a record with a currency of its own to check. */
  readonly currencies: NamedCurrency[] = [];

  constructor(
    private readonly layout: Layout<Field>,
    readonly row: TableRow,
  ) {
    const { headings, separator } = layout.table;
    // An unquoted separator has pushed every later cell into the wrong column.
    if (separator && row.cells.slice(headings.length).some(Boolean))
      this.errors.push({ code: "ROW_TOO_LONG", row: row.number });
    for (const index of layout.columns.values()) {
      const code = this.faultAt(index);
      if (!code) continue;
      const params = {
        cell: columnName(row.sheetColumns?.[index] ?? index) + rowOnSheet(row.number),
        value: row.cells[index] ?? "",
      };
      this.errors.push({ code, row: row.number, column: headings[index], params });
    }
  }

  private faultAt(index: number): RefusalCode | undefined {
    const fault = this.row.details?.[index]?.fault;
    if (fault === "uncalculated") return "FORMULA_WITHOUT_RESULT";
    return fault || FORMULA_ERROR.test(this.row.cells[index] ?? "") ? "FORMULA_FAILED" : undefined;
  }

  private indexOf(field: Field): number {
    return this.layout.columns.get(field) ?? -1;
  }

  /** Every field that has a column. */
  fields(): Field[] {
    return [...this.layout.columns.keys()];
  }

  heading(field: Field): string | undefined {
    return this.layout.table.headings[this.indexOf(field)];
  }

  private cell(field: Field): string | undefined {
    const index = this.indexOf(field);
    return index < 0 ? undefined : (this.row.cells[index] ?? "");
  }

  text(field: Field): string | undefined {
    const cell = this.cell(field);
    if (this.layout.table.separator !== "") return cell && withoutGuard(cell);
    const index = this.indexOf(field);
    if (this.row.isNumber?.[index] && !this.layout.numberColumns.has(index))
      return this.row.details?.[index]?.shown ?? cell;
    // A text that fills a workbook's cell was probably cut off, so it is ignored and the stored text stays.
    return cell && cell.length > MAX_CELL_LENGTH - 10 ? undefined : cell;
  }

  problem(field: Field, code: RefusalCode): FileProblem {
    return {
      code,
      row: this.row.number,
      column: this.heading(field),
      params: { value: (this.text(field) ?? "").slice(0, 80) },
    };
  }

  private parsed<Value>(
    field: Field,
    parse: (text: string) => Value | null,
    code: RefusalCode,
  ): Value | null | undefined {
    const text = this.text(field);
    if (!text) return text === undefined ? undefined : null;
    const value = parse(text);
    if (value === null && !this.faultAt(this.indexOf(field))) this.errors.push(this.problem(field, code));
    return value;
  }

  private noteCurrencies(field: Field, text: string): void {
    const { currency, currencyColumn = -1 } = this.layout;
    const column = this.heading(field);
    const ofRow = isMoneyField(String(field)) ? (this.row.cells[currencyColumn] ?? "") : "";
    const ofFormat = this.row.details?.[this.indexOf(field)]?.currency ?? "";
    const signs = distinct(currencySigns(`${text} ${ofFormat} ${ofRow.toUpperCase()}`));
    const named = signs.map((sign): NamedCurrency => ({ sign, row: this.row.number, column }));
    if (currency) this.errors.push(...named.flatMap((one) => wrongCurrency(one, currency)));
    else this.currencies.push(...named, ...currencySigns(column ?? "").map((sign) => ({ sign, column })));
  }

  private numeric(
    field: Field,
    read: (text: string, mark: DecimalMark) => string | null,
  ): string | null | undefined {
    const isTyped = !this.row.isNumber?.[this.indexOf(field)];
    const parse = (text: string): string | null =>
      isTyped ? read(text, this.layout.decimalMark) : read(this.cell(field) ?? "", ".");
    return this.parsed(field, parse, "CELL_NOT_A_NUMBER");
  }

  /** A price in another currency is an error, and so is a percentage. A quantity may be written "12 pcs". */
  number(field: Field): string | null | undefined {
    const isQuantity = isQuantityField(String(field));
    return this.numeric(field, (cell, mark) => {
      const text = isQuantity ? cell.replace(PIECES, "") : cell;
      const hasUnit = text.match(/[A-Z]{3}/g)?.some((word) => !isCurrencySign(word));
      const value = hasUnit ? null : readNumber(text, mark);
      if (value !== null && value !== "0" && !isQuantity) this.noteCurrencies(field, text);
      return value;
    });
  }

  /** Fifteen for "15", "15 %" and a workbook's cell that shows 15%. An amount of money is no percentage. */
  percent(field: Field): string | null | undefined {
    const ofFormat = this.row.details?.[this.indexOf(field)]?.currency;
    return this.numeric(field, (text, mark) => {
      const value = readPercent(text, mark);
      return value !== "0" && (ofFormat || currencySigns(text).length > 0) ? null : value;
    });
  }

  /** Reads a part of a cell, such as the 5.00 of "[ADD]5.00". No spreadsheet rewrites those, so they keep their point. */
  part(field: Field, text: string): RowReader<Field> {
    const index = this.layout.columns.get(field);
    const cells = this.row.cells.map((cell, place) => (place === index ? text : cell));
    const reader = new RowReader({ ...this.layout, decimalMark: "." }, { ...this.row, cells });
    return Object.assign(reader, { errors: this.errors, warnings: this.warnings });
  }

  /** Undefined for a blank. */
  choice<Value>(field: Field, valueOf: (text: string) => Value | undefined): Value | undefined {
    return this.parsed(field, (text) => valueOf(text) ?? null, "CELL_NOT_UNDERSTOOD") ?? undefined;
  }

  /** A date, or a time, which is the shop's unless it names its zone. The field belongs in the format's `dates`. */
  instant(field: Field): string | null | undefined {
    return this.parsed(field, (text) => readInstant(text, this.layout.dateOrder), "INVALID_DATE");
  }

  /** An id or a flag, without the ".0" that data tools give to whole numbers. */
  whole(field: Field): string | undefined {
    return this.text(field)?.replace(/^(-?\d+)\.0+$/, "$1");
  }

  /** `words` are what this column may say in place of true and false. */
  boolean(field: Field, words: Record<string, boolean> = {}): boolean | undefined {
    const known = new Map(Object.entries(words));
    const text = this.whole(field) ?? "";
    return (
      this.parsed(field, () => known.get(text.toLowerCase()) ?? readBoolean(text), "CELL_NOT_UNDERSTOOD") ??
      undefined
    );
  }

  /** A SKU or barcode. One that a spreadsheet has rounded is not imported, since its digits are gone. */
  code(field: Field): string | undefined {
    const text = this.text(field);
    const index = this.indexOf(field);
    if (!text) return text;
    if (this.row.details?.[index]?.isDate) {
      this.errors.push(this.problem(field, "CODE_IS_DATE"));
      return undefined;
    }
    const isNumber = this.row.isNumber?.[index];
    // A spreadsheet turns a number's digits after the fifteenth into zeros.
    const isRounded = isNumber ? /^\d{15}0+$/.test(text) : isRoundedCode(text);
    if (!isRounded) return isNumber ? codeAt(this.row, index) : readCode(text);
    this.warnings.push(this.problem(field, "CODE_ROUNDED"));
    return undefined;
  }

  url(field: Field): string | undefined {
    return this.urls(field, [this.text(field) ?? ""])[0];
  }

  urls(field: Field, parts: string[]): string[] {
    const urls = parts
      .filter(Boolean)
      .map((text) => (text.length <= 2000 ? webAddress(text)?.href : undefined));
    if (urls.includes(undefined)) this.warnings.push(this.problem(field, "INVALID_URL"));
    return distinct(urls);
  }
}
