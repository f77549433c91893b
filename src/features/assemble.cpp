// SPDX-License-Identifier: GPL-3.0-or-later
#include "features/assemble.h"

#include "features/chains.h"
#include "features/outlines.h"
#include "planar/Subdivision.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal::features {
namespace {

using Kind = Feature::Kind;
using Made = Part::Feature::Kind;

Profile counterclockwise(Profile profile) {
  if (signed_area(corners_of(profile[0])) < 0) profile[0] = reversed(profile[0]);
  return profile;
}

class Assembler {
public:
  explicit Assembler(Carving& carving)
      : carving_(carving), evidence_(carving.evidence()), snap_(evidence_.snap) {}

  Part run() && {
    drop_turned_rims();
    prefer_outline();
    const std::optional<Spindle> main = main_spindle();
    const Slot base = main ? none<Slot> : base_outline();
    const Axis axis = main ? main->first : base != none<Slot> ? carving_[base]->axis : Axis::z;
    for (const Slot slot : carving_.slots()) {
      if (carving_[slot] && carving_[slot]->kind == Kind::outline && slot != base) take_apart(slot);
    }
    for (const Kind kind : {Kind::outline, Kind::extrusion, Kind::turning, Kind::bore}) {
      for (const Slot slot : carving_.slots()) {
        const Shared_feature own = carving_[slot];
        const bool is_of_base =
            own && (main ? own->kind == Kind::turning && spindle_of(*own) == main : slot == base);
        if (own && own->kind == kind && !is_of_base && carving_.is_redundant(slot))
          carving_.make({{slot, nullptr}});
      }
    }
    const Profile outline = base != none<Slot> ? Profile{reversed(carving_[base]->profile[1])}
                                               : rectangle(in_plane(axis, evidence_.size));
    if (base != none<Slot>) carving_.make({{base, nullptr}});
    std::copy_if(
        carving_.state().begin(), carving_.state().end(), std::back_inserter(additions_),
        [](const Shared_feature& own) { return own && own->adds && own->kind != Kind::rim; });
    sort_features(main ? std::nullopt : std::optional(axis));
    if (base != none<Slot>) trim_additions(axis, outline);
    main ? add_turned_body(*main) : add_extruded_body(axis, outline);
    for (const auto& [range, profiles] : extrusions_)
      add_extrusions(
          range.first, range.second,
          range.first == axis && !main ? opened(profiles, outline) : combined(profiles, {}, snap_),
          false);
    add_revolutions(false);
    add_bosses();
    add_rims();
    add_revolutions(true);
    for (const auto& [spindle, bores] : late_bores_)
      add_revolutions(spindle, combined(profiles_of(bores), {}, snap_), "hole");
    add_slanted_bores();
    return std::move(part_);
  }

private:
  using Spindle = std::pair<Axis, std::array<double, 3>>;
  using Range = std::pair<Axis, std::array<double, 2>>;

  static Spindle spindle_of(const Feature& own) { return {own.axis, own.centre.at}; }
  std::array<double, 2> through(Axis axis) const {
    return {evidence_.beyond(axis, -1), evidence_.beyond(axis, 1)};
  }

  // A plate whose outline has arcs of a circle would be cut to that circle twice, with slivers
  // between.
  void drop_turned_rims() {
    for (const Slot slot : carving_.slots()) {
      const Shared_feature own = carving_[slot];
      if (!own || own->kind != Kind::turning || own->adds ||
          !own->profile[0][0].carrier.level_axis())
        continue;
      const Box box = box_of(own->profile);
      const auto is_same_circle = [&](const Side& side) {
        return side.carrier.is_circle() && length(side.carrier.origin - own->centre) +
                                                   std::abs(side.carrier.radius - box.low.at[0]) <=
                                               2 * snap_;
      };
      const auto has_it = [&](const Shared_feature& other) {
        return other && other->kind == Kind::outline && other->axis == own->axis &&
               std::any_of(other->profile[1].begin(), other->profile[1].end(), is_same_circle) &&
               !std::all_of(other->profile[1].begin(), other->profile[1].end(), is_same_circle);
      };
      if (std::array{box.low.at[1], box.high.at[1]} == through(own->axis) && box.low.at[0] > 0 &&
          std::any_of(carving_.state().begin(), carving_.state().end(), has_it))
        carving_.make({{slot, nullptr}});
    }
  }

