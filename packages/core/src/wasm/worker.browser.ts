import { receive } from "./helper.js";
import type { Mail } from "./protocol.js";

addEventListener("message", (event: MessageEvent<Mail>) => receive(event.data));
