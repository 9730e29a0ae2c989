/**
 * Core's `Communicator` on the system's MPICH or Open MPI.
 * @module mpi
 */
export { mpiWorld } from "./world.node.js";
