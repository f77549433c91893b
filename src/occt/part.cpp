// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/part.h"

#include "occt/survive.h"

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
#include <chrono>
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

double volume_of(const TopoDS_Shape& shape) {
  GProp_GProps measures;
  BRepGProp::VolumeProperties(shape, measures);
  return measures.Mass();
}

using Clock = std::chrono::steady_clock;

// A feature on which Open CASCADE fails is left out. The verifier then tells what is missing.
class Builder {
public:
  // A careful one checks each step, which takes as long as the step does.
  Builder(const Part& part, Clock::time_point end, bool is_careful)
      : features_(part.features),
        end_(end),
        is_careful_(is_careful),
        body_(tool_of(features_.at(0))),
        size_(std::sqrt(bounds_of(body_).SquareExtent())),
        volume_(volume_of(body_)) {}

  // Nothing unless it is valid.
  std::optional<TopoDS_Shape> run() {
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
    return BRepCheck_Analyzer(mender.Shape()).IsValid() ? std::optional(mender.Shape())
                                                        : std::nullopt;
  }

private:
  // One that takes longer has lost its way among faces that all but coincide.
  bool attempt(std::size_t tools, const std::function<bool()>& step) const {
    constexpr double for_step = 1.5, for_tool = 0.03;  // seconds
    const double left = std::chrono::duration<double>(end_ - Clock::now()).count();
    return left > for_tool &&
           survive(std::min(for_step + for_tool * static_cast<double>(tools), left), step);
  }

  // Returns whether the volume has changed as the tools allow, and the result is taken.
  bool apply(const TopTools_ListOfShape& tools, bool adds, double fuzz) {
    constexpr double measuring = 1e-3;  // share of the volume
    BRepAlgoAPI_BooleanOperation operation;
    TopTools_ListOfShape bodies;
    bodies.Append(body_);
    operation.SetOperation(adds ? BOPAlgo_FUSE : BOPAlgo_CUT);
    operation.SetArguments(bodies);
    operation.SetTools(tools);
    operation.SetFuzzyValue(fuzz * size_);
    operation.SetToFillHistory(false);
    operation.Build();
    if (operation.HasErrors()) return false;
    double most = 0;
    for (const TopoDS_Shape& tool : tools) most += std::abs(volume_of(tool));
    const double volume = volume_of(operation.Shape()),
                 change = adds ? volume - volume_ : volume_ - volume;
    if (!(volume > measuring * volume_) || change < -measuring * volume_ ||
        change > most + measuring * volume_ ||
        (is_careful_ && !BRepCheck_Analyzer(operation.Shape()).IsValid()))
      return false;
    std::tie(body_, volume_, is_unified_) = std::tuple(operation.Shape(), volume, false);
    return true;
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
    constexpr double fine = 2e-7, coarse = 1e-4;  // shares of the size
    for (const auto& batch : batches) {
      if (attempt(batch.second.size(), [&] { return apply(batch.first, adds, fine); })) continue;
      for (const TopoDS_Shape& tool : batch.first) {
        TopTools_ListOfShape alone;
        alone.Append(tool);
        attempt(1, [&] { return apply(alone, adds, coarse); });
      }
    }
  }

  // Tools that all but meet leave dust between them.
  void keep_largest() {
    std::vector<TopoDS_Shape> solids;
    for (TopExp_Explorer own(body_, TopAbs_SOLID); own.More(); own.Next())
      solids.push_back(own.Current());
    if (solids.empty()) throw std::runtime_error("its cuts leave nothing");
    body_ = *std::max_element(
        solids.begin(), solids.end(),
        [&](const TopoDS_Shape& a, const TopoDS_Shape& b) { return volume_of(a) < volume_of(b); });
  }

  void unify() {
    if (std::exchange(is_unified_, true)) return;
    attempt(1, [&] {
      ShapeUpgrade_UnifySameDomain unifier(body_, true, true, false);
      unifier.Build();
      body_ = unifier.Shape();
      return BRepCheck_Analyzer(body_).IsValid();
    });
  }

  void sweep(const std::vector<Part::Feature>& features) {
    std::vector<TopoDS_Shape> tools;
    for (const Part::Feature& own : features) {
      for (TopoDS_Shape& tool : tools_of(own)) tools.push_back(std::move(tool));
    }
    apply(tools, features[0].adds);
  }

  // An edge may be gone already, where the outline of a view has the same chamfer.
  void break_edges(const std::vector<Part::Feature>& features) {
    const auto is_broken = [&](const std::vector<Part::Feature>& some) {
      unify();
      return attempt(some.size(), [&] {
        const std::optional<TopoDS_Shape> broken = with_edges_broken(body_, some, size_);
        if (broken) std::tie(body_, volume_) = std::pair(*broken, volume_of(*broken));
        return broken.has_value();
      });
    };
    if (is_broken(features)) return;
    for (const Part::Feature& own : features) {
      if (features.size() == 1 || !is_broken({own})) sweep({own});
    }
  }

  const std::vector<Part::Feature>& features_;
  Clock::time_point end_;  // Steps that would begin later are left out.
  bool is_careful_;
  TopoDS_Shape body_;
  double size_, volume_;
  bool is_unified_ = true;
};

TopoDS_Shape valid_solid_of(const Part& part, double seconds) {
  const auto end = Clock::now() + std::chrono::duration_cast<Clock::duration>(
                                      std::chrono::duration<double>(seconds));
  for (const bool is_careful : {false, true}) {
    if (const std::optional<TopoDS_Shape> own = Builder(part, end, is_careful).run()) return *own;
  }
  throw std::runtime_error("Open CASCADE gave no valid solid");
}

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

TopoDS_Shape build(const Part& part, double seconds) {
  // The check takes time with the square of the holes in a face. Whole circles of one profile never
  // meet, so it can do without those.
  constexpr std::size_t many_holes = 200;
  if (part.features.size() > 1 || part.features[0].chains.size() < many_holes)
    return valid_solid_of(part, seconds);
  Part plain = part;
  std::vector<Part::Chain>& chains = plain.features[0].chains;
  chains.erase(std::remove_if(chains.begin() + 1, chains.end(),
                              [](const Part::Chain& own) { return own.size() == 1; }),
               chains.end());
  return BRepCheck_Analyzer(tool_of(plain.features[0])).IsValid() ? tool_of(part.features[0])
                                                                  : valid_solid_of(part, seconds);
}

}  // namespace fleshout::occt
