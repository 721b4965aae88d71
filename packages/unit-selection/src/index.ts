export type {
  Candidate,
  HalfPhone,
  JoinCost,
  Preselection,
  Pruning,
  SelectionDesign,
  Target,
  TargetCost,
  Trail,
} from './design.js';
export { explainUnits, type UnitExplanation } from './explain.js';
export { type BackOffOptions, contextBackOff } from './preselection.js';
export { selectUnits } from './select.js';
export { createSelection, type SelectionName } from './systems/create-selection.js';
