// Each paper's system as a choice of parts, and the best mix that we have found.
import { createProsody, PROSODY_FORMAT, type ProsodyModel, type ProsodyOptions } from '@halfphone/prosody';
import { createFusion, type FusionOptions } from '@halfphone/unit-fusion';
import { createSelection, type SelectionDesign, type SelectionName, selectUnits } from '@halfphone/unit-selection';
import type { Voice } from '@halfphone/voice';
import { concatenate, overlapAdd, sineWaves } from '@halfphone/waveform';
import type { Steps } from './pipeline.js';
import { tuningsOf } from './tuning.js';

export type VoiceSteps = Omit<Steps, 'pronounce' | 'variants'> & Partial<Pick<Steps, 'variants'>>;
/** Chooses the steps that speak with a voice. */
export type System = (voice: Voice) => VoiceSteps | Promise<VoiceSteps>;

export interface Recipe {
  readonly prosody: ProsodyOptions;
  readonly selection: SelectionName;
  readonly fusion: FusionOptions;
  /** Joins units as recorded. Fusion then serves only where a rate or a pitch is asked for. */
  readonly join?: 'closure' | 'cross-fade';
  readonly waveform?: 'sine-waves';
}

const AS_RECORDED: FusionOptions = { timing: 'natural', units: 1 };

export const RECIPES = {
  default: {
    prosody: {},
    selection: 'default',
    fusion: {
      method: 'envelope',
      timing: { duration: 1, pitch: 1, energy: 0 },
      smoothing: 1,
      steering: 0.65,
      contrast: 1,
      clarity: 0.7,
    },
  },
  aholab: {
    prosody: { phrasing: 'cart', duration: 'cart', f0: 'cart' },
    selection: 'aholab',
    fusion: { timing: 'light', units: 1 },
  },
  ogmios: {
    prosody: { phrasing: 'break-lm', duration: 'two-step-foot', f0: 'selection' },
    selection: 'ogmios',
    fusion: AS_RECORDED,
    join: 'closure',
  },
  ginkgo: { prosody: {}, selection: 'ginkgo', fusion: AS_RECORDED, join: 'cross-fade' },
  circumreality: {
    prosody: { duration: 'cart', f0: 'selection' },
    selection: 'circumreality',
    fusion: { timing: { duration: 0.7, pitch: 0.7, energy: 0.5 }, units: 1 },
    waveform: 'sine-waves',
  },
  toshiba: {
    prosody: { phrasing: 'glm', prosodicWords: 'crf', duration: 'qmt1', f0: 'codebook' },
    selection: 'toshiba',
    fusion: { method: 'frequency', timing: { duration: 1, pitch: 1, energy: 0 }, smoothing: 1, emphasis: 0.5 },
  },
} as const satisfies Record<string, Recipe>;

export type SystemName = keyof typeof RECIPES;

/** Options to lay over a built-in system's own. */
export interface SystemChanges {
  readonly prosody?: ProsodyOptions;
  readonly selection?: (design: SelectionDesign, voice: Voice) => SelectionDesign;
  /** Also turns fusion on in a system that joins units as recorded. */
  readonly fusion?: FusionOptions;
}

type BuiltInSystem = (voice: Voice, changes?: SystemChanges) => VoiceSteps;

export function systemOf(recipe: Recipe): BuiltInSystem {
  return (voice, { prosody, selection = (design: SelectionDesign) => design, fusion } = {}) => {
    const fusionOptions: FusionOptions = { ...recipe.fusion, ...tuningsOf(voice)[recipe.selection], ...fusion };
    const design = createSelection(voice, recipe.selection);
    // A design that chooses no secondary units has its reasons; any other chooses as many as are to be fused.
    const units = design.units && Math.max(design.units, fusionOptions.units ?? 1);
    return {
      prosody: createProsody(voice.model<ProsodyModel>(PROSODY_FORMAT), { ...recipe.prosody, ...prosody }),
      selection: selectUnits(voice.inventory, selection({ ...design, units }, voice)),
      concatenation: recipe.join && !fusion ? concatenate(voice.inventory, { join: recipe.join }) : undefined,
      fusion: createFusion(voice.inventory, fusionOptions),
      waveform: recipe.waveform ? sineWaves() : overlapAdd(),
    };
  };
}

export const SYSTEMS = Object.fromEntries(
  Object.entries<Recipe>(RECIPES).map(([name, recipe]) => [name, systemOf(recipe)]),
) as Readonly<Record<SystemName, BuiltInSystem>>;
