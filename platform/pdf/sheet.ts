import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { at } from "../values/collections";
import { directionOf } from "../language/languages";
import { MARGIN, PAGE_HEIGHT, PAGE_WIDTH, TEXT_WIDTH } from "./paper";
import { type Run, runsOf } from "./runs";

export interface Cell {
  text: string;
  /** In points from the start of the line, which is its right end in a right-to-left language. */
  from: number;
  width: number;
  align?: "start" | "end";
  size?: number;
  isBold?: boolean;
  isMuted?: boolean;
}

/** A place on the line, measured as for a cell. */
export interface Box {
  from: number;
  width: number;
  height: number;
}

interface Piece {
  run: Run;
  width: number;
}

/** One of the documents in a file. */
interface Part {
  label: string;
  foot: Cell[][];
  footHeight: number;
  language: string;
  firstPage: number;
}

const SIZE = 9.5;
const LEADING = 1.5;
const RULE_HEIGHT = 8;
const MAX_UNBROKEN_LINES = 6;
const ON_BASELINE = { lineBreak: false, baseline: "alphabetic" } as const;
const ARABIC = /\p{Script=Arabic}/u;

/** An A4 document that is written row by row, in any of the scripts that `fontFor` has. */
export class Sheet {
  private readonly pdf: PDFKit.PDFDocument;
  private words: Intl.Segmenter;
  private readonly measured = new Map<string, Piece[]>();
  private y = MARGIN;
  /** Written again at the top of each new page. */
  heading: Cell[] | null = null;
  /** The documents in the file, in order. */
  private readonly parts: Part[] = [];

  constructor(
    private language: string,
    title: string,
    date: Date,
  ) {
    this.words = new Intl.Segmenter(language, { granularity: "word" });
    this.pdf = new PDFDocument({
      size: "A4",
      margin: 0,
      bufferPages: true,
      lang: language,
      info: { Title: title, CreationDate: date },
    });
  }

  /** A batch can hold documents in several languages. */
  useLanguage(language: string): void {
    this.language = language;
    this.words = new Intl.Segmenter(language, { granularity: "word" });
  }

  private use({ font }: Run, { size = SIZE }: Cell): PDFKit.PDFDocument {
    return this.pdf.registerFont(font.name, font.bytes).font(font.name).fontSize(size);
  }

  /** Each text is measured to wrap it and again to draw it, and a table repeats many of its texts. */
  private measure(text: string, cell: Cell): Piece[] {
    const key = `${this.language} ${cell.size} ${cell.isBold} ${text}`;
    const known = this.measured.get(key);
    if (known) return known;
    const pieces = runsOf(text, cell.isBold ?? false, this.language).map((run) => ({
      run,
      width: this.use(run, cell).widthOfString(run.text, { features: [] }),
    }));
    this.measured.set(key, pieces);
    return pieces;
  }

  private wrap(cell: Cell): string[] {
    const widthOf = (text: string): number =>
      this.measure(text, cell).reduce((total, { width }) => total + width, 0);
    return cell.text
      .normalize("NFC")
      .replace(/[^\S\n]|(?!\n)\p{Control}/gu, " ")
      .split("\n")
      .flatMap((paragraph) => {
        if (widthOf(paragraph) <= cell.width) return [paragraph];
        const pieces = [...this.words.segment(paragraph)].flatMap(({ segment }) =>
          widthOf(segment) > cell.width ? [...segment] : [segment],
        );
        const lines = [""];
        let used = 0;
        for (const piece of pieces) {
          const width = widthOf(piece);
          if (used + width > cell.width && piece.trim()) [lines[lines.length], used] = ["", 0];
          lines[lines.length - 1] += piece;
          used += width;
        }
        return lines.map((line) => line.trim());
      });
  }

  private draw(line: string, cell: Cell, baseline: number): void {
    const isRtl = directionOf(this.language) === "rtl";
    const pieces = this.measure(line, cell);
    const spare = cell.width - pieces.reduce((total, { width }) => total + width, 0);
    let x = this.leftOf(cell.from, cell.width) + (isRtl === (cell.align === "end") ? 0 : spare);
    for (const { run, width } of pieces) {
      this.use(run, cell).fillColor(cell.isMuted ? "#5f6662" : "#111111");
      if (ARABIC.test(run.text)) this.drawArabic(run, cell, x, baseline, width);
      else this.pdf.text(run.text, x, baseline, { ...ON_BASELINE, features: [] });
      x += width;
    }
  }

  /**
   * The font builds letters from shared strokes and dots, which would copy and search as other letters.
   * So the joined word is drawn as outlines, under unseen text whose letters are whole but do not join.
   */
  private drawArabic(
    { text, font: { face } }: Run,
    { size = SIZE }: Cell,
    x: number,
    baseline: number,
    width: number,
  ): void {
    const { glyphs, positions } = face.layout(text);
    const scale = size / face.unitsPerEm;
    let pen = 0;
    this.pdf.save().transform(scale, 0, 0, -scale, x, baseline);
    positions.forEach(({ xAdvance, xOffset, yOffset }, index) => {
      this.pdf.path(
        at(glyphs, index)
          .path.translate(pen + xOffset, yOffset)
          .toSVG(),
      );
      pen += xAdvance;
    });
    // pdfkit's types know neither of features as switches nor of horizontal scaling.
    const features = { ccmp: false, kern: false } as never;
    const horizontalScaling = (100 * width) / this.pdf.widthOfString(text, { features }) || 100;
    const options = { ...ON_BASELINE, features, horizontalScaling };
    this.pdf.fill().restore().save().fillOpacity(0);
    this.pdf.text(text, x, baseline, options).restore();
  }

