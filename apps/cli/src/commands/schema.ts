import { caseSchema } from "@np/cases";

/** `npde schema`. */
export async function schema(): Promise<void> {
  console.log(JSON.stringify(await caseSchema(), null, 2));
}
