/** Goals and results in words, for the command line, the app and the lab report. */

import { capitalHex } from '../../emulator/hex.ts';
import { formatQuantity } from '../../instruments/units/quantity.ts';
import { CHECK_KINDS, unitOf, type Check } from './kinds.ts';
import type { CheckResult } from './results.ts';
import { spelledOut } from './words.ts';

const LONGEST_SHOWN = 120;

function shortened(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}

function valueText(check: Check, value: number | string): string {
  const { measure, address = '', mask } = check;
  const { result, isExact } = CHECK_KINDS[measure];
  const unit = unitOf(check);
  if (typeof value === 'string') {
    if (result === 'text') return JSON.stringify(shortened(value));
    return shortened(value) || (result === 'none' ? 'none' : 'nothing');
  }
  if (measure === 'duty') return formatQuantity(Number((100 * value).toFixed(7)), '%', 5);
  // A register's value means something bit by bit.
  const isBits = typeof mask === 'number' || /^[A-Z][A-Z\d]+$/.test(address);
  if (isBits && Number.isInteger(value) && value >= 0) return `0x${capitalHex(value)}`;
  if (isExact && Number.isInteger(value)) return String(value);
  // The solver leaves a trace of a volt where there is none.
  return formatQuantity(Number(value.toFixed(unit === 'V' ? 9 : 12)), unit, 5);
}

export function goalOf(check: Check): string {
  const { measure, expect, within, atLeast, atMost, contains, equals, lacks } = check;
  const said = (words: string, value: number | string | undefined) =>
    value === undefined ? [] : [words + valueText(check, value)];
  if (measure === 'diagnostics') return 'none';
  if (expect !== undefined)
    return [...said('', expect), ...said('± ', within || undefined)].join(' ');
  return [
    ...said('at least ', atLeast),
    ...said('at most ', atMost),
    ...said('', equals),
    ...said('to hold ', contains),
    ...said('to lack ', lacks),
  ].join(' and ');
}

export function measuredOf(result: CheckResult): string {
  const { measure, measured, problem = '', contains, equals } = result;
  if (measured === null) return problem;
  const wantsText = CHECK_KINDS[measure].result === 'words' && (contains ?? equals)?.includes("'");
  return valueText(result, wantsText ? spelledOut(String(measured)) : measured);
}

/** Such as `mean 0 V, expected 3.3 V ± 100 mV`. */
export function findingOf(result: CheckResult): string {
  const lead = result.measured === null ? '' : `${result.measure} `;
  return `${lead}${measuredOf(result)}, expected ${goalOf(result)}`;
}

/** Such as `Duty of u1:P1.2, 60 ms to 80 ms`. */
export function subjectOf({ measure, of, address, reference, from, to }: Check): string {
  const { label, isInstant } = CHECK_KINDS[measure];
  const time = (seconds: number) => formatQuantity(seconds, 's');
  const what = [
    label,
    of && (address ? `at ${address}` : `of ${of}`),
    reference && `against ${reference}`,
  ];
  const start = isInstant ? 'at' : `${time(from ?? 0)} to`;
  const when = to === undefined ? (from ? `from ${time(from)}` : '') : `${start} ${time(to)}`;
  return [what.filter(Boolean).join(' '), when].filter(Boolean).join(', ');
}
