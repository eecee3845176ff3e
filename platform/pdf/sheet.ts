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

const SIZE = 9.5;
const LEADING = 1.5;
const ON_BASELINE = { lineBreak: false, baseline: "alphabetic" } as const;
const ARABIC = /\p{Script=Arabic}/u;

/** An A4 document that is written row by row, in any of the scripts that `fontFor` has. */
export class Sheet {
  private readonly pdf: PDFKit.PDFDocument;
  private readonly words: Intl.Segmenter;
  private y = MARGIN;
  /** Written again at the top of each new page. */
  heading: Cell[] | null = null;

  constructor(
    private readonly language: string,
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

  private use({ font }: Run, { size = SIZE }: Cell): PDFKit.PDFDocument {
    return this.pdf.registerFont(font.name, font.bytes).font(font.name).fontSize(size);
  }

  private measure(text: string, cell: Cell): { run: Run; width: number }[] {
    return runsOf(text, cell.isBold ?? false, this.language).map((run) => ({
      run,
      width: this.use(run, cell).widthOfString(run.text, { features: [] }),
    }));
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
    let x =
      MARGIN +
      (isRtl ? TEXT_WIDTH - cell.from - cell.width : cell.from) +
      (isRtl === (cell.align === "end") ? 0 : spare);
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

  row(...cells: Cell[]): void {
    const wrapped = cells.map((cell) => this.wrap(cell));
    const step = Math.max(...cells.map(({ size = SIZE }) => size)) * LEADING;
    const count = Math.max(...wrapped.map((lines) => lines.length));
    for (let index = 0; index < count; index++) {
      // A short row moves to the next page whole.
      if (this.y + step * (index === 0 ? Math.min(count, 6) : 1) > PAGE_HEIGHT - MARGIN - 10) this.turnPage();
      cells.forEach((cell, column) => this.draw(wrapped[column]?.[index] ?? "", cell, this.y + step * 0.72));
      this.y += step;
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
    this.y += 8;
  }

  async finish(footer: (page: number, pages: number) => string): Promise<Buffer> {
    const { count } = this.pdf.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.pdf.switchToPage(page);
      this.draw(
        footer(page + 1, count),
        { text: "", from: 0, width: TEXT_WIDTH, align: "end", size: 8, isMuted: true },
        PAGE_HEIGHT - MARGIN + 14,
      );
    }
    this.pdf.end();
    return buffer(this.pdf);
  }
}
