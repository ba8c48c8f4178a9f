/** The size of text, without a browser to measure it. */

export const FONT_FAMILY = "Arial,Helvetica,sans-serif";
export const FONT_SIZE = 13;

/** In pixels: an estimate for Arial that errs on the wide side. */
export function textWidth(text: string, size = FONT_SIZE): number {
  const em = (character: string): number => {
    if (/[ ijlft.,:;'′|!()[\]/Ir⁰¹²³⁴-⁹⁻-]/.test(character)) return 0.36;
    if (/[mwMW@%…—]/.test(character) || character > "\u2e7f") return 1;
    return /[a-z0-9]/.test(character) ? 0.57 : 0.75;
  };
  return size * [...text].reduce((sum, character) => sum + em(character), 0);
}

export const widest = (texts: string[]): number => Math.max(0, ...texts.map((text) => textWidth(text)));

/** Breaks text into lines of at most `width` pixels: between words if it can, and within one if it must. */
export function wrap(text: string, width: number, size = FONT_SIZE): string[] {
  const fits = (line: string): boolean => textWidth(line.trimEnd(), size) <= width;
  const lines = [""];
  for (const word of text.split(/(?<=\s)/)) {
    for (const piece of fits(word) ? [word] : [...word]) {
      if (!fits(lines[lines.length - 1] + piece)) lines.push("");
      lines[lines.length - 1] += piece;
    }
  }
  return lines.map((line) => line.replace(/\s/g, " ").trimEnd());
}

/** As much of the text as fits on one line. */
export function shorten(text: string, width: number): string {
  const [first, ...more] = wrap(text, width);
  return more.length > 0 ? `${first}…` : first;
}
