// The playground's menus, and the recipe that a choice from them amounts to.
import type { Catalogue, SpeechRequest, StageMenu } from '@halfphone/playground/worker';
import { PROSODY_CHOICES } from '@halfphone/prosody';
import type { FusionOptions } from '@halfphone/unit-fusion';
import { RECIPES, type Recipe } from '../../systems.js';

interface Menu extends StageMenu {
  read(recipe: Recipe): string;
  /** `option` is one of `options`. */
  write(recipe: Recipe, option: string): Partial<Recipe>;
}

const SYSTEMS: Readonly<Record<string, Recipe>> = RECIPES;

function prosodyMenu(name: string, task: 'phrasing' | 'duration' | 'f0'): Menu {
  return {
    name,
    options: PROSODY_CHOICES[task],
    read: ({ prosody }) => String(prosody[task] ?? PROSODY_CHOICES[task][0]),
    write: ({ prosody }, option) => ({ prosody: { ...prosody, [task]: option } }),
  };
}

function nameOfFusion({ method = 'frequency', units, timing = 'target' }: FusionOptions): string {
  if (units !== 1) return method;
  return typeof timing === 'string' ? { natural: 'none', light: 'light', target: 'psola' }[timing] : 'blend';
}

const FUSIONS: Readonly<Record<string, FusionOptions>> = Object.fromEntries(
  [
    ...Object.values(SYSTEMS).map(({ fusion }) => fusion),
    { method: 'time' } as const,
    { timing: 'target', units: 1 } as const,
  ]
    .map((fusion) => [nameOfFusion(fusion), fusion] as const)
    .filter(([name], index, all) => all.findIndex(([other]) => other === name) === index),
);

const WAVEFORMS: Readonly<Record<string, Pick<Recipe, 'join' | 'waveform'>>> = {
  'overlap-add': {},
  'sine-waves': { waveform: 'sine-waves' },
  closure: { join: 'closure' },
  'cross-fade': { join: 'cross-fade' },
};

const MENUS: readonly Menu[] = [
  prosodyMenu('Phrasing', 'phrasing'),
  prosodyMenu('Duration', 'duration'),
  prosodyMenu('F0', 'f0'),
  {
    name: 'Selection',
    keepsProsody: true,
    options: [...new Set(Object.values(SYSTEMS).map(({ selection }) => selection))],
    read: ({ selection }) => selection,
    write: (_, option) => ({ selection: option as Recipe['selection'] }),
  },
  {
    name: 'Fusion',
    keepsProsody: true,
    options: Object.keys(FUSIONS),
    read: ({ fusion }) => nameOfFusion(fusion),
    write: (_, option) => ({ fusion: FUSIONS[option], join: undefined }),
  },
  {
    name: 'Waveform',
    keepsProsody: true,
    options: Object.keys(WAVEFORMS),
    read: ({ join, waveform }) => join ?? waveform ?? 'overlap-add',
    write: (_, option) => ({ join: undefined, waveform: undefined, ...WAVEFORMS[option] }),
  },
];

export function describeStages(): Omit<Catalogue, 'voices'> {
  const optionsOf = (recipe: Recipe): Record<string, string> =>
    Object.fromEntries(MENUS.map(({ name, read }) => [name, read(recipe)]));
  return {
    stages: MENUS.map(({ name, options, keepsProsody }) => ({ name, options, keepsProsody })),
    systems: Object.fromEntries(Object.entries(SYSTEMS).map(([name, recipe]) => [name, optionsOf(recipe)])),
  };
}

/** An edited F0 has to be heard, even from a system that leaves its units' pitch alone. */
function followingPitch(recipe: Recipe): Recipe {
  const { timing = 'target' } = recipe.fusion;
  if (timing === 'target') return { ...recipe, join: undefined };
  const blend = typeof timing === 'string' ? { duration: 0, energy: 0 } : timing;
  return { ...recipe, join: undefined, fusion: { ...recipe.fusion, timing: { ...blend, pitch: 1 } } };
}

/** `remarks` say where the sound is not made as the menus show. */
export function recipeFor({ system, stages }: SpeechRequest, isEdited: boolean): { recipe: Recipe; remarks: string[] } {
  let chosen = SYSTEMS[system];
  for (const { name, write } of MENUS) if (stages[name]) chosen = { ...chosen, ...write(chosen, stages[name]) };
  const fusion = nameOfFusion(chosen.fusion);
  const remarks: string[] = [];
  if (isEdited && (chosen.join || ['none', 'light', 'blend'].includes(fusion))) {
    remarks.push('These stages do not follow F0 in full, so PSOLA moves the pitch while the contour is edited.');
  } else if (chosen.join && fusion !== 'none') {
    remarks.push(`The waveform “${chosen.join}” joins units as they were recorded, so fusion takes no part.`);
  } else if (!chosen.join && !stages.Waveform && SYSTEMS[system].join) {
    remarks.push('Fusion gives pitch cycles, so overlap-add makes the waveform.');
  }
  return { recipe: isEdited ? followingPitch(chosen) : chosen, remarks };
}
