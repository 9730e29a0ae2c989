// The further methods and domains of each model, which would take too long among the quick tests.
import { testEffects } from "./effects.js";
import { firstSpecimens, specimens } from "./specimens.js";

testEffects(specimens.filter((specimen) => !firstSpecimens.includes(specimen)));
