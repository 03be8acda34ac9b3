/** A lab report as one HTML file, which runs no script and needs no other file. */

import { formatQuantity } from '../../../instruments/units/quantity.ts';
import type { Capture } from '../../../projects/captures.ts';
import type { CheckResult, CheckRun } from '../../../projects/checks/results.ts';
import { goalOf, measuredOf, subjectOf } from '../../../projects/checks/wording.ts';
import type { PlacedPart } from '../../../projects/description/description.ts';
import { isSourceName } from '../../../projects/firmware/language/source-kind.ts';
import { decodeText } from '../../../projects/text/decode.ts';
import { notesOf } from '../../../projects/text/notes.ts';
import { declarationOf, type Catalog } from '../../editing/ends.ts';
import type { Revision } from '../../editing/history.ts';
import CONTENT_STYLE from '../content.css?raw';
import { renderMarkdown } from '../markdown.ts';
import { dataUrl, Markup, markup, type Content } from '../markup.ts';
import { isViewer } from '../same-run.ts';
import { tracePicture } from '../trace-picture.ts';
import REPORT_STYLE from './report.css?raw';

export interface ReportContents extends Revision {
  readonly catalog: Catalog;
  /** An SVG document from `toSvg`, in which users' text is escaped. */
  readonly circuit: string;
  readonly captures: readonly Capture[];
  readonly date: Date;
  readonly run?: CheckRun;
  /** Why the checks could not be run. */
  readonly problem?: string;
}

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

function section(title: string, content: Content): Markup {
  return markup`<section><h2>${title}</h2>\n${content}</section>\n`;
}

/** What an instrument's knobs say is in its captures, so only sources and parts list settings. */
function partRow(catalog: Catalog, part: PlacedPart): Markup {
  const { title, settings, category } = declarationOf(catalog, part);
  const isTerse = category === 'Instruments' || part.type === 'msp430';
  const said = Object.entries(settings).flatMap(([name, setting]) => {
    const value = part.settings[name];
    const isUsual = String(value) === String(setting.default);
    const isTold = isTerse
      ? name === 'device' || !isUsual
      : (setting.kind === 'quantity' && !!value) || !isUsual;
    if (!isTold || name === 'link' || isViewer(part)) return [];
    const isQuantity = setting.kind === 'quantity' && typeof value === 'number';
    return `${setting.label} ${isQuantity ? formatQuantity(value, setting.unit) : String(value ?? 'none')}`;
  });
  return markup`<tr><td>${part.id}</td><td>${title}</td><td>${said.join(' · ')}</td></tr>\n`;
}

function circuitOf({ description, catalog, circuit }: ReportContents): Markup {
  return markup`<figure class="circuit">${new Markup(circuit)}</figure>
<table><thead><tr><th>Id</th><th>Part</th><th>Settings</th></tr></thead><tbody>
<tr><td>VCC</td><td>Supply</td><td>${formatQuantity(description.supply, 'V')}</td></tr>
${description.parts.map((part) => partRow(catalog, part))}</tbody></table>`;
}

function listing([name, bytes]: [string, Uint8Array]): Markup {
  const lines = decodeText(bytes)
    .trimEnd()
    .split(/\r\n|[\r\n]/);
  return markup`<h3>${name}</h3><pre class="code">${lines.map((line) => markup`<span>${line}\n</span>`)}</pre>\n`;
}

function captureFigure({ title, instrument, seconds, picture }: Capture): Markup {
  return markup`<figure><img src="${dataUrl('image/png', picture)}" alt="${title}">
<figcaption><b>${title}</b> · ${instrument} at ${formatQuantity(seconds, 's')}</figcaption></figure>\n`;
}

function resultBlock(result: CheckResult): Markup {
  const verdict = result.passed ? 'Pass' : 'Fail';
  return markup`<div class="result"><div><h3><span class="${verdict}">${verdict}</span> ${result.name}</h3>
<p>${subjectOf(result)}</p><dl><dt>Measured</dt><dd>${measuredOf(result)}</dd>
<dt>Expected</dt><dd>${goalOf(result)}</dd></dl></div>${tracePicture(result)}</div>\n`;
}

function resultsOf({ checks, diagnostics }: CheckRun): Markup {
  const problems = diagnostics.map(({ code, time, message }) => {
    return markup`<li><b>${code}</b> at ${formatQuantity(time, 's')}: ${message}</li>`;
  });
  return markup`${checks.map(resultBlock)}${problems.length > 0 && markup`<h3>Diagnostics</h3><ul>${problems}</ul>`}`;
}

export function labReport(contents: ReportContents): string {
  const { description, files, captures, date, run, problem } = contents;
  const title = description.title || 'Untitled';
  const notes = notesOf(files).trim();
  const sources = Object.entries(files).filter(([name]) => isSourceName(name));
  const passes = run?.checks.filter(({ passed }) => passed).length;
  const facts = [
    'Lab report',
    date.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' }),
    ...(run ? [`${passes} of ${run.checks.length} goals met`] : []),
  ];
  const sections = [
    notes && section('Notes', markup`<div class="prose">${renderMarkdown(notes, files)}</div>`),
    description.parts.length > 0 && section('Circuit', circuitOf(contents)),
    sources.length > 0 && section('Code', sources.map(listing)),
    captures.length > 0 && section('Captures', captures.map(captureFigure)),
    run && section('Results', resultsOf(run)),
    problem && section('Results', markup`<p>The checks could not be run.</p><pre>${problem}</pre>`),
  ];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title><style>${new Markup(REPORT_STYLE + CONTENT_STYLE)}</style></head>
<body><main><header><h1>${title}</h1><p>${facts.join(' · ')}</p></header>
${sections}<footer>Simulated in Bench430.</footer></main></body></html>
`.source;
}
