<!-- @component The control for one declared setting. Unless `isBare`, its label is beside it. -->
<script lang="ts">
  import type { SettingValue } from '../../../instruments/parts/declaration.ts';
  import QuantityField from '../../controls/QuantityField.svelte';
  import Row from '../../controls/Row.svelte';
  import SettingField from '../../controls/SettingField.svelte';
  import type { Knobs } from './knobs.svelte.ts';
  import { titleOf } from './wording.ts';

  interface Props {
    knobs: Knobs;
    name: string;
    /** In place of the declared one. */
    label?: string | null;
    isBare?: boolean;
  }

  const { knobs, name, label: ownLabel, isBare = false }: Props = $props();
  const id = $props.id();
  const declaration = $derived(knobs.declarationOf(name));
  const label = $derived(ownLabel ?? declaration.label);
  const value = $derived(knobs.values[name]);
  const onchange = (changed: SettingValue) => knobs.set({ [name]: changed });
</script>

{#snippet control()}
  {#if declaration.kind === 'choice'}
    <select {id} aria-label={label} bind:value={() => value, onchange}>
      {#each declaration.choices as choice (choice)}
        <option value={choice}>{titleOf(choice)}</option>
      {/each}
    </select>
  {:else if declaration.kind === 'quantity'}
    {@const { unit, min, max, isInteger } = declaration}
    {#if unit === '' && max === 1}
      <QuantityField
        {id}
        {label}
        unit="%"
        min={0}
        max={100}
        value={100 * Number(value)}
        onchange={(percent) => onchange(Number(percent) / 100)}
      />
    {:else}
      <QuantityField {id} {label} {unit} {min} {max} {isInteger} value={Number(value)} {onchange} />
    {/if}
  {/if}
{/snippet}

{#if isBare}
  <span class="bare" class:number={declaration.kind === 'quantity'} title={label}>
    {@render control()}
  </span>
{:else if declaration.kind === 'choice' || declaration.kind === 'quantity'}
  <Row {id} {label} title={declaration.summary}>{@render control()}</Row>
{:else}
  <SettingField declaration={{ ...declaration, label }} {value} {onchange} />
{/if}

<style>
  .bare {
    display: grid;
  }

  .bare select {
    field-sizing: content;
  }

  .number {
    width: 78px;
  }
</style>
