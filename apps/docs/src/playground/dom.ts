/** Gives a list its choices, without disturbing one that is open if they are the same. */
export function offer(select: HTMLSelectElement, names: readonly string[], chosen: string): void {
  if ([...select.options].map(({ value }) => value).join() !== names.join())
    select.replaceChildren(...names.map((name) => new Option(name)));
  if (select.value !== chosen) select.value = chosen;
  select.hidden = names.length === 0;
}

/** An address for bytes. It is good until the next call with the same `holder`. */
export function addressOf(bytes: Uint8Array, type: string, holder: { url?: string }): string {
  if (holder.url) URL.revokeObjectURL(holder.url);
  return (holder.url = URL.createObjectURL(new Blob([bytes.slice()], { type })));
}