  // A gear or a plate is not turned just because its outline has arcs about one centre.
  void prefer_outline() {
    const std::optional<Spindle> main = main_spindle();
    bool is_cut = false;
    for (const Slot slot : carving_.slots()) {
      const Shared_feature own = carving_[slot];
      is_cut = is_cut || (main && own && own->kind == Kind::outline && own->axis == main->first &&
                          !carving_.is_redundant(slot));
    }
    for (const Slot slot : carving_.slots()) {
      const Shared_feature own = carving_[slot];
      if (is_cut && own && own->kind == Kind::turning && spindle_of(*own) == main &&
          carving_.is_redundant(slot))
        carving_.make({{slot, nullptr}});
    }
  }

  // The one about which the part is turned along its whole length, if that keeps within its box.
  std::optional<Spindle> main_spindle() const {
    std::map<Spindle, std::vector<Box>> outer;
    for (const Slot slot : carving_.slots()) {
      const Shared_feature& own = carving_[slot];
      if (!own || own->kind != Kind::turning ||
          box_of(own->profile).high.at[0] < length(evidence_.size) / 2)
        continue;
      double radius = 0;
      for (const Place& corner : corners_of(own->profile[0]))
        radius =
            corner.at[0] < length(evidence_.size) / 2 ? std::max(radius, corner.at[0]) : radius;
      const Place spoke = xy(1, 1) * radius;
      if (holds(Box{{}, in_plane(own->axis, evidence_.size)},
                {own->centre - spoke, own->centre + spoke}, snap_))
        outer[spindle_of(*own)].push_back(box_of(own->profile));
    }
    for (auto& [spindle, boxes] : outer) {
      std::sort(boxes.begin(), boxes.end(),
                [](const Box& a, const Box& b) { return a.low.at[1] < b.low.at[1]; });
      double end = 0;
      for (const Box& box : boxes)
        end = box.low.at[1] <= end + snap_ / 2 ? std::max(end, box.high.at[1]) : end;
      if (end >= evidence_.size[spindle.first]) return spindle;
    }
    return std::nullopt;
  }

  // Of those that no other features cover, that which is farthest from its box, and else that
  // across the thinnest size.
  Slot base_outline() {
    Slot best = none<Slot>;
    constexpr double curved = 4;  // Such a wall is the harder to cut.
    std::tuple most(false, -1.0, 0.0);
    for (const Slot slot : carving_.slots()) {
      const Shared_feature own = carving_[slot];
      if (!own || own->kind != Kind::outline) continue;
      const Box inner{xy(snap_, snap_), in_plane(own->axis, evidence_.size) - xy(snap_, snap_)};
      std::tuple merit(!carving_.is_redundant(slot), 0.0, -evidence_.size[own->axis]);
      for (const Side& side : own->profile[1])
        std::get<1>(merit) +=
            length_of(side.places) * (!side.carrier.level_axis()              ? curved
                                      : distance_to(inner, side.middle()) > 0 ? 0
                                                                              : 1);
      if (merit > most) std::tie(most, best) = std::pair(merit, slot);
    }
    return best;
  }

  // Most of an outline touches the body without cutting it, which a modeller handles badly.
  void take_apart(Slot slot) {
    const Feature whole = *carving_[slot];
    if (carving_.is_redundant(slot)) return carving_.make({{slot, nullptr}});
    Move pieces;
    for (Ring& ring : corners_around(whole.profile[1], in_plane(whole.axis, evidence_.size),
                                     evidence_.far(), snap_))
      pieces.push_back({carving_.add_slot(),
                        std::make_shared<Feature>(Feature{
                            Kind::outline, whole.axis, {std::move(ring)}, 0, whole.heights})});
    pieces.push_back({slot, nullptr});
    if (carving_.changes_nothing(pieces)) carving_.make(pieces);
  }

  bool meets_addition(const Feature& feature) const {
    return std::any_of(additions_.begin(), additions_.end(), [&](const Shared_feature& own) {
      return reach_of(*own).widened(-snap_).overlaps(reach_of(feature));
    });
  }

  // Those that are across the body may reach beyond its outline.
  void trim_additions(Axis axis, const Profile& outline) {
    for (Ring& ring : corners_around(reversed(outline[0]), in_plane(axis, evidence_.size),
                                     evidence_.far(), snap_)) {
      const Polygon_set area = area_within({ring});
      const auto sticks_out = [&](const Shared_feature& own) {
        const Box box = reach_of(*own).widened(-snap_);
        Places border = corners_of(Box{in_plane(axis, box.low), in_plane(axis, box.high)});
        border.push_back(border[0]);
        return own->axis != axis && !area.inside_of(border).empty();
      };
      if (std::any_of(additions_.begin(), additions_.end(), sticks_out))
        trims_[{axis, through(axis)}].push_back({std::move(ring)});
    }
  }

