import type {Result} from "../job.js";
import {centersOf} from "./shared.js";

/** A row for each center. */
export function writeCsv({system, parts}: Result): string {
  const rows = [`${system.kind === "lonlat" ? "longitude,latitude" : "x,y"},disk,polygon,feature`];
  parts.forEach((part, i) => {
    const name = textCell(part.name);
    for (const [x, y] of centersOf(part)) rows.push(`${x},${y},${rows.length},${i + 1},${name}`);
  });
  return rows.join("\n");
}

/**
 * Spreadsheets run a cell that starts like a formula, quoted or not, unless an apostrophe comes first. Those that split
 * at semicolons see the start of a cell after each.
 */
function textCell(name: string): string {
  const text = name.replace(/\p{Cc}/gu, " ").replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
