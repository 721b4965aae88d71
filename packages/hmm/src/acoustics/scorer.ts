// Log likelihoods of frames. A mixture scores as its best component, which lets a Gaussian be dropped half-way.
import { CEPSTRA } from './features.js';
import { type AlignerModel, PARTS } from './model.js';
import { DIMENSION } from './observations.js';

interface Tables {
  readonly constants: Float32Array;
  readonly halfPrecisions: Float32Array;
}

const tablesByModel: WeakMap<AlignerModel, Tables> = new WeakMap();

function tablesOf(model: AlignerModel): Tables {
  let tables = tablesByModel.get(model);
  if (!tables) {
    const constants = model.weights.map((weight, gaussian) => {
      const variances = model.variances.subarray(gaussian * DIMENSION, (gaussian + 1) * DIMENSION);
      return variances.reduce((sum, variance) => sum - 0.5 * Math.log(variance), Math.log(weight));
    });
    tables = { constants, halfPrecisions: model.variances.map((variance) => 0.5 / variance) };
    tablesByModel.set(model, tables);
  }
  return tables;
}

export class Scorer {
  /** Which component of its mixture won the last call of `state`. */
  component = 0;
  private readonly model: AlignerModel;
  private readonly tables: Tables;
  private readonly observations: Float32Array;
  private lastWinner = 0;

  constructor(model: AlignerModel, observations: Float32Array) {
    this.model = model;
    this.tables = tablesOf(model);
    this.observations = observations;
  }

  /** The state's log likelihood, or `floor` if that is higher. */
  state(state: number, frame: number, floor = -1e30): number {
    const { observations } = this;
    const { means, mixtures } = this.model;
    const { constants, halfPrecisions } = this.tables;
    const row = frame * DIMENSION;
    let best = floor;
    for (let gaussian = mixtures[state]; gaussian < mixtures[state + 1]; gaussian++) {
      const start = gaussian * DIMENSION;
      let score = constants[gaussian];
      for (let block = 0; block < DIMENSION && score > best; block += CEPSTRA) {
        for (let d = block; d < block + CEPSTRA; d++) {
          const difference = observations[row + d] - means[start + d];
          score -= difference * difference * halfPrecisions[start + d];
        }
      }
      if (score > best) {
        best = score;
        this.component = gaussian - mixtures[state];
      }
    }
    return best;
  }

  /** The best that any phone does on this frame, or `floor` if that is higher: what free decoding would score. */
  anyPhone(frame: number, floor = -1e30): number {
    // The last frame's winner sets a high bar at once.
    let best = this.state(this.lastWinner, frame, floor);
    for (let state = 0; state < PARTS * this.model.phoneCount; state++) {
      const score = this.state(state, frame, best);
      if (score > best) {
        best = score;
        this.lastWinner = state;
      }
    }
    return best;
  }
}
