export const ENCODINGS: string[] = [
  "utf-8",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "windows-1253",
  "windows-1254",
  "windows-1256",
  "macintosh",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
];