  private layOut(cells: Cell[]): { wrapped: string[][]; step: number; count: number } {
    const wrapped = cells.map((cell) => this.wrap(cell));
    const step = Math.max(...cells.map(({ size = SIZE }) => size)) * LEADING;
    return { wrapped, step, count: Math.max(...wrapped.map((lines) => lines.length)) };
  }

  row(...cells: Cell[]): void {
    const { wrapped, step, count } = this.layOut(cells);
    for (let index = 0; index < count; index++) {
      // A short row moves to the next page whole.
      this.makeRoom(step * (index === 0 ? Math.min(count, MAX_UNBROKEN_LINES) : 1));
      cells.forEach((cell, column) => this.draw(wrapped[column]?.[index] ?? "", cell, this.y + step * 0.72));
      this.y += step;
    }
  }

  /** Starts a new page unless this much room is left on this one. */
  makeRoom(points: number): void {
    if (this.y + points > PAGE_HEIGHT - MARGIN - 10 - (this.parts.at(-1)?.footHeight ?? 0)) this.turnPage();
  }

  /** Draws each block from the same height, and goes on below the longest. They must fit on the page. */
  sideBySide(...blocks: (() => void)[]): void {
    const top = this.y;
    let bottom = top;
    for (const block of blocks) {
      this.y = top;
      block();
      bottom = Math.max(bottom, this.y);
    }
    this.y = bottom;
  }

  private leftOf(from: number, width: number): number {
    return MARGIN + (directionOf(this.language) === "rtl" ? TEXT_WIDTH - from - width : from);
  }

  /** A PNG or JPEG, as large as fits in the box. */
  image(bytes: Buffer, { from, width, height }: Box): void {
    const align = directionOf(this.language) === "rtl" ? "right" : undefined;
    this.pdf.image(bytes, this.leftOf(from, width), this.y, { fit: [width, height], align });
    this.y += height;
  }

  /** A QR code's rows of dark and light squares. It is never mirrored. */
  squares(rows: boolean[][], { from, width }: Omit<Box, "height">): void {
    const side = width / rows.length;
    const left = this.leftOf(from, width);
    rows.forEach((row, down) =>
      row.forEach((isDark, across) => {
        if (isDark) this.pdf.rect(left + across * side, this.y + down * side, side, side);
      }),
    );
    this.pdf.fill("#000000");
    this.y += width;
  }

  /** A row that starts with an empty box, to tick with a pen. */
  rowToTick(...cells: Cell[]): void {
    const { step, count } = this.layOut(cells);
    const side = 10;
    this.makeRoom(step * Math.min(count, MAX_UNBROKEN_LINES));
    this.pdf
      .rect(this.leftOf(0, side), this.y + 2, side, side)
      .lineWidth(0.5)
      .stroke("#5f6662");
    this.row(...cells);
  }

  /** Starts a document on a page of its own. Its pages get this foot, and are counted under this label. */
  begin({ label, foot }: Pick<Part, "label" | "foot">): void {
    this.heading = null;
    if (this.parts.length > 0) this.turnPage();
    const heights = foot.map((cells) => this.layOut(cells)).map(({ step, count }) => step * count);
    this.parts.push({
      label,
      foot,
      footHeight: heights.reduce((total, height) => total + height, RULE_HEIGHT),
      language: this.language,
      firstPage: this.pdf.bufferedPageRange().count - 1,
    });
  }

  private drawFoot({ foot, footHeight }: Part): void {
    if (foot.length === 0) return;
    this.y = PAGE_HEIGHT - MARGIN - footHeight;
    this.rule();
    for (const cells of foot) {
      const { wrapped, step, count } = this.layOut(cells);
      cells.forEach((cell, column) =>
        wrapped[column]?.forEach((line, index) => this.draw(line, cell, this.y + step * (index + 0.72))),
      );
      this.y += step * count;
    }
  }

  private turnPage(): void {
    this.pdf.addPage();
    this.y = MARGIN;
    if (!this.heading) return;
    this.row(...this.heading);
    this.rule();
  }

  gap(points: number): void {
    this.y += points;
  }

  rule(): void {
    this.pdf
      .moveTo(MARGIN, this.y + 4)
      .lineTo(PAGE_WIDTH - MARGIN, this.y + 4)
      .lineWidth(0.5)
      .stroke("#d5d9d6");
    this.y += RULE_HEIGHT;
  }

  /** `label` names the pages of a file in which no document was begun. */
  async finish(label = ""): Promise<Buffer> {
    const { count } = this.pdf.bufferedPageRange();
    const whole = { label, foot: [], footHeight: 0, language: this.language, firstPage: 0 };
    const parts = this.parts.length > 0 ? this.parts : [whole];
    parts.forEach((part, index) => {
      const pages = (parts[index + 1]?.firstPage ?? count) - part.firstPage;
      this.useLanguage(part.language);
      for (let page = 0; page < pages; page++) {
        this.pdf.switchToPage(part.firstPage + page);
        this.drawFoot(part);
        this.draw(
          [part.label, `${page + 1}/${pages}`].filter(Boolean).join(" · "),
          { text: "", from: 0, width: TEXT_WIDTH, align: "end", size: 8, isMuted: true },
          PAGE_HEIGHT - MARGIN + 14,
        );
      }
    });
    this.pdf.end();
    return buffer(this.pdf);
  }
}
