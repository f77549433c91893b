// SPDX-License-Identifier: GPL-3.0-or-later
// What a user of Open CASCADE would do: edges to wires to faces to cells. It stops there, and does
// not decide which cells are material.
//
// usage: benchmark_open_cascade WIRE_FRAME.obj     with two vertices to each `l` record

#include <BOPAlgo_MakerVolume.hxx>
#include <BOPAlgo_Tools.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Vertex.hxx>

#include <fstream>
#include <iostream>
#include <string>
#include <vector>

namespace {

TopoDS_Compound read_edges(const char* path) {
  const BRep_Builder builder;
  TopoDS_Compound edges;
  builder.MakeCompound(edges);
  std::vector<TopoDS_Vertex> vertices;
  std::ifstream file(path);
  for (std::string keyword; file >> keyword;) {
    if (double x = 0, y = 0, z = 0; keyword == "v" && file >> x >> y >> z) {
      vertices.push_back(BRepBuilderAPI_MakeVertex(gp_Pnt(x, y, z)));
    } else if (std::size_t a = 0, b = 0; keyword == "l" && file >> a >> b) {
      builder.Add(edges, BRepBuilderAPI_MakeEdge(vertices.at(a - 1), vertices.at(b - 1)).Edge());
    }
  }
  return edges;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  TopoDS_Shape wires;
  TopoDS_Shape faces;
  // It is given every advantage: the edges share their vertices already, and it may use all cores.
  BOPAlgo_Tools::EdgesToWires(read_edges(argv[1]), wires, /*theShared=*/true);
  BOPAlgo_Tools::WiresToFaces(wires, faces);
  BOPAlgo_MakerVolume maker;
  for (TopExp_Explorer face(faces, TopAbs_FACE); face.More(); face.Next())
    maker.AddArgument(face.Current());
  maker.SetRunParallel(true);
  maker.Perform();
  int cells = 0;
  for (TopExp_Explorer cell(maker.Shape(), TopAbs_SOLID); cell.More(); cell.Next()) ++cells;
  std::cout << cells << " cells\n";
}
