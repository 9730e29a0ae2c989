/**
 * Gradient flows on meshes that follow the front.
 * @module lagrangian
 */
export {};
