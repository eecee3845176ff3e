const WROTE =
  /(wrote|schrieb(\s.{0,200})?|a écrit|escribió|escreveu|ha scritto|schreef(\s.{0,200})?|napisał(\(a\))?|skrev(\s.{0,200})?|написал(а|\(а\))?|пишет|бичсэн|كتب(\s.{0,200})?|写道|작성)\s*[:：]$/i;
const DATED_SENDER = /\d{4}.{0,200}<\s?[^\s<>]+@[^\s<>]+\s?>\s*[:：]$/;
const OPENING =
  /^((on|am|le|el|em|il|op|den|w dniu|في)\s|\p{Letter}{2,3}\.?, \d|\d{1,4}[-./年년]|\d\d? \S+ \d{4})/iu;
const DATE_OR_ADDRESS = /\d{4}|\d[:./-]\d|@/;
const DIVIDER =
  /^-{2,}\s*(original message|ursprüngliche nachricht|original-nachricht|message d.origine|mensaje original|mensagem original|messaggio originale|oorspronkelijk bericht|исходное сообщение|原始邮件|reply message)\s*-{2,}$/i;
const FROM = /^\*?(from|von|de|da|van|od|fra|от|من|发件人|差出人)\s*[:：]/i;
const HEADER =
  /^\*?(sent|date|to|subject|gesendet|datum|an|betreff|envoyé|à|objet|enviado( el)?|fecha|para|asunto|inviato|oggetto|verzonden|aan|отправлено|кому|тема)\s*[:：]/i;
const SIGN_OFF = /^(sent from my |von meinem .* gesendet|envoyé de mon |enviado desde mi |get outlook for )/i;

const isEarlierText = (line: string): boolean => line.startsWith(">");

/** How many lines, from this one, make up "On Monday, Ann wrote:". Mail programs may wrap that sentence. */
function attributionLength(lines: string[], index: number): number {
  const length = [1, 2, 3].find((count) => {
    const some = lines.slice(index, index + count);
    const sentence = some.join(" ");
    return (
      some.every((line, at) => line && (at === 0 || !isEarlierText(line))) &&
      sentence.length < 400 &&
      (count === 1 || OPENING.test(sentence)) &&
      DATE_OR_ADDRESS.test(sentence) &&
      (WROTE.test(sentence) || DATED_SENDER.test(sentence))
    );
  });
  // A line of the writer's own may look like the start of the sentence that follows it.
  const next = lines[index + 1] ?? "";
  return length && (length === 1 || !OPENING.test(next)) ? length : 0;
}

function earlierTextStart(lines: string[]): number {
  const signature = lines.findLastIndex((line) => line === "--");
  const lastOwn = lines
    .slice(0, signature > lines.findLastIndex(isEarlierText) ? signature : undefined)
    .findLastIndex((line) => line && !isEarlierText(line));
  const lastEarlierLine = lines.findLastIndex(isEarlierText);
  return lines.findIndex((line, index) => {
    if (DIVIDER.test(line)) return true;
    if (FROM.test(line))
      return lines.slice(index + 1, index + 7).filter((other) => HEADER.test(other)).length >= 2;
    if (isEarlierText(line)) return index > lastOwn;
    const length = attributionLength(lines, index);
    // Answers between or under lines of earlier text must stay in sight.
    return length > 0 && (lastOwn < index + length || lastEarlierLine < index);
  });
}

/** Splits a reply into its new text and the earlier text under it (stored as `quoted`). Nothing is dropped. */
export function splitEarlierText(whole: string): { text: string; quoted: string } {
  const raw = whole.replace(/\r\n?/g, "\n").split("\n");
  const lines = raw.map((line) => line.trim().slice(0, 500));
  let start = earlierTextStart(lines);
  const isPadding = (line = ""): boolean => line === "" || /^[_-]{5,}$/.test(line) || SIGN_OFF.test(line);
  while (start > 0 && isPadding(lines[start - 1])) start--;
  return start > 0
    ? { text: raw.slice(0, start).join("\n").trim(), quoted: raw.slice(start).join("\n").trim() }
    : { text: raw.join("\n").trim(), quoted: "" };
}
