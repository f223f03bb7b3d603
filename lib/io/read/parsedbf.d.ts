// The package ships no types.
declare module "parsedbf" {
  export default function parseDbf(dbf: DataView, codePage?: string): unknown[];
}
