<!-- @component The form that follows from a part's declaration, and its terminals' voltages. -->
<script lang="ts">
  import { Ellipsis, FolderOpen, RotateCw, Trash2 } from '@lucide/svelte';
  import type { PlacedPart } from '../../projects/description/description.ts';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import { formatVolts } from '../canvas/feedback.ts';
  import { terminalMenu } from '../canvas/menus.ts';
  import IconButton from '../controls/IconButton.svelte';
  import Menu from '../controls/Menu.svelte';
  import { menuUnder, type OpenMenu } from '../controls/menu.ts';
  import Row from '../controls/Row.svelte';
  import SettingField from '../controls/SettingField.svelte';
  import { declarationOf, endsOfPart, neighbors, RAILS, terminalOf } from '../editing/ends.ts';
  import { partItem } from '../editing/items.ts';
  import { renamePart } from '../editing/parts.ts';
  import { chooseFiles } from '../session/files.ts';
  import CommandButton from '../window/CommandButton.svelte';
  import NameField from './NameField.svelte';
  import PlaceFields from './PlaceFields.svelte';
  import Section from './Section.svelte';
  import './table.css';

  const { bench, part }: { bench: Bench; part: PlacedPart } = $props();
  const { session, editor, gestures } = $derived(bench);

  /** A part with more terminals than this lists only the wired ones, until asked for all. */
  const FEW_TERMINALS = 8;
  const declaration = $derived(declarationOf(editor.catalog, part));
  const settings = $derived(
    Object.entries(declaration.settings).filter(([, { onPanel }]) => !onPanel),
  );
  const knobs = $derived(
    gestures.schematic.parts
      .find((laid) => laid.part.id === part.id)
      ?.symbol.controls?.filter((control) => control.kind === 'knob') ?? [],
  );
  const { parts, nets, wires } = $derived(editor.description);
  const terminals = $derived(
    endsOfPart(editor.catalog, part).map((end) => ({ end, others: neighbors(wires, end) })),
  );
  let isListingAll = $state(false);
  const isShort = $derived(terminals.length <= FEW_TERMINALS);
  const listed = $derived(
    terminals.filter(({ others }) => isShort || isListingAll || others.length > 0),
  );
  let menu = $state.raw<OpenMenu>();
  let slide = Symbol();

  function rename(id: string) {
    editor.change(renamePart(editor.description, part.id, id));
    editor.selection = [partItem(id)];
  }
</script>

<Section title={declaration.title} summary={declaration.summary}>
  {#snippet buttons()}
    <CommandButton {bench} name="rotate" icon={RotateCw} />
    <CommandButton {bench} name="remove" icon={Trash2} />
  {/snippet}
  <NameField
    name={part.id}
    taken={[...parts.map(({ id }) => id), ...nets.map(({ name }) => name), ...RAILS]}
    onrename={rename}
  />
  {#each settings as [name, setting], index (name)}
    {@const knob = knobs.find((control) => control.setting === name)}
    <div class:main-value={index === 0 && setting.kind === 'quantity'}>
      <SettingField
        declaration={setting}
        value={part.settings[name]}
        onchange={(value) => editor.set(part.id, { [name]: value })}
      />
    </div>
    {#if knob}
      <Row label="">
        <input
          type="range"
          aria-label="{setting.label} slider"
          min={knob.min}
          max={knob.max}
          step={(knob.max - knob.min) / 100}
          value={part.settings[name]}
          oninput={({ currentTarget }) =>
            editor.set(part.id, { [name]: currentTarget.valueAsNumber }, slide)}
          onchange={() => (slide = Symbol())}
        />
      </Row>
    {:else if name === 'firmware'}
      <Row label="">
        <button onclick={async () => session.receive(await chooseFiles(), part.id)}>
          <FolderOpen size={14} /> Load firmware…
        </button>
      </Row>
    {/if}
  {/each}
  <PlaceFields {bench} at={part.at} />
</Section>

<Section title="Terminals">
  {#snippet buttons()}
    {#if !isShort}<button
        aria-pressed={isListingAll}
        onclick={() => (isListingAll = !isListingAll)}
      >
        All {terminals.length}
      </button>{/if}
  {/snippet}
  <table class="listing">
    <tbody>
      {#each listed as { end, others } (end)}
        <tr>
          <th scope="row">{terminalOf(end)}</th>
          <td class="wide muted" title={others.join(', ')}>{others.join(', ') || 'not wired'}</td>
          <td class="volts readout">{formatVolts(session.frame?.volts[end])}</td>
          <td>
            <IconButton
              icon={Ellipsis}
              label="Probe or tie {end}"
              aria-haspopup="menu"
              onclick={({ currentTarget }) =>
                (menu = menuUnder(currentTarget, end, terminalMenu(bench, end)))}
            />
          </td>
        </tr>
      {:else}
        <tr><td class="muted">Nothing is wired to it yet.</td></tr>
      {/each}
    </tbody>
  </table>
</Section>

{#if menu}<Menu {menu} onclose={() => (menu = undefined)} />{/if}
