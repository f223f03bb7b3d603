import type {Result} from "../job.js";
import {centersOf, outlineOf} from "./shared.js";

function summaryOf({count, lowerBound, evenlySpaced, radius, method, placement, system, stretch}: Result): object {
  const metersPerUnit = system.kind === "lonlat" ? 1 : (system.unit ?? null);
  return {count, lowerBound, evenlySpaced, radius, metersPerUnit, method, placement, coordinates: system.kind, stretch};
}

export function writeJson(result: Result): string {
  return JSON.stringify({
    ...summaryOf(result),
    centers: result.parts.flatMap(centersOf),
    polygons: result.parts.map(({name, count, lowerBound, perimeter}) => ({name, count, lowerBound, perimeter})),
    repairs: result.changes,
    warnings: result.notes
  });
}

/** A point for each center, and then each polygon as it was covered. */
export function writeGeoJson(result: Result): string {
  const {system, radius, parts} = result;
  const feature = (type: string, coordinates: unknown, properties: object): object => ({
    type: "Feature",
    properties,
    geometry: {type, coordinates}
  });
  let disk = 0;
  const centers = parts.flatMap((part, i) =>
    centersOf(part).map((center) =>
      feature("Point", center, {disk: ++disk, polygon: i + 1, feature: part.name, radius})
    )
  );
  const outlines = parts.map((part, i) =>
    feature("Polygon", [outlineOf(part)], {
      name: part.name,
      polygon: i + 1,
      count: part.count,
      lowerBound: part.lowerBound
    })
  );
  // Without this member, planar coordinates would be taken for degrees.
  const name = system.name?.startsWith("EPSG:") ? `urn:ogc:def:crs:${system.name.replace(":", "::")}` : "planar";
  const crs = system.kind === "lonlat" ? undefined : {type: "name", properties: {name}};
  return JSON.stringify({
    type: "FeatureCollection",
    crs,
    cover: summaryOf(result),
    features: [...centers, ...outlines]
  });
}
