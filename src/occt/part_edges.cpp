// SPDX-License-Identifier: GPL-3.0-or-later
// Chamfers and fillets, as operations on edges.
#include "occt/part.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <Standard_Failure.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace fleshout::occt {
namespace {

// Those of the body that run along the chains. None unless they are about as long as those.
std::vector<TopoDS_Edge> edges_along(const Part::Feature& feature,
                                     const TopTools_IndexedMapOfShape& edges, double reach) {
  constexpr double like_length = 0.15;
  std::vector<BRepAdaptor_Curve> sides;
  double wanted = 0, found = 0;
  for (const Part::Chain& chain : feature.chains) {
    for (const Part::Side& side : chain)
      wanted += GCPnts_AbscissaPoint::Length(sides.emplace_back(edge_of(side)));
  }
  std::vector<TopoDS_Edge> all;
  for (int i = 1; i <= edges.Extent(); ++i) {
    const TopoDS_Edge& edge = TopoDS::Edge(edges(i));
    if (BRep_Tool::Degenerated(edge)) continue;
    const BRepAdaptor_Curve curve(edge);
    const auto is_on_chain = [&](double share) {
      const gp_Pnt point = curve.Value(curve.FirstParameter() +
                                       share * (curve.LastParameter() - curve.FirstParameter()));
      return std::abs(gp_Vec(point_of(feature.origin), point).Dot(vector_of(feature.direction))) <=
                 reach / 16 &&
             std::any_of(sides.begin(), sides.end(), [&](const BRepAdaptor_Curve& side) {
               gp_Pnt foot;
               double parameter = 0;
               return ShapeAnalysis_Curve().Project(side, point, reach / 16, foot, parameter,
                                                    false) <= reach;
             });
    };
    if (!is_on_chain(0.5) || !is_on_chain(0.2) || !is_on_chain(0.8)) continue;
    all.push_back(edge);
    found += GCPnts_AbscissaPoint::Length(curve);
  }
  return std::abs(found - wanted) <= like_length * wanted ? all : std::vector<TopoDS_Edge>();
}

template <class Operation>
std::optional<TopoDS_Shape> broken_by(const TopoDS_Shape& body,
                                      const std::vector<Part::Feature>& features, double size) {
  constexpr double same_edge = 1e-3;  // of the size
  TopTools_IndexedMapOfShape edges;
  TopExp::MapShapes(body, TopAbs_EDGE, edges);
  Operation operation(body);
  for (const Part::Feature& feature : features) {
    const std::vector<TopoDS_Edge> own =
        edges_along(feature, edges, std::min(same_edge * size, feature.size / 2));
    if (own.empty()) return std::nullopt;
    for (const TopoDS_Edge& edge : own) {
      if (operation.Contour(edge) == 0) operation.Add(feature.size, edge);
    }
  }
  operation.Build();
  return operation.IsDone() && BRepCheck_Analyzer(operation.Shape()).IsValid()
             ? std::optional(operation.Shape())
             : std::nullopt;
}

}  // namespace

std::optional<TopoDS_Shape> with_edges_broken(const TopoDS_Shape& body,
                                              const std::vector<Part::Feature>& features,
                                              double size) {
  return features[0].kind == Part::Feature::Kind::fillet
             ? broken_by<BRepFilletAPI_MakeFillet>(body, features, size)
             : broken_by<BRepFilletAPI_MakeChamfer>(body, features, size);
}

}  // namespace fleshout::occt
