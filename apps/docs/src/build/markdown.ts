/** Text that Markdown and Vue both leave as it is, also within a table. */
export function plain(text: string): string {
  return text.replace(/[&<>|*_`{}[\]$\\]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Code within a table. */
export function code(text: string): string {
  return `\`${text.replaceAll("|", "\\|")}\``;
}

/** A table whose first row is its heading. */
export function table([heading, ...rows]: readonly (readonly string[])[]): string {
  return [heading, heading.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}
