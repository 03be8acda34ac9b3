<!-- @component The CPU's registers and the bits of SR. -->
<script lang="ts">
  import { hex } from '../../../emulator/hex.ts';
  import type { Bench } from '../../canvas/bench.svelte.ts';
  import { changesIn } from '../asking.svelte.ts';
  import Editable from '../Editable.svelte';
  import FieldChip from './FieldChip.svelte';

  const { bench }: { bench: Bench } = $props();
  const { debug } = $derived(bench);

  const SR = 2;
  const CG = 3;
  /** By bit of the status register (guide, 3.2.3). */
  const FLAGS = Object.entries({
    C: 'Carry',
    Z: 'The result was zero',
    N: 'The result was negative',
    GIE: 'Lets maskable interrupts in',
    CPUOFF: 'Stops the CPU',
    OSCOFF: 'Stops LFXT1, unless MCLK or SMCLK uses it',
    SCG0: "Stops the DCO's generator, unless MCLK or SMCLK uses it",
    SCG1: 'Stops SMCLK',
    V: 'The result overflowed its sign',
  });
  const registers = $derived(debug.view?.registers ?? []);
  const bitOf = (bit: number) => (registers[SR] >> bit) & 1;
  const isChanged = changesIn(
    () => (debug.isPaused ? debug.lap?.seconds : undefined),
    () =>
      new Map<string | number, number>([
        ...registers.entries(),
        ...FLAGS.map(([name], bit) => [name, bitOf(bit)] as const),
      ]),
  );
</script>

<dl class="readout">
  {#each registers as value, number (number)}
    {@const name = ['PC', 'SP', 'SR'][number] ?? `R${number}`}
    <div title="{value}, or {(value << 16) >> 16} with a sign">
      <dt>{name}</dt>
      <dd>
        <Editable
          label={name}
          text={hex(value)}
          isChanged={isChanged(number)}
          onenter={number === CG ? undefined : (typed) => debug.assign(name, typed)}
        />
      </dd>
    </div>
  {/each}
</dl>
<div class="flags" role="group" aria-label="Status flags">
  {#each FLAGS as [name, summary], bit (name)}
    <FieldChip
      of="SR"
      field={{ name, summary, width: 1, value: bitOf(bit), choices: [] }}
      isChanged={isChanged(name)}
      onset={() => debug.assign('SR', `SR ^ ${1 << bit}`)}
    />
  {/each}
</div>
{#if debug.view?.instruction}
  <p class="debug-note">
    {debug.view.mode === 'active' ? 'Next' : `In ${debug.view.mode}. Next on waking`}:
    <code class="readout">{debug.view.instruction}</code>
  </p>
{/if}

<style>
  dl {
    margin: 8px 10px;
    font-size: 12px;
    columns: 4 96px;
    column-gap: 8px;
  }

  dl div,
  dd {
    display: flex;
    align-items: center;
    height: 22px;
    margin: 0;
  }

  dt {
    width: 4ch;
    color: var(--text-muted);
  }

  .flags {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 0 10px 10px;
  }

  code {
    color: var(--text);
  }
</style>
