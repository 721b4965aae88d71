export interface ProgressState {
  readonly step: string;
  /** Shown after the step. A change of it alone starts no new line in a log. */
  readonly detail?: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
  readonly secondsLeft?: number;
}

export interface Progress {
  update(state: ProgressState): void;
  /** Clears the line, so that something else can be printed. A later update draws it again. */
  finish(): void;
}

const TERMINAL_INTERVAL_MS = 100;
const LOG_INTERVAL_MS = 10_000;

function describe({ step: name, detail, fraction, secondsLeft }: ProgressState): string {
  const step = detail === undefined ? name : `${name} (${detail})`;
  const share = fraction === undefined ? '' : ` ${Math.floor(100 * fraction)}%`;
  if (secondsLeft === undefined) return step + share;
  const left = secondsLeft < 90 ? `${Math.ceil(secondsLeft)} s` : `${Math.round(secondsLeft / 60)} min`;
  return `${step}${share}, about ${left} left`;
}

/** Progress on standard error: one line that is redrawn on a terminal, and a line now and then in a log. */
export function createProgress(): Progress {
  let shown = { step: '', at: 0 };
  let isDrawn = false;
  return {
    update(state) {
      const { stderr } = process;
      const interval = stderr.isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS;
      if (state.step === shown.step && Date.now() - shown.at < interval) return;
      shown = { step: state.step, at: Date.now() };
      isDrawn = Boolean(stderr.isTTY);
      const line = describe(state);
      stderr.write(isDrawn ? `\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K` : `${line}\n`);
    },
    finish() {
      if (isDrawn) process.stderr.write('\r\x1b[K');
      isDrawn = false;
    },
  };
}
