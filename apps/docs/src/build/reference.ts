import { code, plain, table } from "./markdown.js";

/** The part of JSON Schema that the case schema uses. */
interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  description?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  items?: Schema | boolean;
  prefixItems?: Schema[];
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
}

const WORDS: Record<string, string> = {
  string: "text",
  boolean: "true or false",
  array: "list",
  object: "keys",
};

/** Lists the keys of a schema and of all within it, as rows of key, value and meaning. */
class Keys {
  constructor(private readonly definitions: Record<string, Schema>) {}

  rows(given: Schema, prefix: string): string[][] {
    return this.choices(given).flatMap((schema, _, all) => {
      const { properties = {}, additionalProperties: entry, items, required = [] } = schema;
      const entries = Object.entries(properties);
      // Of several kinds of object, each is told by a key with one value.
      const tag =
        all.filter((other) => other.properties).length > 1 &&
        entries.find(([, value]) => this.resolve(value).const);
      const path = tag ? `${prefix}(${String(this.resolve(tag[1]).const)})` : prefix;
      const own = entries.flatMap(([key, value]) => {
        if (tag && key === tag[0]) return [];
        const name = path ? `${path}.${key}` : key;
        const meaning = plain(this.resolve(value).description ?? "");
        return [
          [code(name) + (required.includes(key) ? " *" : ""), this.kinds(value), meaning],
          ...this.rows(value, name),
        ];
      });
      const within = [
        typeof entry === "object" && this.rows(entry, `${path}.NAME`),
        typeof items === "object" && this.rows(items, `${path}[]`),
      ];
      return [...own, ...within.flatMap((rows) => rows || [])];
    });
  }

  resolve({ $ref, ...schema }: Schema): Schema {
    return $ref
      ? { ...this.resolve(this.definitions[$ref.replace("#/$defs/", "")]), ...schema }
      : schema;
  }

  private choices(given: Schema): Schema[] {
    const schema = this.resolve(given);
    return (schema.anyOf ?? schema.oneOf)?.flatMap((choice) => this.choices(choice)) ?? [schema];
  }

  private kinds(given: Schema): string {
    const kinds = this.choices(given).flatMap((schema) => {
      const tag = Object.values(schema.properties ?? {})
        .map((value) => this.resolve(value).const)
        .find(Boolean);
      const words = schema.enum ?? [schema.const ?? tag].filter((word) => word !== undefined);
      return words.length
        ? words.map((word) => code(String(word)))
        : [schema.type ?? []].flat().map((type) => WORDS[type] ?? type);
    });
    return [...new Set(kinds)].join(", ").replace("number, text", "number or formula");
  }
}

/** Every key of every model, from the JSON Schema. */
export function referencePage(schema: Schema): string {
  const keys = new Keys(schema.$defs ?? {});
  const models = (schema.anyOf ?? []).map((model) => {
    const { properties = {} } = keys.resolve(model);
    const rows = keys.rows(model, "").filter(([key]) => !key.startsWith("`model`"));
    return {
      name: String(keys.resolve(properties.model).const),
      rows: [...new Map(rows.map((row) => [row.join(), row])).values()],
    };
  });
  const isCommon = (row: string[]): boolean =>
    models.every(({ rows }) => rows.some((other) => other.join() === row.join()));
  const section = (title: string, rows: string[][]): string =>
    `## ${title}\n\n${table([["Key", "Value", "Meaning"], ...rows])}`;
  return [
    "---\npageClass: reference\n---",
    "# Case-file reference",
    'Every key, from the <a href="npde.schema.json" target="_blank">JSON Schema</a>. A star marks one that its parent must have, `[]` an entry of a list, and `(name)` the kind that a key belongs to. [Case files](case-files.md) explains formulas and regions, and the methods\' pages give the defaults.',
    section("Every model", models[0].rows.filter(isCommon)),
    ...models.map(({ name, rows }) =>
      section(
        name,
        rows.filter((row) => !isCommon(row)),
      ),
    ),
  ].join("\n\n");
}
