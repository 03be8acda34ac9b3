import { expect, it } from 'vitest';
import { Current } from './current.ts';
import { Junction, THERMAL_VOLTS } from './junction.ts';

function tangentAt(volts) {
  const junction = new Junction();
  const current = new Current([0, 1, 0, 1]);
  junction.tune(1e-13, 1.5, 2);
  current.volts = volts;
  junction.conduct(current);
  return current;
}

it('a junction obeys Shockley’s equation from a picoamp to a kiloamp', () => {
  for (let amps = 1e-12; amps < 1e3; amps *= 1.3) {
    const current = tangentAt(1.5 * THERMAL_VOLTS * Math.log1p(amps / 1e-13) + 2 * amps);
    expect(current.amps / amps).toBeCloseTo(1, 7);
    expect(current.siemens * (2 + (1.5 * THERMAL_VOLTS) / (amps + 1e-13))).toBeCloseTo(1, 7);
  }
});

it('where its tangent is said to hold, that errs by under 0.1 % and a tenth of a picoamp', () => {
  for (let volts = -3; volts < 3; volts += 0.01) {
    const { amps, siemens, low, high } = tangentAt(volts);
    for (const end of [Math.max(low, -30), high]) {
      const exact = tangentAt(end).amps;
      const error = Math.abs(amps + siemens * (end - volts) - exact);
      expect(error).toBeLessThan(1e-3 * Math.abs(exact) + 1e-13);
    }
  }
});
