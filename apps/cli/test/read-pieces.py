"""Prints the points and fields of a .vtu or .pvtu file as VTK reads them: a row a point, sorted."""
import json
import sys

from vtkmodules.vtkIOXML import vtkXMLPUnstructuredGridReader, vtkXMLUnstructuredGridReader

path = sys.argv[1]
reader = vtkXMLPUnstructuredGridReader() if path.endswith(".pvtu") else vtkXMLUnstructuredGridReader()
reader.SetFileName(path)
reader.Update()
grid = reader.GetOutput()
data = grid.GetPointData()
arrays = [data.GetArray(k) for k in range(data.GetNumberOfArrays())]
order = sorted(range(grid.GetNumberOfPoints()), key=grid.GetPoint)
fields = {array.GetName(): [x for point in order for x in array.GetTuple(point)] for array in arrays}
json.dump({"points": [x for point in order for x in grid.GetPoint(point)], **fields}, sys.stdout)
