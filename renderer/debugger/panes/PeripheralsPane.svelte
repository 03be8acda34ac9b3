<!-- @component One module's registers, each with its named fields. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { hex } from '../../../emulator/hex.ts';
  import type { Bench } from '../../canvas/bench.svelte.ts';
  import { Asking, changesIn } from '../asking.svelte.ts';
  import Editable from '../Editable.svelte';
  import RowMenu from '../RowMenu.svelte';
  import FieldChip from './FieldChip.svelte';

  const { bench, chip }: { bench: Bench; chip: string } = $props();
  const { debug, editor, session } = untrack(() => bench);

  const wanted = $derived(editor.layout.debugModule ?? '');
  const asking = new Asking(session, () => ({ kind: 'peripheral', chip, module: wanted }));
  const { modules, module, registers } = $derived(
    asking.answer ?? { modules: [], module: '', registers: [] },
  );
  const isChanged = changesIn(
    () => asking.stoppedAt,
    () =>
      new Map(
        registers.flatMap(({ name, value, fields }) => [
          [name, value],
          ...fields.map((field) => [`${name}.${field.name}`, field.value] as const),
        ]),
      ),
  );
</script>

<div class="debug-bar">
  <select
    aria-label="Module"
    bind:value={() => module, (debugModule) => editor.arrange({ debugModule })}
  >
    {#each modules as name (name)}<option>{name}</option>{/each}
  </select>
</div>
<ul class="debug-list" aria-label="Registers of {module}">
  {#each registers as { name, address, bits, summary, value, isReadOnly, fields } (name)}
    <li>
      <span class="name" title="{hex(address)}: {summary}">{name}</span>
      <span class="value">
        <Editable
          label={name}
          text={hex(value, bits / 4)}
          isChanged={isChanged(name)}
          onenter={isReadOnly ? undefined : (typed) => debug.assign(name, typed)}
        />
      </span>
      <span class="fields wide">
        {#each fields as field (field.name)}
          <FieldChip
            {field}
            of={name}
            isChanged={isChanged(`${name}.${field.name}`)}
            onset={isReadOnly ? undefined : (typed) => debug.assign(name, typed, field.name)}
          />
        {:else}
          <span class="muted">{value}</span>
        {/each}
      </span>
      <RowMenu {bench} subject={{ expression: name, address }} />
    </li>
  {/each}
</ul>

<style>
  .debug-list > li {
    gap: 4px;
    align-items: start;
    padding-block: 1px;
    border-top: 1px solid var(--border);
  }

  .name {
    min-width: 10ch;
  }

  .value {
    display: flex;
    min-width: 8ch;
    margin-top: 1px;
  }

  .fields {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    padding: 1px;
    line-height: 20px;
  }
</style>
