import {InputError} from "../../plane/input-error.js";
import type {Point} from "../../plane/point.js";
import {plural, type CoordinateSystem} from "../drawing.js";
import type {Result} from "../job.js";
import {centersOf, escapeXml, outlineOf} from "./shared.js";

export function checkFitsKml({kind}: CoordinateSystem): void {
  if (kind === "lonlat") return;
  throw new InputError(
    "bad-option",
    "KML holds only longitudes and latitudes, and this outline is planar. Use GeoJSON, CSV or SVG."
  );
}

/** A folder for each polygon, with its outline and a placemark for each center. */
export function writeKml({system, parts, count, radius}: Result): string {
  checkFitsKml(system);
  const tuple = ([longitude, latitude]: Point): string =>
    `${longitude > 180 ? longitude - 360 : longitude},${latitude}`;
  let disk = 0;
  const folders = parts.flatMap((part) => {
    const name = `<name>${escapeXml(part.name)}</name>`;
    const ring = `<LinearRing><coordinates>${outlineOf(part).map(tuple).join(" ")}</coordinates></LinearRing>`;
    return [
      `<Folder>${name}`,
      `<Placemark>${name}<styleUrl>#outline</styleUrl>`,
      `<Polygon><tessellate>1</tessellate><outerBoundaryIs>${ring}</outerBoundaryIs></Polygon></Placemark>`,
      ...centersOf(part).map(
        (center) =>
          `<Placemark><name>${++disk}</name><Point><coordinates>${tuple(center)}</coordinates></Point></Placemark>`
      ),
      "</Folder>"
    ];
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>',
    `<name>${plural(count, "disk")} of radius ${Number(radius.toPrecision(10))} m</name>`,
    '<Style id="outline"><LineStyle><width>2</width></LineStyle><PolyStyle><fill>0</fill></PolyStyle></Style>',
    ...folders,
    "</Document></kml>"
  ].join("\n");
}
