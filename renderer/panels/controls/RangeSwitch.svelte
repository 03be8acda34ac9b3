<!-- @component A setting that moves in steps of 1, 2 and 5, by its list or its buttons. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { rangeSteps, stepFrom } from '../../../instruments/acquisition/messages.ts';
  import type { QuantitySetting } from '../../../instruments/parts/declaration.ts';
  import { formatQuantity } from '../../../instruments/units/quantity.ts';
  import IconButton from '../../controls/IconButton.svelte';
  import type { Knobs } from './knobs.svelte.ts';

  const { knobs, name, label }: { knobs: Knobs; name: string; label: string } = $props();
  const limits = $derived(knobs.declarationOf(name) as QuantitySetting);
  const value = $derived(Number(knobs.values[name]));
  const steps = $derived([...new Set([...rangeSteps(limits), value])].sort((a, b) => b - a));
  const choose = (step: number) => knobs.set({ [name]: step });
</script>

<span>
  <IconButton
    icon={Minus}
    label="{label}: zoom out"
    disabled={value >= limits.max}
    onclick={() => choose(stepFrom(limits, value, 1))}
  />
  <select aria-label={label} title={label} bind:value={() => value, choose}>
    {#each steps as step (step)}
      <option value={step}>{formatQuantity(step, limits.unit, 3)}/div</option>
    {/each}
  </select>
  <IconButton
    icon={Plus}
    label="{label}: zoom in"
    disabled={value <= limits.min}
    onclick={() => choose(stepFrom(limits, value, -1))}
  />
</span>

<style>
  span {
    display: flex;
    flex: none;
    align-items: center;
  }

  span > :global(button) {
    width: 20px;
  }

  span :global(svg) {
    width: 13px;
  }

  select {
    width: 80px;
    padding: 0;
    background-image: none;
    text-align: center;
    font-variant-numeric: tabular-nums;
  }
</style>
