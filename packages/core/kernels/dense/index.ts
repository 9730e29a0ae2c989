export { factorFront } from "./front";
export { subtractProduct } from "./product";
