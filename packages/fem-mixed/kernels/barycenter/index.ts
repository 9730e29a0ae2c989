export { passCells } from "./cells";
export { divideModes, transformAxis, transformLanes } from "./modes";
