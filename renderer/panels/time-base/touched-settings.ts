import type { Settings } from '../../../instruments/parts/declaration.ts';

/**
 * The bench has a panel's settings, but for a knob under the user's hand or an edit on its way. So a
 * frame's request need carry only those that have ever changed since the panel opened.
 */
export class TouchedSettings {
  private first: Partial<Settings> | undefined;
  private readonly names = new Set<string>();

  among(settings: Partial<Settings>): Partial<Settings> {
    const first = (this.first ??= settings);
    for (const name in settings) if (settings[name] !== first[name]) this.names.add(name);
    return Object.fromEntries([...this.names].map((name) => [name, settings[name]]));
  }
}