  void add_bosses() {
    std::map<Range, std::vector<Profile>> extruded;
    std::map<Spindle, std::vector<Shared_feature>> turned;
    for (const Shared_feature& own : additions_)
      own->is_turned() ? turned[spindle_of(*own)].push_back(own)
                       : extruded[{own->axis, own->heights}].push_back(own->profile);
    for (const auto& [range, profiles] : extruded)
      add_extrusions(range.first, range.second, combined(profiles, {}, snap_), true);
    for (const auto& [spindle, features] : turned)
      add_revolutions(spindle, combined(profiles_of(features), {}, snap_), "boss");
    for (const auto& [range, profiles] : trims_)
      add_extrusions(range.first, range.second, combined(profiles, {}, snap_), false);
  }

  // A modeller takes long to drill many holes one by one, so those go into the profile of the body.
  void sort_features(std::optional<Axis> base) {
    constexpr std::size_t many_holes = 40;
    for (const Slot slot : carving_.slots()) {
      const Shared_feature& own = carving_[slot];
      if (!own) continue;
      if (own->kind == Kind::rim) rims_.push_back(own);
      if (own->adds) continue;
      const bool is_late =
          (own->kind == Kind::outline || own->kind == Kind::bore) && meets_addition(*own);
      if (own->is_turned()) (is_late ? late_bores_ : revolutions_)[spindle_of(*own)].push_back(own);
      if (own->kind <= Kind::extrusion)
        (is_late ? trims_ : extrusions_)[{own->axis, own->heights}].push_back(own->profile);
    }
    if (revolutions_.size() < many_holes) return;
    for (auto entry = revolutions_.begin(); entry != revolutions_.end();) {
      const Feature& own = *entry->second[0];
      const Box box = box_of(own.profile);
      const bool is_plain = entry->second.size() == 1 && own.kind == Kind::bore &&
                            own.axis == base &&
                            std::array{box.low.at[1], box.high.at[1]} == through(own.axis);
      if (is_plain)
        extrusions_[{own.axis, through(own.axis)}].push_back(
            {circle_ring(own.centre, box.high.at[0], evidence_.chord())});
      entry = is_plain ? revolutions_.erase(entry) : std::next(entry);
    }
  }

  void add(const std::string& name, Made kind, bool adds, std::vector<Part::Chain> chains,
           const Place& origin, const Place& direction, double size = 0) {
    part_.features.push_back({name + std::to_string(++counts_[name]), kind, adds, std::move(chains),
                              origin.at, direction.at, size});
  }

  void add_extrusions(Axis axis, const std::array<double, 2>& heights, const Profile& profile,
                      bool adds) {
    for (const Profile& piece : pieces_of(profile))
      add(adds                       ? (part_.features.empty() ? "body" : "boss")
          : heights == through(axis) ? "cut"
                                     : "pocket",
          Made::extrusion, adds,
          chains_of(piece, snap_,
                    [&](const Place& place) { return in_space(axis, place, heights[0]); }),
          in_space(axis, {}, heights[0]), in_space(axis, {}, heights[1] - heights[0]));
  }

  void add_revolutions(const Spindle& spindle, const Profile& profile, const std::string& name) {
    const Axis axis = spindle.first;
    const Place centre{spindle.second};
    for (const Profile& piece : pieces_of(profile))
      add(name, name == "hole" ? Made::hole : Made::revolution, name == "body" || name == "boss",
          chains_of(piece, snap_,
                    [&](const Place& place) {
                      return in_space(axis, centre + xy(place.at[0], 0), place.at[1]);
                    }),
          in_space(axis, centre, 0), in_space(axis, {}, 1));
  }

  static Profile rectangle(const Place& size) {
    Ring ring = polygon_ring(corners_of(Box{{}, size}));
    for (Side& side : ring) side.carrier.is_fixed = true;
    return {std::move(ring)};
  }

  static std::vector<Profile> profiles_of(const std::vector<Shared_feature>& features) {
    std::vector<Profile> all;
    all.reserve(features.size());
    for (const Shared_feature& own : features) all.push_back(counterclockwise(own->profile));
    return all;
  }

