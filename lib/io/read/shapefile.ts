import {parseDbf, parseShp} from "shpjs";
import {badFile, parsing, type Found} from "./found.js";
import {nameAmong, shapeOf} from "./geojson.js";
import {systemFromWkt} from "./systems.js";
import {decodeText} from "./text.js";

interface Shapefile {
  readonly shp: Uint8Array;
  readonly dbf?: Uint8Array;
  readonly prj?: Uint8Array;
  readonly cpg?: Uint8Array;
}

const HEADER_BYTES = 100;

/** The coordinates stay as they are: a projected system is planar, and results go back in it. */
export function readShapefile({shp, dbf, prj, cpg}: Shapefile): Found {
  const geometries = parsing("as a shapefile", () => (checkRecords(shp), parseShp(shp)));
  const rows = dbf ? parsing("as a shapefile's table (.dbf)", () => readRows(dbf, cpg)) : [];
  return {
    system: prj ? systemFromWkt(decodeText(prj).text) : {kind: "undeclared"},
    shapes: geometries.map((geometry, i) => shapeOf(geometry, nameAmong(rows[i]), i))
  };
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** The parser stops without a word at a record that is cut short, and believes any count. */
function checkRecords(shp: Uint8Array): void {
  const view = viewOf(shp);
  const end = 2 * view.getUint32(24);
  if (view.getUint32(0) !== 9994) throw badFile("The file does not begin as a shapefile does.");
  if (end > shp.length) throw badFile(`The shapefile is cut short: it has ${shp.length} of ${end} bytes.`);
  for (let at = HEADER_BYTES, record = 1; at + 8 <= shp.length; record++) {
    const length = 2 * view.getUint32(at + 4);
    const hasParts = length >= 44 && at + 52 <= shp.length && [3, 5].includes(view.getUint32(at + 8, true) % 10);
    const needed = hasParts ? 44 + 4 * view.getUint32(at + 44, true) + 16 * view.getUint32(at + 48, true) : 0;
    at += 8 + length;
    if (at > shp.length || needed > length) throw badFile(`Record ${record} of the shapefile is damaged.`);
  }
}

function readRows(dbf: Uint8Array, cpg?: Uint8Array): unknown[] {
  const view = viewOf(dbf);
  if (view.getUint32(4, true) * Math.max(1, view.getUint16(10, true)) > dbf.length) throw new Error("it is cut short");
  if (cpg)
    return parseDbf(
      dbf,
      decodeText(cpg)
        .text.replace(/^(ISO[- ]?)?8859-?/i, "iso-8859-")
        .replace(/^65001/, "utf-8")
    );
  const rows = parseDbf(dbf);
  return rows.some((row) => nameAmong(row)?.includes("\ufffd")) ? parseDbf(dbf, "windows-1252") : rows;
}
