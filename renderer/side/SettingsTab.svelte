<!-- @component The settings of whatever is selected. -->
<script lang="ts">
  import { RotateCw, Trash2 } from '@lucide/svelte';
  import type { Bench } from '../canvas/bench.svelte.ts';
  import { formatVolts } from '../canvas/feedback.ts';
  import Row from '../controls/Row.svelte';
  import { netItem, pick, setNote } from '../editing/items.ts';
  import { renameNet } from '../editing/wires.ts';
  import CommandButton from '../window/CommandButton.svelte';
  import BenchSettings from './BenchSettings.svelte';
  import NameField from './NameField.svelte';
  import PartSettings from './PartSettings.svelte';
  import PlaceFields from './PlaceFields.svelte';
  import Section from './Section.svelte';

  const { bench }: { bench: Bench } = $props();
  const { session, editor } = $derived(bench);

  const { description } = $derived(editor);
  const { parts, nets, notes, wires } = $derived(pick(editor.standing, editor.selection));
  const count = $derived(parts.length + nets.length + notes.length + wires.length);
  /** A label on the bench is the wire from its pin to its net. */
  const net = $derived(
    nets[0] ?? description.nets.find(({ name, at }) => !at && wires[0]?.includes(name)),
  );
  let typing = Symbol();

  function rename(from: string, to: string) {
    editor.change(renameNet(description, from, to));
    editor.selection = [netItem(to)];
  }
</script>

{#snippet buttons()}
  {#if count > 1}<CommandButton {bench} name="rotate" icon={RotateCw} />{/if}
  <CommandButton {bench} name="remove" icon={Trash2} />
{/snippet}

{#snippet voltage(end: string)}
  <Row label="Voltage"><span class="readout">{formatVolts(session.frame?.volts[end])}</span></Row>
{/snippet}

{#if count === 0}
  <BenchSettings {bench} />
{:else if count > 1}
  <Section
    title="{count} things selected"
    summary="Drag one to move them all. Ctrl+C copies them with their wires."
    {buttons}
  />
{:else if parts[0]}
  {#key parts[0].id}<PartSettings {bench} part={parts[0]} />{/key}
{:else if net}
  <Section
    title={net.at ? 'Junction' : 'Net label'}
    summary="Give two nets the same name to join them."
    {buttons}
  >
    <NameField
      name={net.name}
      taken={description.parts.map(({ id }) => id)}
      onrename={(to) => rename(net.name, to)}
    />
    <PlaceFields {bench} at={net.at} />
    {@render voltage(net.name)}
  </Section>
{:else if notes[0]}
  <Section title="Note" {buttons}>
    <textarea
      aria-label="Text of the note"
      rows="6"
      value={notes[0].text}
      oninput={({ currentTarget }) =>
        editor.change(
          setNote(description, description.notes.indexOf(notes[0]), currentTarget.value),
          typing,
        )}
      onblur={() => (typing = Symbol())}></textarea>
    <PlaceFields {bench} at={notes[0].at} />
  </Section>
{:else}
  <Section title="Wire" summary={wires[0].join(' – ')} {buttons}>
    {@render voltage(wires[0][0])}
  </Section>
{/if}

<style>
  textarea {
    resize: vertical;
  }
</style>
