/**
 * A sum that carries its rounding errors along, after Kahan. A path through a grid adds the same few lengths many
 * thousands of times, and plain addition then drifts by more than the tolerance allows for.
 */
export class Sum {
  value = 0;
  private excess = 0;

  add(term: number): number {
    const corrected = term - this.excess;
    const next = this.value + corrected;
    this.excess = next - this.value - corrected;
    return (this.value = next);
  }
}
