import type { Scope } from '../../../emulator/simulation.ts';
import { Element } from '../elements.ts';
import type { Lead } from '../net.ts';
import type { Current } from './current.ts';

/** An element whose currents are not proportional to its voltages. */
export abstract class Device<Model extends object = object> extends Element {
  abstract readonly currents: readonly Current[];
  /** Leads that draw no current, and so need a path of their own to have a voltage. */
  readonly inputs: readonly number[] = [];
  readonly model: Model;
  /** Set by its island, whose remembered solutions a new model outdates. */
  onRemodel: (() => void) | null = null;

  constructor(scope: Scope, leads: readonly Lead[], model: Model) {
    super(scope, leads);
    this.model = scope.keep({ ...model });
  }

  /** A transistor keeps the polarity that it was made with. */
  set(model: Model): void {
    Object.assign(this.model, model);
    this.onRemodel?.();
  }

  /** Works out what follows from the model. Its island calls it whenever that may have changed. */
  abstract prepare(): void;

  /** Gives each of its currents the tangent at that current's voltage. */
  abstract conduct(): void;
}
