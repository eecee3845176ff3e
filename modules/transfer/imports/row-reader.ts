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
import { type DateOrder, readDateTime } from "@/platform/tables/dates";
import { withoutGuard } from "@/platform/tables/write-csv";
import { MAX_CELL_LENGTH } from "@/platform/tables/write-xlsx";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { momentAt } from "@/platform/calendar/time-zones";
import type { Layout } from "./layout";
import type { FileProblem } from "./types";

function readInstant(text: string, order: DateOrder): string | null {
  // Exact ISO text may be in any year, as the 9999-12-31 by which ERPs mean "for ever" is.
  const iso = instant.safeParse(text).success ? text : readDateTime(text, order);
  if (iso && /T\d\d:\d\d:\d\d$/.test(iso)) return momentAt(iso, shopTimeZone()).toISOString();
  return instant.safeParse(iso).success ? iso : null;
}

/** Reads one row's cells by field. A field with no column gives undefined, and a blank number gives null. */
export class RowReader<Field> {
  readonly errors: FileProblem[] = [];
  readonly warnings: FileProblem[] = [];

  constructor(
    private readonly layout: Layout<Field>,
    readonly row: TableRow,
  ) {
    // An unquoted separator has pushed every later cell into the wrong column.
    if (row.cells.slice(layout.table.headings.length).some(Boolean)) {
      this.errors.push({ code: "ROW_TOO_LONG", row: row.number });
    }
  }

  heading(field: Field): string | undefined {
    return this.layout.table.headings[this.layout.columns.get(field) ?? -1];
  }

  private cell(field: Field): string | undefined {
    const index = this.layout.columns.get(field);
    return index === undefined ? undefined : (this.row.cells[index] ?? "");
  }

  text(field: Field): string | undefined {
    const cell = this.cell(field);
    if (this.layout.table.separator !== "") return cell && withoutGuard(cell);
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
    if (value === null) this.errors.push(this.problem(field, code));
    return value;
  }

  private markOf(field: Field): DecimalMark {
    return this.row.isNumber?.[this.layout.columns.get(field) ?? -1] ? "." : this.layout.decimalMark;
  }

  number(field: Field): string | null | undefined {
    return this.parsed(field, (text) => readNumber(text, this.markOf(field)), "CELL_NOT_A_NUMBER");
  }

  /** Fifteen for "15", "15 %" and a workbook's cell that shows 15%. */
  percent(field: Field): string | null | undefined {
    return this.parsed(field, (text) => readPercent(text, this.markOf(field)), "CELL_NOT_A_NUMBER");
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
    if (text && this.row.isNumber?.[this.layout.columns.get(field) ?? -1])
      return codeAt(this.row, this.layout.columns.get(field) ?? -1);
    if (!text || !isRoundedCode(text)) return text && readCode(text);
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
