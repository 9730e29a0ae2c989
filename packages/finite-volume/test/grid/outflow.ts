/** Adds Σⱼ wᵢⱼ (xᵢ − xⱼ) to `out`, face by face: the naive twin of the kernels' outflow. */
export function addOutflow(out, { size, upper }, weights, x) {
  upper.forEach((j, face) => {
    const flow = weights[face] * (x[face % size] - x[j]);
    out[face % size] += flow;
    out[j] -= flow;
  });
}
