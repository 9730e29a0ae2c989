import { InputError } from "@np/core";
import { suggest } from "@np/core/options";
import * as z from "zod";
import { Names } from "../formula/names.js";
import type { Model } from "../model.js";
import { models } from "../models/index.js";
import { choice, object } from "./building-blocks.js";
import { commonKeys, version, type CommonKeys } from "./common.js";
import { parse } from "./parse.js";
import { values, type Scope } from "./values.js";

type Data = Readonly<Record<string, unknown>>;

/** Reads the keys of one model's cases. */
export class CaseKeys {
  readonly whole: z.ZodType<Data>;
  private readonly common: z.ZodType<CommonKeys>;
  private readonly own: z.ZodRawShape;
  /** Schemas cost far more to make than to use, so each reading lends its scope to the same ones. */
  private scope?: Scope;

  constructor(
    readonly name: string,
    readonly model: Model,
  ) {
    const schemas = values(() => this.scope ?? { names: new Names() });
    const common = commonKeys(schemas);
    this.own = model.keys(schemas);
    this.common = z.object(common);
    this.whole = object({
      model: z.literal(name).describe("The equation."),
      ...common,
      ...this.own,
    });
  }

  /** All the keys: those that every model has, and this one's own. */
  read(data: Data, scope: Scope): { common: CommonKeys; own: Record<string, unknown> } {
    const all = this.within(scope, this.whole, data);
    const own = Object.entries(all).filter(([key]) => key in this.own);
    return { common: all, own: Object.fromEntries(own) };
  }

  /** Only the keys that every model has. */
  readCommon(data: Data, scope: Scope): CommonKeys {
    return this.within(scope, this.common, data);
  }

  private within<Keys>(scope: Scope, schema: z.ZodType<Keys>, data: Data): Keys {
    this.scope = scope;
    try {
      return parse(schema, data);
    } finally {
      // The scope holds a mesh, which must not outlive its case.
      this.scope = undefined;
    }
  }
}

const modelKey = z.looseObject({ model: choice(Object.keys(models)) });
const made = new Map<string, CaseKeys>();

async function keysOfModel(name: string): Promise<CaseKeys> {
  const { model } = await models[name]();
  const keys = made.get(name) ?? new CaseKeys(name, model);
  made.set(name, keys);
  return keys;
}

/** The reader for the model that a case names. */
export function keysFor(data: Data): Promise<CaseKeys> {
  parse(version, data);
  const misspelt =
    "model" in data
      ? undefined
      : Object.keys(data).find((key) => suggest(key, ["model"]).endsWith("?"));
  if (misspelt) throw new InputError('unknown key; did you mean "model"?', [misspelt]);
  return keysOfModel(parse(modelKey, data).model);
}

/** The JSON Schema of case files, for editors. */
export async function caseSchema(): Promise<Record<string, unknown>> {
  const all = await Promise.all(Object.keys(models).map(keysOfModel));
  const union = z.union(all.map(({ whole }) => whole)).meta({ title: "npde case" });
  return z.toJSONSchema(union, { io: "input", reused: "ref" });
}
