// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/formed_features.h"

#include "fitting/margins.h"
#include "sheet_metal/through_holes.h"
#include "support/Disjoint_sets.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

enum class Inset_id : std::uint32_t {};

// An embossing is two insets, one behind the other.
std::map<Inset_id, std::vector<std::size_t>> pair_opposites(const Stock& stock,
                                                            const std::vector<Inset>& insets) {
  std::vector<Box> boxes(insets.size());
  for (std::size_t i = 0; i < insets.size(); ++i) {
    for (const Region& border : insets[i].borders) {
      for (const Flat_side& side : border) boxes[i].add(stock.solid.from(side.source));
    }
  }
  std::vector<std::size_t> lower;
  std::vector<Box> lower_boxes;
  for (std::size_t i = 0; i < insets.size(); ++i) {
    if (insets[i].borders[0].empty() && !insets[i].borders[1].empty())
      lower_boxes.push_back(boxes[lower.emplace_back(i)]);
  }
  const Box_tree tree(lower_boxes);
  Disjoint_sets<Inset_id> sets(insets.size());
  for (std::size_t i = 0; i < insets.size(); ++i) {
    if (!insets[i].borders[1].empty()) continue;
    tree.search(boxes[i].widened(stock.thickness + stock.slack), [&](std::size_t j) {
      if (box_of(insets[i].borders[0]).overlaps(box_of(insets[lower[j]].borders[1])))
        sets.unite(to_id<Inset_id>(i), to_id<Inset_id>(lower[j]));
    });
  }
  std::map<Inset_id, std::vector<std::size_t>> groups;
  for (std::size_t i = 0; i < insets.size(); ++i)
    groups[sets.find(to_id<Inset_id>(i))].push_back(i);
  return groups;
}

Inset joined(const std::vector<Inset>& insets, const std::vector<std::size_t>& group) {
  Inset whole;
  const auto append = [](auto& list, const auto& more) {
    list.insert(list.end(), more.begin(), more.end());
  };
  for (const std::size_t i : group) {
    append(whole.faces, insets[i].faces);
    append(whole.loops, insets[i].loops);
    for (std::size_t skin = 0; skin < 2; ++skin)
      append(whole.borders[skin], insets[i].borders[skin]);
    whole.is_enclosed = whole.is_enclosed && insets[i].is_enclosed;
    if (insets[i].slant.width > whole.slant.width) whole.slant = insets[i].slant;
    if (insets[i].fault) whole.fault = insets[i].fault;
  }
  sort_unique(whole.loops);
  return whole;
}

double area_within(const std::vector<Region>& loops) {
  double area = 0;
  for (const Region& loop : loops) area -= area_of(loop);
  return area;
}

class Feature_finder {
public:
  Feature_finder(const Stock& stock, const Blank& blank, const Inset& inset)
      : stock_(stock), blank_(blank), inset_(inset) {
    for (const std::size_t loop : inset.loops) {
      for (const Flat_side& side : blank.loops[loop]) {
        if (blank.pieces[side.piece].plate != nullptr)
          lengths_[side.piece] += length(side.to - side.from);
      }
    }
  }

  std::optional<Formed_feature> run(bool is_pierced) const {
    if (lengths_.empty() || (!inset_.fault && !is_in_one_flange())) return std::nullopt;
    Formed_feature feature{
        marks(), is_pierced ? holes() : std::vector<Region>(), inset_.loops, {}, false};
    feature.place = stock_.solid.middle(feature.marks[0][0].source);
    feature.has_slit = is_pierced && feature.holes.empty();
    const double filled = area_within(feature.marks) - area_within(feature.holes);
    // A hole whose walls stay between the skins is one only if they narrow it, as a countersink's
    // do.
    if (!inset_.fault)
      return !feature.holes.empty() &&
                     filled > std::max(stock_.slack, margin::square_edge * stock_.thickness) *
                                  perimeter_of(feature.marks[0])
                 ? std::optional(feature)
                 : std::nullopt;
    // A window with a fault in its wall must not be filled in.
    double area = 0;
    for (const Face face : inset_.faces) area += stock_.solid.areas[face];
    return area > filled ? std::optional(feature) : std::nullopt;
  }

private:
  bool is_in_one_flange() const {
    return lengths_.size() == 1 && !blank_.pieces[lengths_.begin()->first].plate->is_round();
  }

  // In the skin in which it is the wider.
  std::vector<Region> marks() const {
    std::vector<Region> upper;
    for (const std::size_t loop : inset_.loops) upper.push_back(blank_.loops[loop]);
    const auto is_sharp = [&](const auto& entry) { return blank_.pieces[entry.first].is_sharp; };
    if (std::any_of(lengths_.begin(), lengths_.end(), is_sharp)) return upper;
    std::vector<Region> lower = loops_of(inset_.borders[1], stock_.slack);
    return area_within(lower) > area_within(upper) ? lower : upper;
  }

  std::vector<Region> holes() const {
    const auto longest =
        std::max_element(lengths_.begin(), lengths_.end(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    const Blank::Piece& piece = blank_.pieces[longest->first];
    std::vector<Region> found = find_through_holes(stock_, blank_, *piece.plate, inset_.faces);
    for (Region& hole : found) hole = piece.motion(std::move(hole));
    return found;
  }

  const Stock& stock_;
  const Blank& blank_;
  const Inset& inset_;
  std::map<std::size_t, double> lengths_;  // Of its loops, in each piece.
};

}  // namespace

std::vector<Formed_feature> take_formed_features(const Stock& stock, const Blank& blank,
                                                 std::vector<Inset>& insets, Monitor& monitor) {
  std::vector<Formed_feature> features;
  std::vector<Inset> others;
  for (const auto& [first, group] : pair_opposites(stock, insets)) {
    monitor.check();
    Inset inset = joined(insets, group);
    std::optional<Formed_feature> feature;
    if (inset.is_enclosed && inset.touches_both_skins())
      feature = Feature_finder(stock, blank, inset).run(group.size() == 1);
    if (feature) {
      features.push_back(std::move(*feature));
    } else {
      others.push_back(std::move(inset));
    }
  }
  insets = std::move(others);
  return features;
}

}  // namespace CGAL::Solid_reconstruction::internal