  // A modeller takes long over walls that coincide. So a cut that runs along most of the outline
  // takes in the space around that.
  Profile opened(std::vector<Profile> cuts, const Profile& outline) const {
    const auto sides_of = [](const Profile& profile) {
      return std::accumulate(profile.begin(), profile.end(), std::size_t{0},
                             [](std::size_t sum, const Ring& ring) { return sum + ring.size(); });
    };
    Profile plain = combined(cuts, {}, snap_);
    if (2 * sides_of(plain) < sides_of(outline)) return plain;
    cuts.push_back(
        {polygon_ring(corners_of(box_of(outline).widened(evidence_.far()))), reversed(outline[0])});
    const Profile wide = combined(cuts, {}, snap_);
    return sides_of(wide) < sides_of(plain) ? wide : plain;
  }

  void add_extruded_body(Axis axis, const Profile& outline) {
    const std::vector<Profile> cuts = extrusions_[{axis, through(axis)}];
    extrusions_.erase({axis, through(axis)});
    add_extrusions(axis, {0, evidence_.size[axis]}, combined({outline}, cuts, snap_), true);
  }

  void add_turned_body(const Spindle& spindle) {
    add_revolutions(
        spindle,
        combined({rectangle(xy(length(evidence_.size) * 0.7, evidence_.size[spindle.first]))},
                 profiles_of(revolutions_[spindle]), snap_),
        "body");
    revolutions_.erase(spindle);
  }

  void add_revolutions(bool are_holes) {
    for (const auto& [spindle, features] : revolutions_) {
      const bool is_hole =
          std::all_of(features.begin(), features.end(), [&](const Shared_feature& own) {
            return own->kind == Kind::bore ||
                   (box_of(own->profile).low.at[0] == 0 && !meets_addition(*own));
          });
      if (is_hole == are_holes)
        add_revolutions(spindle, combined(profiles_of(features), {}, snap_),
                        is_hole ? "hole" : "turn");
    }
  }

  void add_slanted_bores() {
    for (const Shared_feature& own : carving_.state()) {
      if (own && own->kind == Kind::slanted_cut)
        add("pocket", Made::extrusion, false,
            chains_of(own->profile, snap_,
                      [&](const Place& place) { return own->lifted(place, own->heights[0]); }),
            own->lifted({}, own->heights[0]),
            own->lifted_step({}, own->heights[1] - own->heights[0]));
      if (!own || own->kind != Kind::slanted_bore) continue;
      add("hole", Made::hole, false,
          chains_of(own->profile, snap_,
                    [&](const Place& place) { return own->slant.at(place, own->first_spoke()); }),
          own->slant.origin, own->slant.way);
    }
  }

  void add_rims() {
    std::map<std::tuple<bool, bool, Axis, std::array<double, 2>>, std::vector<Part::Chain>> groups;
    for (const Shared_feature& own : rims_)
      groups[{!own->adds, !own->is_round, own->axis, own->heights}].push_back(chain_of(
          own->profile[0],
          [&](const Place& place) { return in_space(own->axis, place, own->heights[0]); }, snap_));
    for (auto& [key, chains] : groups) {
      const auto [cuts, is_flat, axis, heights] = key;
      const double sense = (heights[1] < heights[0]) == cuts ? 1 : -1;
      // Seen from below, the flat face is on the other side.
      for (Part::Chain& chain : chains) {
        if (sense > 0) break;
        std::reverse(chain.begin(), chain.end());
        for (Part::Side& side : chain) std::reverse(side.points.begin(), side.points.end());
      }
      add(is_flat ? "chamfer" : "fillet", is_flat ? Made::chamfer : Made::fillet, !cuts,
          std::move(chains), in_space(axis, {}, heights[0]), in_space(axis, {}, sense),
          std::abs(heights[1] - heights[0]));
    }
  }

  Carving& carving_;
  const Evidence& evidence_;
  double snap_;
  // The second of each come after the additions.
  std::map<Range, std::vector<Profile>> extrusions_, trims_;
  std::map<Spindle, std::vector<Shared_feature>> revolutions_, late_bores_;
  std::vector<Shared_feature> rims_, additions_;
  std::map<std::string, std::size_t> counts_;
  Part part_;
};

}  // namespace

Part assemble(Carving& carving) { return Assembler(carving).run(); }

}  // namespace CGAL::Solid_reconstruction::internal::features
