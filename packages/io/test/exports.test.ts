import * as io from '@halfphone/io';
import * as node from '@halfphone/io/node';
import { expect, it, vi } from 'vitest';

it('exports exactly these', () => {
  expect(Object.keys(io).sort().join(' ')).toBe(
    'HalfphoneError arrayTypeOf bytesOf decodeText escapeMarkup html lazy openAssets packModel unpackModel viewAs',
  );
  expect(Object.keys(node).sort().join(' ')).toBe(
    'createProgress hashFile isRunning makeFolder openSafeFile removeAbandoned writeFileSafely',
  );
});

it('escapes markup', () => {
  expect(io.escapeMarkup(`<a b="c">'&amp;`)).toBe('&lt;a b=&quot;c&quot;&gt;&#39;&amp;amp;');
});

it('makes a lazy value once, even an undefined one', () => {
  const make = vi.fn();
  const value = io.lazy(make);
  expect(make).toHaveBeenCalledTimes(0);
  value();
  value();
  expect(make).toHaveBeenCalledTimes(1);
});

it('logs progress once for each step, not for each update', () => {
  const write = vi.fn();
  const stderr = vi.spyOn(process, 'stderr', 'get').mockReturnValue({ write } as never);
  const progress = node.createProgress();
  for (const step of ['Reading', 'Reading', 'Writing']) progress.update({ step, fraction: 0.5 });
  stderr.mockRestore();
  expect(write.mock.calls).toEqual([['Reading 50%\n'], ['Writing 50%\n']]);
});
