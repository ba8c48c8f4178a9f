import assert from "node:assert/strict";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { readColumns } from "../../../notebooks/kit/notebook/columns/index.js";
import { seeded } from "../../support/random.js";

const folder = mkdtempSync(join(tmpdir(), "longtail-columns-"));
after(() => rmSync(folder, { recursive: true }));
const path = join(folder, "table.csv");
function read(content: string | Buffer) {
  writeFileSync(path, content);
  return readColumns(path);
}

const CLEAN = "t,y\n0,-1.5\n0.25,1234.5\n2,0.001\n";
const NUMBERS = [
  [0, 0.25, 2],
  [-1.5, 1234.5, 0.001],
];
const BODY = CLEAN.slice(4);
const UNNAMED = ["column 1", "column 2"];

describe("the same table, however it is saved", () => {
  const forms: Record<string, [content: string | Buffer, names?: string[]]> = {
    clean: [CLEAN],
    "CRLF, and no last line end": [CLEAN.trim().replaceAll("\n", "\r\n")],
    CR: [CLEAN.replaceAll("\n", "\r")],
    "Ctrl+Z at the end": [`${CLEAN}\x1a`],
    "a byte-order mark": [`\ufeff${CLEAN}`],
    "UTF-16": [Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    "UTF-16, big-endian": [Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
    "UTF-16 with no mark": [Buffer.from(CLEAN, "utf16le")],
    "Windows-1252": [Buffer.from(`\xb5s,\x80\n${BODY.replace("-", "\x96")}`, "latin1"), ["µs", "€"]],
    "semicolons and decimal commas": ["t;y\n0;-1,5\n0,25;1234,5\n2;0,001\n"],
    "tabs and decimal commas": ["t\ty\n0\t-1,5\n0,25\t1234,5\n2\t0,001\n"],
    "spaces and decimal commas": ["t y\n0,0 -1,5\n0,25 1234,5\n2,0 0,001\n"],
    "quoted decimal commas": ['"t", "y"\n"0", "-1,5"\n"0,25", "1234,5"\n"2", "0,001"\n'],
    "thousands in points": ["t;y\n0;-1,5\n0,25;1.234,5\n2;0,001\n"],
    "thousands in commas": [CLEAN.replace("1234.5", '"1,234.5"')],
    "thousands in narrow spaces": ["t;y\n0;-1,5\n0,25;1\u202f234,5\n2;0,001\n"],
    "thousands in apostrophes": [CLEAN.replace("1234", "1’234")],
    "aligned columns": [
      " time (s)   y (V)\n ------- -----\n  0.00   -1.5\n  0.25 1234.5\n  2.00  0.001\n",
      ["time (s)", "y (V)"],
    ],
    "units after single spaces": [`t (s) y [V]\n${BODY.replaceAll(",", " ")}`, ["t (s)", "y [V]"]],
    "aligned with tabs": ["t\t\ty\n0\t\t-1.5\n0.250000\t1234.5\n2\t\t0.001\n"],
    "a Markdown table": ["| t | y |\n|---|---|\n| 0 | -1.5 |\n| 0.25 | 1234.5 |\n| 2 | 0.001 |\n"],
    "numpy.savetxt": ["# t y\n0.000e+00 -1.500e+00\n2.500e-01 1.2345e+03\n2.000e+00 1.000e-03\n"],
    "numpy.savetxt with commas": [`# Run 5\n# ${CLEAN}`],
    "Fortran, and a typographic minus": ["t y\n0.D0 −1.5D+00\n.25d0 0.12345D4\n+2. 0.1-002\n"],
    "full-width digits": [CLEAN.replace("0.25", "０．２５")],
    "no header": [BODY, UNNAMED],
    "the number of rows, and no header": [`3\n${BODY.replaceAll(",", " ")}`, UNNAMED],
    "quotes on the numbers only": ['t,y\n"0","-1.5"\n"0.25","1234.5"\n"2","0.001"\n'],
    "a title and no header": [`Cooling curve\n${BODY}`, UNNAMED],
    "a title with commas and no header": [`Run 5, block B, Tuesday\n${BODY}`, UNNAMED],
    "a padded title and no header": [`Cooling,\n${BODY}`, UNNAMED],
    "a setting and no header": [`Source:,bench\n${BODY}`, UNNAMED],
    "a title with a stray quote": [`Run 5, the 3" block; again\n\n${CLEAN}`],
    "a title that starts with a number": [`2024 run\n${CLEAN.replaceAll(",", " ")}`],
    "settings above the header": [`Model,TDS 210\nRate,1000\nPoints,3\n,\n${CLEAN}`],
    "a row of units": [`t,y\nms,-\n${BODY}`],
    "a row of units, of which the last is empty": [`t,y\nms,\n${BODY}`],
    "a name that starts with a digit": [`2theta,y\n${BODY}`, ["2theta", "y"]],
    "a name on two lines": [`"t\n(s)",y\n${BODY}`, ["t (s)", "y"]],
    "sep=": [`sep=:\n${CLEAN.replaceAll(",", ":")}`],
    "comments and blank rows": ["% made by hand\nt,y\n\n0,-1.5 # first\n,\n# paused\n0.25,1234.5\n  \n2,0.001\n\n"],
    "trailing delimiters": [CLEAN.replaceAll("\n", ",\n")],
    "trailing delimiters under the header only": [`t,y\n${BODY.replaceAll("\n", ",\n")}`],
    "a sheet that starts at B2": [`,,\n${CLEAN.trim().replace(/^/gm, ",")}`],
    "a closing line": [`${CLEAN}\nEnd of data\n`],
    "a spectrometer's marks round the data": [
      `>>>>>Begin Spectral Data<<<<<\n${BODY.replaceAll(",", "\t")}>>>>>End Spectral Data<<<<<\n`,
      UNNAMED,
    ],
    "the same unit in every column": [`t,y\nmm,mm\n${BODY}`],
    remarks: ['t,y,note\n0,-1.5,"cold, damp"\n0.25,1234.5,\n2,0.001\n'],
  };
  for (const [name, [content, names = ["t", "y"]]] of Object.entries(forms)) {
    test(name, () => {
      const columns = read(content);
      assert.deepEqual(columns, NUMBERS);
      assert.deepEqual(columns.names, names);
    });
  }
});

test("an empty cell is NaN, in any row and with any delimiter", () => {
  const expected = [
    [NaN, 2, 3, 4],
    [5, NaN, 7, 8],
    [9, 10, NaN, 12],
  ];
  const text = "a,b,c\n,5,9\n2,,10\n3,7,\n4,8,12\n";
  for (const delimiter of ",;\t") assert.deepEqual(read(text.replaceAll(",", delimiter)), expected);
  assert.deepEqual(read(text.replace("7,", "7")), expected);
  assert.deepEqual(read("a   b   c\n    5   9\n2      10\n3   7\n4   8  12\n"), expected);
  assert.deepEqual(read("nan -inf\nNaN Infinity\n"), [
    [NaN, NaN],
    [-Infinity, Infinity],
  ]);
});

test("a mark that could be either is settled by its column, the other columns or the delimiter", () => {
  const second = (text: string) => read(text)[1];
  assert.deepEqual(second("1\t1,234\n2\t0,5"), [1.234, 0.5]);
  assert.deepEqual(second("1\t1,234\n2\t0.5"), [1234, 0.5]);
  assert.deepEqual(second("1;1.234\n2;1.000.000"), [1234, 1e6]);
  assert.deepEqual(second("0,5\t1,234\n2\t2,345"), [1.234, 2.345]);
  assert.deepEqual(second("0,5;1.234\n2;900"), [1234, 900]);
  assert.deepEqual(second("1;1,234\n2;2,345"), [1.234, 2.345]);
  assert.deepEqual(second("1,1.234\n2,2.345"), [1.234, 2.345]);
});

test("one column is read, with decimal commas too", () => {
  assert.deepEqual(read("y\n1.5\n2\n"), [[1.5, 2]]);
  assert.deepEqual(read("y\n1,5\n2\n0,05\n"), [[1.5, 2, 0.05]]);
  assert.deepEqual(read("1,5\n2,25\n"), [
    [1, 2],
    [5, 25],
  ]);
});

test("random tables come back exactly, in every mixture of the forms", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 300; trial++) {
    const [width, height] = [random.integer(2, 5), random.integer(2, 12)];
    const value = () => Number((random.uniform(-1, 1) * 10 ** random.integer(-9, 4)).toPrecision(random.integer(1, 9)));
    const columns = Array.from({ length: width }, () => Array.from({ length: height }, (_, i) => (i ? value() : 0.5)));
    const delimiter = random.pick([",", ", ", ";", "; ", "\t", " ", "   "]);
    const [mark, minus] = [delimiter.includes(",") ? "." : random.pick([".", ","]), random.pick(["-", "−"])];
    const spell = (x: number) => String(x).replace(".", mark).replaceAll("-", minus);
    const lines = [
      ...random.pick([[], ["Run 7 of 12, at 20 °C", ""], ["# 1 2 3"]]),
      ...random.pick([[], [columns.map((_, j) => `y${j}`).join(delimiter)]]),
      ...columns[0].map((_, i) => columns.map((column) => spell(column[i])).join(delimiter)),
    ];
    const text = lines.join(random.pick(["\n", "\r\n", "\n\n"]));
    assert.deepEqual(read(Buffer.from(text, random.pick(["utf8", "utf16le"] as const))), columns, text);
  }
});

