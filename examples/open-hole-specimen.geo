// A tension specimen with a hole, in millimetres. Mesh it with: gmsh -2 open-hole-specimen.geo -bin
SetFactory("OpenCASCADE");
Rectangle(1) = {-20, -10, 0, 40, 20};
Disk(2) = {0, 0, 0, 3};
BooleanDifference(3) = {Surface{1}; Delete;}{Surface{2}; Delete;};

Physical Surface("specimen") = {3};
Physical Curve("fixedGrip") = Curve In BoundingBox{-21, -11, -1, -19, 11, 1};
Physical Curve("movingGrip") = Curve In BoundingBox{19, -11, -1, 21, 11, 1};

Mesh.MeshSizeMin = 0.5;
Mesh.MeshSizeMax = 0.5;
Mesh.RecombineAll = 1;
