// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/part.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace fleshout::occt {
namespace {

using Made = Part::Feature::Kind;

template <class Kind, std::size_t count>
Kind kind_named(const std::string& word, const std::array<const char*, count>& names) {
  const auto found = std::find(names.begin(), names.end(), word);
  if (found == names.end()) throw std::runtime_error("\"" + word + "\" is no part of a part");
  return static_cast<Kind>(found - names.begin());
}

std::istream& operator>>(std::istream& text, Part::Vector& own) {
  return text >> own[0] >> own[1] >> own[2];
}

template <class Item>
std::vector<Item>& sized(std::vector<Item>& items, std::istream& text) {
  std::size_t count = 0;
  text >> count;
  items.resize(count);
  return items;
}

Bnd_Box bounds_of(const TopoDS_Shape& shape) {
  Bnd_Box box;
  BRepBndLib::Add(shape, box);
  return box;
}

class Builder {
public:
  Builder(const Part& part, bool with_edge_operations)
      : features_(part.features),
        with_edge_operations_(with_edge_operations),
        body_(tool_of(features_.at(0))),
        size_(std::sqrt(bounds_of(body_).SquareExtent())) {}

  TopoDS_Shape run() {
    for (auto first = features_.begin() + 1; first != features_.end();) {
      const bool is_on_edges = first->kind >= Made::chamfer;
      const auto last = std::find_if(first, features_.end(), [&](const Part::Feature& own) {
        return own.adds != first->adds ||
               (is_on_edges ? own.kind != first->kind : own.kind >= Made::chamfer);
      });
      is_on_edges ? break_edges({first, last}) : sweep({first, last});
      first = last;
    }
    keep_largest();
    unify();
    if (BRepCheck_Analyzer(body_).IsValid()) return body_;
    ShapeFix_Shape mender(body_);
    mender.Perform();
    if (!BRepCheck_Analyzer(mender.Shape()).IsValid())
      throw std::runtime_error("Open CASCADE gave no valid solid");
    return mender.Shape();
  }

private:
  void apply(const TopTools_ListOfShape& tools, bool adds) {
    constexpr double fuzz = 2e-7;  // of the size
    BRepAlgoAPI_BooleanOperation operation;
    TopTools_ListOfShape bodies;
    bodies.Append(body_);
    operation.SetOperation(adds ? BOPAlgo_FUSE : BOPAlgo_CUT);
    operation.SetArguments(bodies);
    operation.SetTools(tools);
    operation.SetFuzzyValue(fuzz * size_);
    operation.SetToFillHistory(false);
    operation.Build();
    if (operation.HasErrors()) throw std::runtime_error("Open CASCADE failed to cut it");
    body_ = operation.Shape();
    is_unified_ = false;
  }

  // Tools that are apart go in one operation.
  void apply(const std::vector<TopoDS_Shape>& tools, bool adds) {
    std::vector<std::pair<TopTools_ListOfShape, std::vector<Bnd_Box>>> batches;
    for (const TopoDS_Shape& tool : tools) {
      const Bnd_Box box = bounds_of(tool);
      const auto free = std::find_if(batches.begin(), batches.end(), [&](const auto& batch) {
        return std::all_of(batch.second.begin(), batch.second.end(),
                           [&](const Bnd_Box& other) { return box.IsOut(other); });
      });
      auto& batch = free == batches.end() ? batches.emplace_back() : *free;
      batch.first.Append(tool);
      batch.second.push_back(box);
    }
    for (const auto& batch : batches) apply(batch.first, adds);
  }

  // Tools that all but meet leave dust between them.
  void keep_largest() {
    std::vector<TopoDS_Shape> solids;
    for (TopExp_Explorer own(body_, TopAbs_SOLID); own.More(); own.Next())
      solids.push_back(own.Current());
    if (solids.empty()) throw std::runtime_error("its cuts leave nothing");
    const auto bulk_of = [](const TopoDS_Shape& solid) {
      GProp_GProps measures;
      BRepGProp::VolumeProperties(solid, measures);
      return measures.Mass();
    };
    body_ = *std::max_element(
        solids.begin(), solids.end(),
        [&](const TopoDS_Shape& a, const TopoDS_Shape& b) { return bulk_of(a) < bulk_of(b); });
  }

  void unify() {
    if (std::exchange(is_unified_, true)) return;
    ShapeUpgrade_UnifySameDomain unifier(body_, true, true, false);
    unifier.Build();
    if (BRepCheck_Analyzer(unifier.Shape()).IsValid()) body_ = unifier.Shape();
  }

  void sweep(const std::vector<Part::Feature>& features) {
    std::vector<TopoDS_Shape> tools(features.size());
    std::transform(features.begin(), features.end(), tools.begin(), tool_of);
    apply(tools, features[0].adds);
  }

  // An edge may be gone already, where the outline of a view has the same chamfer.
  void break_edges(const std::vector<Part::Feature>& features) {
    unify();
    if (const std::optional<TopoDS_Shape> broken =
            with_edge_operations_ ? with_edges_broken(body_, features, size_) : std::nullopt) {
      body_ = *broken;
      return;
    }
    for (const Part::Feature& own : features) {
      const std::optional<TopoDS_Shape> broken = with_edge_operations_ && features.size() > 1
                                                     ? with_edges_broken(body_, {own}, size_)
                                                     : std::nullopt;
      broken ? void(body_ = *broken) : apply(tools_along(own), own.adds);
      unify();
    }
  }

  const std::vector<Part::Feature>& features_;
  bool with_edge_operations_;
  TopoDS_Shape body_;
  double size_;
  bool is_unified_ = true;
};

}  // namespace

Part read_part(std::istream& text) {
  Part part;
  for (std::string word; text >> word;) {
    Part::Feature& own = part.features.emplace_back();
    own.kind =
        kind_named<Made>(word, std::array{"extrusion", "revolution", "hole", "chamfer", "fillet"});
    text >> own.name >> own.adds >> own.size >> own.origin >> own.direction;
    for (Part::Chain& chain : sized(own.chains, text)) {
      for (Part::Side& side : sized(chain, text)) {
        text >> word;
        side.kind =
            kind_named<Part::Side::Kind>(word, std::array{"line", "arc", "circle", "spline"});
        for (Part::Vector& point : sized(side.points, text)) text >> point;
      }
    }
  }
  if (part.features.empty() || !part.features[0].adds) throw std::runtime_error("it has no body");
  return part;
}

TopoDS_Shape build(const Part& part, bool with_edge_operations) {
  // The check takes time with the square of the holes in a face. Whole circles of one profile never
  // meet, so it can do without those.
  constexpr std::size_t many_holes = 200;
  if (part.features.size() > 1 || part.features[0].chains.size() < many_holes)
    return Builder(part, with_edge_operations).run();
  Part plain = part;
  std::vector<Part::Chain>& chains = plain.features[0].chains;
  chains.erase(std::remove_if(chains.begin() + 1, chains.end(),
                              [](const Part::Chain& own) { return own.size() == 1; }),
               chains.end());
  return BRepCheck_Analyzer(tool_of(plain.features[0])).IsValid()
             ? tool_of(part.features[0])
             : Builder(part, with_edge_operations).run();
}

}  // namespace fleshout::occt
