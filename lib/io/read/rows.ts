import {dsvFormat} from "d3-dsv";
import {checkLimit} from "../limits.js";
import {findAxes} from "./columns.js";
import {isNumber} from "./numbers.js";

export interface Row {
  readonly cells: string[];
  readonly line: number;
}

// On a tie the earlier wins, since a comma can also be a decimal mark.
const DELIMITERS = ["\t", ";", "|", " ", ","];
const SAMPLE_LENGTH = 20_000;

export const isWkt = (cell: string): boolean =>
  /^(SRID=\d+;)?[a-z]*(POLYGON|LINESTRING|COLLECTION)[ ZM]*\(/i.test(cell);

/** Splits text into the rows that hold anything, by whichever delimiter makes the most sense of its start. */
export function readRows(text: string): {rows: Row[]; delimiter: string} {
  const scores = DELIMITERS.map((delimiter) => scoreOf(split(text.slice(0, SAMPLE_LENGTH), delimiter), delimiter));
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  return {rows: split(text, delimiter), delimiter};
}

function scoreOf(rows: readonly Row[], delimiter: string): number {
  const data = rows.filter(({cells}) => cells.filter(isNumber).length >= 2);
  const shapes = delimiter === " " ? [] : rows.filter(({cells}) => cells.some(isWkt));
  const header = rows.slice(0, 30).find(({cells}) => namesAxes(cells));
  const fitting = data.filter(({cells}) => cells.length === header?.cells.length);
  return data.length + fitting.length + 3 * shapes.length + (header ? 0.5 : 0);
}

function namesAxes(cells: readonly string[]): boolean {
  try {
    return findAxes(cells.slice(0, 500).filter((cell) => !/\d/.test(cell))) !== undefined;
  } catch {
    // Headings that clash are reported once the delimiter is settled.
    return true;
  }
}

function split(text: string, delimiter: string): Row[] {
  const source = delimiter === " " ? text.replace(/[^\S\n]+/g, " ").replace(/^ | $/gm, "") : text;
  const rows: Row[] = [];
  let line = 1;
  dsvFormat(delimiter).parseRows(source, (raw) => {
    // The parser leaves quotes in place after a space, as in `1, "2"`.
    const cells = raw.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
    if (cells.some(Boolean)) checkLimit("vertices", rows.push({cells, line}));
    line++;
    for (const cell of raw) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    return null;
  });
  return rows;
}
