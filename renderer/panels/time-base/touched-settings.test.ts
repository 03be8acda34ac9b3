import { expect, test } from 'vitest';
import { TouchedSettings } from './touched-settings.ts';

test('a knob that is turned back is still sent, since the bench may have its other value', () => {
  const touched = new TouchedSettings();
  expect(touched.among({ level: 1, slope: 'rising' })).toEqual({});
  expect(touched.among({ level: 2, slope: 'rising' })).toEqual({ level: 2 });
  expect(touched.among({ level: 1, slope: 'rising' })).toEqual({ level: 1 });
});
