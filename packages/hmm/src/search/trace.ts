// The histories of a search's live paths, as a tree of steps. Steps that no live path reaches are swept out, so
// memory follows the recording's length and not the length times the text's.

export const NO_STEP = -1;
const FIELDS = 3;

/** A node of the state graph and the frame on which the path reached it. */
export interface Step {
  readonly node: number;
  readonly start: number;
}

export class Trace {
  private steps: Int32Array = new Int32Array(FIELDS << 14);
  private size = 0;

  add(parent: number, node: number, start: number): number {
    const at = this.size * FIELDS;
    this.steps[at] = parent;
    this.steps[at + 1] = node;
    this.steps[at + 2] = start;
    return this.size++;
  }

  /** Makes room for a step after each of `live`, whose entries are renumbered if steps move. */
  reserve(live: Int32Array, liveCount: number): void {
    if ((this.size + liveCount) * FIELDS <= this.steps.length) return;
    const old = this.steps;
    const oldSize = this.size;
    const reached = new Uint8Array(oldSize);
    let kept = 0;
    for (const last of live.subarray(0, liveCount)) {
      for (let step = last; step !== NO_STEP && !reached[step]; step = old[step * FIELDS]) {
        reached[step] = 1;
        kept++;
      }
    }
    const wanted = 4 * (kept + liveCount) * FIELDS;
    if (wanted > old.length) this.steps = new Int32Array(2 * wanted);
    this.size = 0;
    const moved = new Int32Array(oldSize);
    const newPlace = (step: number): number => (step === NO_STEP ? NO_STEP : moved[step]);
    for (let step = 0; step < oldSize; step++) {
      const at = step * FIELDS;
      if (reached[step]) moved[step] = this.add(newPlace(old[at]), old[at + 1], old[at + 2]);
    }
    for (let index = 0; index < liveCount; index++) live[index] = newPlace(live[index]);
  }

  pathTo(last: number): Step[] {
    const path: Step[] = [];
    for (let step = last; step !== NO_STEP; step = this.steps[step * FIELDS]) {
      path.push({ node: this.steps[step * FIELDS + 1], start: this.steps[step * FIELDS + 2] });
    }
    return path.reverse();
  }
}
