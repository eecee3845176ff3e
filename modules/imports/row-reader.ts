import { webAddress } from "@/platform/net/download";
import type { RefusalCode } from "@/platform/refusal";
import { readBoolean, readCode, readNumber, type DecimalMark } from "@/platform/tables/cells";
import type { Table, TableRow } from "@/platform/tables/csv";
import type { FileProblem } from "./types";

export interface Layout<Field> {
  table: Table;
  columns: Map<Field, number>;
  decimalMark: DecimalMark;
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

  text(field: Field): string | undefined {
    const index = this.layout.columns.get(field);
    return index === undefined ? undefined : (this.row.cells[index] ?? "");
  }

  problem(field: Field, code: RefusalCode): FileProblem {
    const column = this.layout.table.headings[this.layout.columns.get(field) ?? -1];
    return { code, row: this.row.number, column, params: { value: (this.text(field) ?? "").slice(0, 80) } };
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

  number(field: Field): string | null | undefined {
    return this.parsed(field, (text) => readNumber(text, this.layout.decimalMark), "CELL_NOT_A_NUMBER");
  }

  /** `words` are what this column may say in place of true and false. */
  boolean(field: Field, words: Record<string, boolean> = {}): boolean | undefined {
    const known = new Map(Object.entries(words));
    return (
      this.parsed(
        field,
        (text) => known.get(text.toLowerCase()) ?? readBoolean(text),
        "CELL_NOT_UNDERSTOOD",
      ) ?? undefined
    );
  }

  /** A SKU or barcode. One that a spreadsheet has rounded is not imported, since its digits are gone. */
  code(field: Field): string | undefined {
    const text = this.text(field);
    if (!text || !/^\d([.,]\d+)?E\+\d+$/i.test(text)) return text && readCode(text);
    this.warnings.push(this.problem(field, "CODE_ROUNDED"));
    return undefined;
  }

  url(field: Field): string | undefined {
    const text = this.text(field);
    const url = text && text.length <= 2000 ? webAddress(text) : null;
    if (text && !url) this.warnings.push(this.problem(field, "INVALID_URL"));
    return url?.href;
  }
}
