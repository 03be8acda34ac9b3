/**
 * A message on the browser host's WebSocket arrives as it would over Electron's IPC, with its typed
 * arrays, NaN, undefined and errors.
 *
 * It is the length of a JSON text, that text, and then the bytes of all its typed arrays. What JSON
 * cannot say stands in the text as `[MARK, kind, contents]`. The engine itself reads and writes
 * JSON, which at sixty frames a second is several times cheaper than a binary format in script.
 */

const MARK = '~';
const LENGTH_BYTES = 4;

const ARRAYS = {
  Uint8Array,
  Uint8ClampedArray,
  Uint16Array,
  Uint32Array,
  Int8Array,
  Int16Array,
  Int32Array,
  Float32Array,
  Float64Array,
};

type Fields = Record<string, unknown>;

/** A record is copied only if `change` alters something in it. */
function mapped(source: object, change: (value: unknown) => unknown): object {
  if (Array.isArray(source)) return source.map(change);
  let copy: Fields | undefined;
  for (const key in source) {
    const value = (source as Fields)[key];
    const changed = change(value);
    if (changed !== value) (copy ??= { ...source })[key] = changed;
  }
  return copy ?? source;
}

export function encode(message: unknown): Uint8Array<ArrayBuffer> {
  const arrays: Uint8Array[] = [];
  let arrayBytes = 0;

  function pack(value: unknown): unknown {
    if (value === undefined) return [MARK, 'undefined'];
    if (Object.is(value, -0)) return [MARK, 'number', '-0'];
    if (typeof value === 'number' && !Number.isFinite(value)) return [MARK, 'number', `${value}`];
    if (typeof value !== 'object' || value === null) return value;
    if (ArrayBuffer.isView(value)) {
      arrays.push(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      const kind = (value as Uint8Array)[Symbol.toStringTag];
      return [MARK, kind, [arrayBytes, (arrayBytes += value.byteLength)]];
    }
    if (value instanceof Error) return [MARK, 'Error', value.message];
    if (value instanceof Map) return [MARK, 'Map', mapped([...value], pack)];
    if (value instanceof Set) return [MARK, 'Set', mapped([...value], pack)];
    const packed = mapped(value, pack);
    return Array.isArray(value) && value[0] === MARK ? [MARK, 'Array', packed] : packed;
  }

  const text = new TextEncoder().encode(JSON.stringify(pack(message)));
  const bytes = new Uint8Array(LENGTH_BYTES + text.length + arrayBytes);
  new DataView(bytes.buffer).setUint32(0, text.length);
  let at = LENGTH_BYTES;
  for (const part of [text, ...arrays]) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

const UTF8 = new TextDecoder();

/** Throws if the bytes are no message. */
export function decode(bytes: Uint8Array): unknown {
  const lengthView = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const textEnd = LENGTH_BYTES + lengthView.getUint32(0);
  const arrayBytes = new Uint8Array(
    bytes.buffer,
    bytes.byteOffset + textEnd,
    bytes.length - textEnd,
  );

  function unpackMarked(kind: string, contents: unknown): unknown {
    switch (kind) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(contents);
      case 'Error':
        return new Error(String(contents));
      case 'Array':
        return (contents as unknown[]).map(unpack);
      case 'Set':
        return new Set((contents as unknown[]).map(unpack));
      case 'Map':
        return new Map((contents as unknown[]).map(unpack) as [unknown, unknown][]);
    }
    if (!Object.hasOwn(ARRAYS, kind)) throw new Error(`A message cannot hold a ${kind}`);
    const [from, to] = contents as [number, number];
    return new ARRAYS[kind as keyof typeof ARRAYS](arrayBytes.slice(from, to).buffer);
  }

  function unpack(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const isMarked = Array.isArray(value) && value[0] === MARK;
    return isMarked ? unpackMarked(value[1], value[2]) : mapped(value, unpack);
  }

  return unpack(JSON.parse(UTF8.decode(bytes.subarray(LENGTH_BYTES, textEnd))));
}
