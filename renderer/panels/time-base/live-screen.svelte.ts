import type { Acquisition, ScreenRequest } from '../../../instruments/acquisition/messages.ts';
import type { Settings } from '../../../instruments/parts/declaration.ts';
import type { PanelLink } from '../panel.ts';
import { TouchedSettings } from './touched-settings.ts';

/** A stopped screen asks only now and then, to learn whether the bench was reset. */
const STOPPED_FRAMES = 20;
const MOST_COLUMNS = 2400;

type Question = Omit<ScreenRequest<Settings>, 'kind' | 'acquisition'>;

interface Answer {
  readonly acquisition: Acquisition;
  /** The model has more to show, and needs another frame for it. */
  readonly isDecoding?: boolean;
}

/** One for each pixel of the display. */
export function columnsFor(width: number): number {
  return Math.min(MOST_COLUMNS, Math.round(width * devicePixelRatio));
}

/** The Run and Stop of an instrument, as its controls see them. */
export interface Running {
  readonly status: Acquisition['status'];
  stop(): void;
  run(): void;
}

/** Keeps an instrument's screen up to date, and holds its capture when it is stopped. */
export class LiveScreen<Screen extends Answer> implements Running {
  screen = $state.raw<Screen>();
  /** A recent screen, for numbers, which nobody can read at the pace of the traces. */
  readout = $state.raw<Screen>();
  /** Those that `screen` was made with. */
  shownSettings = $state.raw<unknown>();
  status = $state<Acquisition['status']>('waiting');
  private readonly link: () => PanelLink;
  private acquisition: Acquisition | null = null;

  /** Make it while its panel is being set up. `ask` is reactive, and gives null while hidden. */
  constructor(link: () => PanelLink, ask: () => Question | null) {
    this.link = link;
    const revision = $derived(link().revision());
    const question = $derived.by(() => {
      const wanted = ask();
      // A copy counts as a new question, which a stopped screen asks again.
      return revision && wanted ? { ...wanted } : wanted;
    });
    const touched = new TouchedSettings();
    const settings = $derived(question?.settings && touched.among(question.settings));
    let asked: { question: Question; acquisition: Acquisition | null; isNew: boolean } | undefined;
    let frames = 0;

    const request = () => {
      if (!question) return null;
      const { acquisition } = this;
      const isSettled = this.screen?.acquisition === acquisition && !this.screen.isDecoding;
      const isNew = this.status !== 'stopped' || question !== asked?.question || !isSettled;
      if (!isNew && ++frames % STOPPED_FRAMES !== 0) return null;
      asked = { question, acquisition, isNew };
      return { kind: 'screen', acquisition, ...question, settings };
    };

    const draw = (screen: Screen | null, _frame: unknown, isReadOut: boolean) => {
      // Run or Stop was pressed while this answer was on its way.
      if (!screen || asked?.acquisition !== this.acquisition) return;
      // The picture stays, even when the bench has since forgotten that time.
      if (!asked.isNew && screen.acquisition.status === 'stopped') return;
      const { status } = screen.acquisition;
      const isChanged = status !== this.status || asked.question.settings !== this.shownSettings;
      if (isReadOut || isChanged || status === 'stopped') this.readout = screen;
      this.screen = screen;
      this.shownSettings = asked.question.settings;
      this.acquisition = screen.acquisition;
      this.status = status;
      if (screen.isDecoding) link().refresh();
    };

    $effect(() => link().watch(request, draw));
    $effect(() => {
      if (question) link().refresh();
    });
  }

  stop(): void {
    if (this.acquisition) this.hold({ ...this.acquisition, status: 'stopped' });
  }

  /** Arms the trigger afresh. The old capture stays on the screen until there is a new one. */
  run(): void {
    if (this.acquisition) this.hold({ ...this.acquisition, status: 'waiting', key: '' });
  }

  private hold(acquisition: Acquisition): void {
    this.acquisition = acquisition;
    this.status = acquisition.status;
    this.link().refresh();
  }
}
