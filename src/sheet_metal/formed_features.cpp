// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/formed_features.h"

#include <map>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// What can be reached from a hole in a skin without crossing either skin.
struct Inset {
  std::set<Face> faces;
  std::vector<Region> loops;
  std::array<bool, 2> is_in_skin{};
  bool is_isolated = true;
  bool is_faulty = false;
  bool is_one_piece = true;
};

class Inset_finder {
public:
  Inset_finder(const True_faces& solid, const Plate& plate, const std::set<Face>& faulty)
      : solid_(solid), plate_(plate), faulty_(faulty) {
    for (const Face skin : plate.skins()) {
      for (const Corner side : solid.faces[skin].loops[0]) outside_.insert(solid.across(side));
    }
  }

  std::vector<Inset> run() && {
    for (std::size_t skin = 0; skin < 2; ++skin) {
      const std::vector<std::vector<Corner>>& loops = solid_.faces[plate_.skins()[skin]].loops;
      for (std::size_t i = 1; i < loops.size(); ++i) {
        const Face within = solid_.across(loops[i][0]);
        if (inset_of_.count(within) == 0) flood(within);
        Inset& inset = insets_[inset_of_[within]];
        inset.is_in_skin[skin] = true;
        inset.loops.push_back(plate_.flat(loops[i]));
      }
    }
    return std::move(insets_);
  }

private:
  void flood(Face start) {
    Inset& inset = insets_.emplace_back();
    for (std::vector<Face> pending{start}; !pending.empty();) {
      const Face face = pending.back();
      pending.pop_back();
      if (face == plate_.skins()[0] || face == plate_.skins()[1] ||
          !inset.faces.insert(face).second)
        continue;
      inset_of_[face] = insets_.size() - 1;
      inset.is_isolated = inset.is_isolated && outside_.count(face) == 0;
      inset.is_faulty = inset.is_faulty || faulty_.count(face) != 0;
      for (const std::vector<Corner>& loop : solid_.faces[face].loops) {
        for (const Corner side : loop) pending.push_back(solid_.across(side));
      }
    }
  }

  const True_faces& solid_;
  const Plate& plate_;
  const std::set<Face>& faulty_;
  std::set<Face> outside_;
  std::vector<Inset> insets_;
  std::map<Face, std::size_t> inset_of_;
};

bool is_between_skins(const Stock& stock, const Plate& plate, const Inset& inset) {
  const True_faces::Face_data& up = stock.solid.faces[plate.skins()[0]];
  for (const Face face : inset.faces) {
    for (const Corner side : stock.solid.faces[face].loops[0]) {
      const double depth =
          dot(stock.solid.from(up.loops[0][0]) - stock.solid.from(side), up.normal);
      if (depth < -stock.slack || depth > stock.thickness + stock.slack) return false;
    }
  }
  return true;
}

// An embossing is two insets, one behind the other.
void join_opposites(std::vector<Inset>& insets) {
  for (Inset& up : insets) {
    for (std::size_t i = 0; i < insets.size() && !up.is_in_skin[1] && !up.loops.empty(); ++i) {
      Inset& down = insets[i];
      if (down.is_in_skin[0] || down.loops.empty() || !down.is_isolated ||
          !box_of(up.loops[0]).overlaps(box_of(down.loops[0])))
        continue;
      up.faces.merge(down.faces);
      up.loops.push_back(std::exchange(down.loops, {})[0]);
      up.is_in_skin[1] = true;
      up.is_one_piece = false;
      up.is_faulty = up.is_faulty || down.is_faulty;
    }
  }
}

}  // namespace

std::vector<Formed_feature> find_formed_features(const Stock& stock, const Blank& blank,
                                                 Monitor& monitor) {
  std::set<Face> faulty;
  for (const Sheet_fault& fault : blank.faults) faulty.insert(fault.face);
  std::set<Face> taken;
  std::vector<Formed_feature> features;
  for (const Blank::Piece& piece : blank.pieces) {
    monitor.check();
    if (!piece.plate || piece.plate->is_round() || taken.count(piece.plate->skins()[0]) != 0)
      continue;
    std::vector<Inset> insets = Inset_finder(stock.solid, *piece.plate, faulty).run();
    join_opposites(insets);
    for (const Inset& inset : insets) {
      if (!inset.is_faulty || !inset.is_isolated || !inset.is_in_skin[0] || !inset.is_in_skin[1])
        continue;
      const auto [narrow, wide] = std::minmax_element(
          inset.loops.begin(), inset.loops.end(),
          [](const Region& a, const Region& b) { return area_of(a) > area_of(b); });
      const bool is_pierced = inset.loops.size() == 2 && inset.is_one_piece &&
                              is_between_skins(stock, *piece.plate, inset);
      features.push_back({piece.plate->skins(),
                          {inset.faces.begin(), inset.faces.end()},
                          *wide,
                          is_pierced ? *narrow : Region(),
                          stock.solid.from(wide->front().source)});
      taken.insert(inset.faces.begin(), inset.faces.end());
    }
  }
  return features;
}

}  // namespace CGAL::Solid_reconstruction::internal