describe("a refusal names the file, the place and the cause", () => {
  const refusals: Record<string, [string | Buffer, RegExp]> = {
    text: [CLEAN.replace("1234.5", "n/a"), /line 3, column 2 \("y"\) holds "n\/a", which is not a number/],
    "text in the first row": ["t,y\nabc,1\n2,3\n", /line 2, column 1 \("t"\) holds "abc"/],
    "text in the first row, with no header": ["0,abc\n2,3\n", /line 1, column 2 holds "abc"/],
    "text all through the first row": ["t,y\n0 s,1 V\n2,3\n", /line 2, column 1 \("t"\) holds "0 s"/],
    "text in the last row": [`${CLEAN}total,5\n`, /line 5, column 1 \("t"\) holds "total"/],
    "a spreadsheet's error": ["t,y\n1,2\n#N/A,3\n4, #DIV/0!\n", /line 3, column 1 \("t"\) holds "#N\/A"/],
    "a unit in every cell": ["t,y\n0 s,1.5\n1 s,2.5\n", /line 2, column 1 \("t"\) holds "0 s"/],
    dates: ["day,y\n2024-01-02,1\n2024-01-03,2\n", /line 2, column 1 \("day"\) holds "2024-01-02"/],
    "what only JavaScript takes for a number": ["t,y\n1,2\n0x10,3\n", /holds "0x10"/],
    "a second table": [CLEAN + CLEAN, /line 5, column 1 \("t"\) holds "t"/],
    "1,234 between tabs": ["t\ty\n1\t5\n2\t1,234\n", /line 3, column 2 .* ambiguous: it may be 1234 or 1.234/],
    "1,234 in quotes": ['t,y\n1,"1,234"\n', /line 2, column 2 .* ambiguous/],
    "1,234 with every cell in quotes": ['"t","y"\n"1","1,234"\n"2","2,345"\n', /line 2, column 2 .* ambiguous/],
    "1.234 between semicolons": ["t;y\n1;900\n2;1.234\n", /line 3, column 2 .* ambiguous/],
    "commas in both roles": ["t,y\n0,5,1,25\n1,5,2,75\n", /line 2 is ambiguous.*decimal mark/],
    "one column or two": ["y\n1,5\n2,25\n", /line 2 is ambiguous.*decimal mark/],
    "decimal commas, and a space after the others": [
      "t, y\n0,5, 1,25\n1,5, 2,75\n",
      /line 2 is ambiguous.*decimal mark/,
    ],
    "decimal commas and no header": ["0,5\n0,05\n1,25\n", /line 2 is ambiguous.*decimal mark/],
    "thousands with no quotes": ["t,y\n1,1,234.5\n2,1,999.5\n", /line 2 is ambiguous.*thousands/],
    "1.000 under 500, between tabs": ["f\ty\n500\t12\n1.000\t7\n", /line 3, column 1 .* may be 1 or 1000/],
    "a German spreadsheet's error": ["t;y\n0;1\n#NV;2\n2;3\n", /line 3, column 1 \("t"\) holds "#NV"/],
    "a Spanish spreadsheet's error": ["t\ty\n0\t1\n1\t#¡DIV/0!\n2\t3\n", /line 3, column 2 \("y"\) holds "#¡DIV/],
    "one word all through the first rows": ["t,y\nn/a,n/a\nn/a,n/a\n1,2\n", /line 2, column 1 \("t"\) holds "n\/a"/],
    "settings beside the first rows": [
      "Record Length,4,,-0.002,0.08\nInterval,1e-3,,-0.001,0.16\n,,,0,0.24\n,,,0.001,0.32\n",
      /line 1, column 1 holds "Record Length".*remove the column/,
    ],
    "a long row": [`${CLEAN}3,4,5\n`, /line 5 has 3 cells where the table has 2/],
    "a short row that does not line up": ["1 2 3\n4 5 6\n7.55 8\n", /line 3 has 2 cells where the table has 3/],
    "no numbers": ["t,y\n", /no row of numbers/],
    nothing: ["\n", /it is empty/],
    "a workbook": [Buffer.from("504b030414000600", "hex"), /Excel workbook.*Save it as CSV/],
    "an old workbook": [Buffer.from("d0cf11e0a1b11ae1", "hex"), /Excel workbook.*Save it as CSV/],
    "numpy.save": [Buffer.from("\x93NUMPY\x01\x00", "latin1"), /numpy.savetxt/],
    "other binary data": [Buffer.from(Float64Array.of(1, 2, 3).buffer), /not text/],
    "too many lines": ["\n".repeat(2_000_001), /limit is 2,000,000 lines/],
  };
  for (const [name, [content, cause]] of Object.entries(refusals)) {
    test(name, () => {
      assert.throws(() => read(content), cause);
      assert.throws(() => readColumns(path), /Cannot read ".*table\.csv": /);
    });
  }

  test("a file that is missing, a folder, too large, or no path at all", () => {
    read(CLEAN);
    assert.throws(() => readColumns(join(folder, "tabel.csv")), /no such file in .*Did you mean "table.csv"/);
    assert.throws(() => readColumns(join(folder, "no", "a.csv")), /no such file in .*notebook's folder/);
    assert.throws(() => readColumns(folder), /a folder, not a file/);
    assert.throws(() => readColumns(0 as never), /path must be the name of a file/);
    truncateSync(path, 51e6);
    assert.throws(() => readColumns(path), /51 MB, and the limit is 50 MB/);
  });
});
