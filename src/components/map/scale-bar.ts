const LONGEST = 110;
const SMALLER_UNITS: Record<string, [unit: string, per: number] | undefined> = {km: ["m", 1000], m: ["cm", 100]};

/** The longest round length that fits the bar, at `scale` pixels a unit. */
export function scaleBar(scale: number, unit = ""): {pixels: number; label: string} {
  const most = LONGEST / scale;
  const smaller = Object.hasOwn(SMALLER_UNITS, unit) && SMALLER_UNITS[unit];
  if (most < 1 && smaller) return scaleBar(scale / smaller[1], smaller[0]);
  const power = 10 ** Math.floor(Math.log10(most));
  const length = power * ([5, 2].find((step) => step * power <= most) ?? 1);
  const name = unit || (length === 1 ? "unit" : "units");
  return {
    pixels: length * scale,
    label: `${length.toLocaleString("en", {maximumSignificantDigits: 1})} ${name}`
  };
}
