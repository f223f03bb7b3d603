// The package ships no types.
declare module "shpjs" {
  export function parseShp(shp: Uint8Array): unknown[];
  export function parseDbf(dbf: Uint8Array, codePage?: string): unknown[];
}
