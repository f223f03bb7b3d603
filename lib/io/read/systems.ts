import type {CoordinateSystem} from "../drawing.js";

const FOOT = 0.3048;
const SURVEY_FOOT = 1200 / 3937;

// EPSG codes in common use, as single codes and ranges. A code that is not here is left to the user's options.
const DEGREES = `4121-4176 4178-4185 4188-4216 4218-4326 4490 4600-4646 4657-4765 4937 4979 6318 6365 6668 7843-7844`;
const METERS = `2056 2100 2154 2169 2176-2180 2193 3003-3018 3031 3034-3035 3057 3067 3310 3347-3348 3395 3413 3577 3763
  3857 3978-3979 5070 5179 5186 5514 6669-6687 7846-7859 21781 23028-23038 23700 25828-25838 26703-26722 26901-26923
  27700 28348-28358 28992 29902-29903 2157 31254-31259 31287 31370 31466-31469 31965-31985 32601-32661 32701-32761
  102100 900913`;
const FEET = `2222-2224 2251-2253 2256 2265-2266 2269-2270 2273`;
const SURVEY_FEET = `2225-2243 2246-2250 2254-2255 2257-2264 2267-2268 2271-2272 2274-2279 2283-2289 3435-3436 6539`;

function isAmong(code: number, list: string): boolean {
  return list.split(/\s+/).some((range) => {
    const [first, last = first] = range.split("-").map(Number);
    return code >= first && code <= last;
  });
}

/** For a name such as "EPSG:32632", "urn:ogc:def:crs:EPSG::32632" or "urn:ogc:def:crs:OGC:1.3:CRS84". */
export function systemFromName(name: string): CoordinateSystem {
  if (/(CRS:?(84h?|83|27)|^WGS ?84)$/i.test(name.trim())) return {kind: "lonlat"};
  const digits = /(?:^|[:/])(\d{1,6})$/.exec(name.trim())?.[1];
  const code = Number(digits);
  if (!code) return {kind: "undeclared"};
  if (isAmong(code, DEGREES)) return {kind: "lonlat"};
  const unit = isAmong(code, METERS) ? 1 : isAmong(code, FEET) ? FOOT : isAmong(code, SURVEY_FEET) ? SURVEY_FOOT : 0;
  return unit ? {kind: "planar", unit, name: `EPSG:${code}`} : {kind: "undeclared", name: `EPSG:${code}`};
}

/** For the contents of a .prj file, in either version of WKT. */
export function systemFromWkt(wkt: string): CoordinateSystem {
  // A height's unit may follow that of the plane.
  const [horizontal] = wkt.slice(0, 20_000).split(/VERT_?C(?:S|RS)/i);
  const name = /(?:PROJC(?:S|RS)|LOCAL_CS)\s*\[\s*"([^"]*)"/i.exec(horizontal)?.[1];
  if (name === undefined) return {kind: /GEO[GD]C(S|RS)/i.test(horizontal) ? "lonlat" : "undeclared"};
  const unit = Number([...horizontal.matchAll(/UNIT\s*\[\s*"[^"]*"\s*,\s*([\d.e+-]+)/gi)].at(-1)?.[1]);
  const code = /(?:AUTHORITY|ID)\s*\[\s*"EPSG"\s*,\s*"?(\d+)"?\s*\]\s*\]\s*$/i.exec(wkt.slice(-200))?.[1];
  return {kind: "planar", name: code ? `EPSG:${code}` : name, ...(unit > 0 && unit < Infinity && {unit})};
}
