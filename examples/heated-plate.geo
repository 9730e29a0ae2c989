// A notched plate with a hole, in millimetres. Mesh it with: gmsh -2 heated-plate.geo -bin
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 60, 40};
Disk(2) = {20, 20, 0, 7};
Rectangle(3) = {40, 24, 0, 8, 16};
BooleanDifference(4) = {Surface{1}; Delete;}{Surface{2, 3}; Delete;};

Physical Surface("plate") = {4};
Physical Curve("hole") = Curve In BoundingBox{12, 12, -1, 28, 28, 1};

Mesh.MeshSizeMin = 1.6;
Mesh.MeshSizeMax = 1.6;
