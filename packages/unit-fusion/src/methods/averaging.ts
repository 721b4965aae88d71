// Toshiba's plural unit fusion (2.2.2, 3.4), whatever the domain: average the units' cycles, then fade each unit
// toward the first cycle of the next and the last of the one before. Only voiced cycles take part, because averaged
// noise turns dull or buzzy.
import type { Cycle } from '../cutter.js';
import type { Settings } from '../options.js';
import { type Fuser, secondariesOf } from './method.js';

/** The form in which a domain averages cycles. */
interface Domain<Form> {
  /** The first cycle is the primary unit's. */
  average(cycles: readonly Cycle[]): Form;
  /** `form`, moved `weight` of the way toward `other`. */
  blend(form: Form, other: Form, weight: number): Form;
  toCycle(form: Form): Cycle;
}

/** How many cycles on each side of a join are faded. */
const FADE_CYCLES = 3;

export function averagingFuser<Form>(domain: Domain<Form>, settings: Settings): Fuser {
  return ({ slots, cycles, cutter }) => {
    const forms = new Map<number, Form>();
    const formOf = (index: number): Form => {
      let form = forms.get(index);
      if (!form) {
        const others = secondariesOf(slots[cycles[index].slot], settings).flatMap(
          (unit) => cutter.other(index, unit) ?? [],
        );
        form = domain.average([cutter.primary(index), ...others]);
        forms.set(index, form);
      }
      return form;
    };
    const isFused = (index: number): boolean => secondariesOf(slots[cycles[index].slot], settings).length > 0;
    /** The nearest cycle of another slot in one direction, if it is near, voiced, and not simply the recording's next. */
    const across = (index: number, step: number): number | undefined => {
      for (let other = index + step; Math.abs(other - index) <= FADE_CYCLES && cycles[other]?.voiced; other += step) {
        if (cycles[other].slot === cycles[index].slot) continue;
        const [left, right] = [Math.min(index, other), Math.max(index, other)].map(
          (at) => slots[cycles[at].slot].source,
        );
        const wereNeighbours = left.recording === right.recording && left.end === right.start;
        return wereNeighbours && !isFused(index) && !isFused(other) ? undefined : other;
      }
      return undefined;
    };
    return (index) => {
      forms.delete(index - FADE_CYCLES - 1);
      if (!cycles[index].voiced) return cutter.primary(index);
      const partners =
        settings.smoothing > 0 ? [across(index, -1), across(index, 1)].filter((other) => other !== undefined) : [];
      if (partners.length === 0 && !isFused(index)) return cutter.primary(index);
      let form = formOf(index);
      for (const other of partners) {
        const fade = 1 - (Math.abs(other - index) - 0.5) / FADE_CYCLES;
        form = domain.blend(form, formOf(other), 0.5 * settings.smoothing * fade);
      }
      return domain.toCycle(form);
    };
  };
}
