// SPDX-License-Identifier: GPL-3.0-or-later
#include "sheet_metal/insets.h"

#include "fitting/margins.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Inset_finder {
public:
  Inset_finder(const Stock& stock, const Blank& blank, const Skin_borders& borders)
      : solid_(stock.solid), blank_(blank), borders_(borders) {
    const auto pass = [&](Face skin) {
      for (const Corner side : solid_.sides_of[skin]) on_skins_.insert(solid_.start(side));
    };
    std::for_each(blank.skins.begin(), blank.skins.end(), pass);
    std::for_each(blank.slivers.begin(), blank.slivers.end(), pass);
  }

  std::vector<Inset> run(const Sheet_faces::Part& part, Monitor& monitor) && {
    for (const Face face : part.faces) {
      if (!blank_.is_skin(face) && inset_of_.count(face) == 0) flood(face);
    }
    for (std::size_t skin = 0; skin < 2; ++skin) {
      for (const Flat_side& side : borders_.sides(skin)) {
        Inset& inset = insets_[inset_of_.at(solid_.across(side.source))];
        inset.borders[skin].push_back(side);
        if (!blank_.pieces[side.piece].is_sharp) check(side, inset);
      }
    }
    for (std::size_t i = 0; i < blank_.loops.size(); ++i) add_loop(i);
    for (Inset& inset : insets_) {
      monitor.check();
      check_walls(inset);
      if (inset.fault || !inset.touches_both_skins()) name_fault(inset);
    }
    return std::move(insets_);
  }

private:
  void flood(Face start) {
    std::vector<Face>& faces = insets_.emplace_back().faces = {start};
    inset_of_[start] = insets_.size() - 1;
    for (std::size_t done = 0; done < faces.size();) {
      for (const Corner side : solid_.sides_of[faces[done++]]) {
        const Face next = solid_.across(side);
        if (!blank_.is_skin(next) && inset_of_.emplace(next, insets_.size() - 1).second)
          faces.push_back(next);
      }
    }
  }

  void check(const Flat_side& side, Inset& inset) const {
    if (!inset.fault && !side.is_shared && !borders_.opposite(side, side.at(0.5)))
      inset.fault = {Sheet_fault::Kind::uneven, solid_.middle(side.source)};
  }

  void add_loop(std::size_t loop) {
    const bool is_hole = area_of(blank_.loops[loop]) < 0;
    for (const Flat_side& side : blank_.loops[loop]) {
      const auto found = inset_of_.find(solid_.across(side.source));
      if (found == inset_of_.end()) continue;
      Inset& inset = insets_[found->second];
      if (inset.loops.empty() || inset.loops.back() != loop) inset.loops.push_back(loop);
      inset.is_enclosed = inset.is_enclosed && is_hole;
      if (blank_.pieces[side.piece].is_sharp) check(side, inset);
    }
  }

  // The walls of a cut stay between the skins, and have no holes.
  void check_walls(Inset& inset) const {
    const auto is_on_skin = [&](Corner side) { return on_skins_.count(solid_.start(side)) != 0; };
    for (const Face face : inset.faces) {
      const std::vector<std::vector<Corner>>& loops = solid_.faces[face].loops;
      for (std::size_t i = 1; i < loops.size() && solid_.is_flat(face) && !inset.fault; ++i) {
        if (std::none_of(loops[i].begin(), loops[i].end(), is_on_skin))
          inset.fault = {Sheet_fault::Kind::uneven, solid_.from(loops[i][0])};
      }
      for (const Corner side : solid_.sides_of[face]) {
        if (inset.fault) return;
        if (is_on_skin(side)) continue;
        const std::optional<double> distance = borders_.distance_in_wall(face, solid_.from(side));
        if (!distance) inset.fault = {Sheet_fault::Kind::uneven, solid_.from(side)};
        if (distance > inset.slant.width) inset.slant = {*distance, solid_.from(side)};
      }
    }
  }

  // Nothing if the skin ends there in a convex edge, as it does at a cut.
  std::optional<Sheet_fault::Kind> cause_at(Corner side) const {
    if (blank_.formed_joints.count(side) != 0) return Sheet_fault::Kind::closed_corner;
    const Place here = solid_.normal_at(solid_.face_of(side), solid_.middle(side));
    const Place& there = solid_.facets.normals[solid_.facet_of(solid_.mate(side))];
    if (angle_between(here, there) < margin::widest_facet / 2)
      return solid_.is_developable(solid_.across(side)) ? Sheet_fault::Kind::uneven
                                                        : Sheet_fault::Kind::doubly_curved;
    const bool is_concave = dot(cross(here, there), solid_.to(side) - solid_.from(side)) < 0;
    return is_concave ? std::optional(Sheet_fault::Kind::uneven) : std::nullopt;
  }

  void name_fault(Inset& inset) const {
    if (!inset.touches_both_skins()) {
      const Region& border = inset.borders[inset.borders[0].empty() ? 1 : 0];
      inset.fault =
          border.empty()
              ? Sheet_fault{Sheet_fault::Kind::uneven, solid_.somewhere_on(inset.faces[0])}
              : Sheet_fault{Sheet_fault::Kind::one_sided, solid_.middle(border[0].source)};
      return;
    }
    // Where the sheet goes on tells more than a place beyond that.
    std::optional<Sheet_fault> best;
    for (const Region& border : inset.borders) {
      for (const Flat_side& side : border) {
        const std::optional<Sheet_fault::Kind> kind = cause_at(side.source);
        if (kind && (!best || *kind < best->kind)) best = {*kind, solid_.middle(side.source)};
      }
    }
    if (best) inset.fault = best;
  }

  const Sheet_faces& solid_;
  const Blank& blank_;
  const Skin_borders& borders_;
  std::vector<Inset> insets_;
  std::unordered_map<Face, std::size_t> inset_of_;
  std::unordered_set<Vertex> on_skins_;
};

}  // namespace

std::vector<Inset> find_insets(const Stock& stock, const Sheet_faces::Part& part,
                               const Blank& blank, const Skin_borders& borders, Monitor& monitor) {
  return Inset_finder(stock, blank, borders).run(part, monitor);
}

}  // namespace CGAL::Solid_reconstruction::internal
