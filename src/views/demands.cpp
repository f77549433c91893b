// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/demands.h"

#include "decision/counting.h"
#include "decision/rules.h"
#include "fitting/margins.h"
#include "views/Sight.h"
#include "views/Slice.h"

#include <bitset>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Demand_builder {
public:
  Demand_builder(const Views& views, const Reconstruction& result, Liberties liberties,
                 Claims& claims, Monitor& monitor)
      : views_(views),
        cells_(result.cells),
        points_(result.complex->skeleton.points),
        liberties_(liberties),
        claims_(claims),
        monitor_(monitor),
        may_check_types_(!liberties.flat_edges && result.options.solid_points.empty() &&
                         result.options.empty_points.empty()) {
    for (const Edge edge : cells_.rings.ids()) {
      if (cells_.roles[edge] == Role::cutting || cells_.rings[edge].empty()) continue;
      edges_.push_back(edge);
      segments_.push_back(cells_.ends[edge]);
    }
    for (const Face face : cells_.sides.ids()) {
      if (cells_.sides[face].front == cells_.sides[face].back) continue;
      const Triangles& triangles = result.complex->faces[face].triangles;
      triangles_.insert(triangles_.end(), triangles.begin(), triangles.end());
      faces_.resize(triangles_.size(), face);
    }
  }

  // Making the demands of the line types takes the square of the number of edges behind a stroke.
  // They can add nothing if the lines alone leave one solid, and that has the types as drawn. Then
  // it is enough to ask for its faces.
  Demands take_demands() {
    for (const View& view : views_.views) {
      std::vector<Point> images = Camera(view.projection).images(points_, monitor_);
      Picture picture(view, images, segments_, liberties_.tolerance, monitor_);
      deviation_ = std::max(deviation_, picture.deviation);
      overlays_.push_back({view, std::move(images), std::move(picture)});
    }
    if (may_check_types_ && is_deep()) {
      add_drawings(false);
      const Demands of_lines = std::exchange(demands_, {});
      const std::optional<Selection> only =
          find_only_solution({&cells_, {}, false, false, &of_lines}, monitor_);
      const auto agrees = [&](const Overlay& overlay) { return has_types(*only, overlay); };
      if (only && std::all_of(overlays_.begin(), overlays_.end(), agrees)) {
        for (const Face face : cells_.sides.ids())
          demands_.push_back({{Term::active(face, is_active(cells_, *only, face))}});
        return std::move(demands_);
      }
    }
    add_drawings(true);
    return std::move(demands_);
  }

  double deviation() const { return deviation_; }

private:
  // A view with the edges laid over it.
  struct Overlay {
    const View& view;
    std::vector<Point> images;
    Picture picture;
  };

  bool is_typed(const View& view, const Picture::Stroke& stroke) const {
    return stroke.line && view.lines[*stroke.line].type != Line_type::unknown &&
           !liberties_.ignores_line_types;
  }

  // Whether the demands of the line types would outweigh another search.
  bool is_deep() const {
    constexpr std::size_t most_terms_for_an_edge = 32;
    std::size_t terms = 0;
    for (const Overlay& overlay : overlays_) {
      for (const Picture::Stroke& stroke : overlay.picture.strokes) {
        if (is_typed(overlay.view, stroke)) terms += stroke.edges.size() * stroke.edges.size();
      }
    }
    return terms > most_terms_for_an_edge * edges_.size();
  }

  // The solid must have a crease along every line.
  bool has_types(const Selection& solid, const Overlay& overlay) const {
    const auto active = [&](Face face) { return is_active(cells_, solid, face); };
    std::vector<Triangle> boundary;
    for (std::size_t i = 0; i < triangles_.size(); ++i) {
      if (active(faces_[i])) boundary.push_back(triangles_[i]);
    }
    std::vector<bool> is_crease;
    is_crease.reserve(edges_.size());
    for (const Edge edge : edges_) is_crease.push_back(ring_state(cells_, edge, active).is_crease);
    std::vector<Picture::Stroke> strokes;
    std::vector<Line_type> drawn;
    for (const Picture::Stroke& stroke : overlay.picture.strokes) {
      if (!is_typed(overlay.view, stroke)) continue;
      std::copy_if(
          stroke.edges.begin(), stroke.edges.end(),
          std::back_inserter(strokes.emplace_back(Picture::Stroke{stroke.ends, {}, {}}).edges),
          [&](std::uint32_t edge) { return is_crease[edge]; });
      drawn.push_back(overlay.view.lines[*stroke.line].type);
    }
    const Sight sight(Camera(overlay.view.projection), points_, overlay.images, segments_, boundary,
                      monitor_);
    return sight.types_of(overlay.picture, strokes, monitor_) == drawn;
  }

  void add_drawings(bool with_types) {
    std::size_t drawing = 0;
    for (const Overlay& overlay : overlays_) add(overlay, drawing++, with_types);
    for (const Section& section : views_.sections) add(section, drawing++);
  }

  void add(const Overlay& overlay, std::size_t drawing, bool with_types) {
    const View& view = overlay.view;
    const Picture& picture = overlay.picture;
    const Camera camera(view.projection);
    const auto claim = [&](Claim::Kind kind, const Picture::Stroke& stroke) {
      monitor_.check();
      if (!with_types) return none<Claim_id>;  // These demands are never blamed.
      return claims_.add(
          {kind, drawing, stroke.line, {picture.at(stroke.ends[0]), picture.at(stroke.ends[1])}});
    };
    std::vector<const Picture::Stroke*> typed;
    for (const Picture::Stroke& stroke : picture.strokes) {
      if (stroke.line) {
        Demand drawn{{}, claim(Claim::Kind::drawn, stroke)};
        for (const std::uint32_t edge : stroke.edges) add_showing(edge, drawn);
        demands_.push_back(std::move(drawn));
        if (with_types && is_typed(view, stroke)) typed.push_back(&stroke);
      } else {
        const Claim_id id = claim(Claim::Kind::blank, stroke);
        for (const std::uint32_t edge : stroke.edges) add_unless_undrawn(edge, {{}, id});
      }
    }
    if (typed.empty()) return;
    const std::vector<Sight::Look> looks =
        Sight(camera, points_, overlay.images, segments_, triangles_, monitor_)
            .look_at(picture, typed, monitor_);
    for (std::size_t i = 0; i < typed.size(); ++i) {
      if (view.lines[*typed[i]->line].type == Line_type::visible) {
        require_visible(looks[i], claim(Claim::Kind::visible, *typed[i]));
      } else {
        require_hidden(looks[i], claim(Claim::Kind::hidden, *typed[i]));
      }
    }
  }

  void add(const Section& section, std::size_t drawing) {
    const Slice slice(section, points_, triangles_, monitor_);
    deviation_ = std::max(deviation_, slice.deviation);
    for (const Slice::Trace& trace : slice.traces) {
      const Claim_id id =
          claims_.add({trace.is_outline ? Claim::Kind::outline : Claim::Kind::no_outline, drawing,
                       std::nullopt, trace.ends});
      // Each way to have the wrong parity is forbidden. There are several faces only along an edge.
      for (std::size_t wrong = 0; wrong >> trace.triangles.size() == 0; ++wrong) {
        monitor_.check_sometimes(wrong);
        if ((std::bitset<64>(wrong).count() % 2 == 1) == trace.is_outline) continue;
        Demand demand{{}, id};
        for (std::size_t i = 0; i < trace.triangles.size(); ++i)
          demand.terms.push_back(Term::active(faces_[trace.triangles[i]], (wrong >> i & 1U) == 0));
        demands_.push_back(std::move(demand));
      }
    }
  }

  // The terms under which an edge would be drawn.
  void add_showing(std::uint32_t edge, Demand& demand) const {
    if (!liberties_.flat_edges) return demand.terms.push_back(Term::crease(edges_[edge]));
    for (const Wing wing : cells_.rings[edges_[edge]])
      demand.terms.push_back(Term::active(cells_.face(wing)));
  }

  // The demand holds if the edge must be drawn.
  void add_unless_undrawn(std::uint32_t edge, Demand demand) {
    demand.terms.insert(demand.terms.begin(), Term::crease(edges_[edge], false));
    demands_.push_back(std::move(demand));
  }

  // A face in the line of sight needs a crease on it or before it.
  void require_visible(const Sight::Look& look, Claim_id id) {
    for (const Sight::Screen& screen : look.screens) {
      if (screen.edges_not_behind == look.edges.size()) continue;
      monitor_.check_sometimes(demands_.size());
      Demand demand{{Term::active(faces_[screen.triangle], false)}, id};
      for (std::size_t i = 0; i < screen.edges_not_behind; ++i) add_showing(look.edges[i], demand);
      demands_.push_back(std::move(demand));
    }
  }

  // A crease needs a face before it.
  void require_hidden(const Sight::Look& look, Claim_id id) {
    for (std::size_t i = 0; i < look.edges.size(); ++i) {
      monitor_.check_sometimes(i);
      Demand demand{{}, id};
      for (const Sight::Screen& screen : look.screens) {
        if (screen.edges_not_behind <= i)
          demand.terms.push_back(Term::active(faces_[screen.triangle]));
      }
      add_unless_undrawn(look.edges[i], std::move(demand));
    }
  }

  const Views& views_;
  const Cell_complex& cells_;
  const Point_set& points_;
  Liberties liberties_;
  Claims& claims_;
  Monitor& monitor_;
  // Whether just the creases are drawn, and no given point can be in conflict with a claim.
  bool may_check_types_;
  std::vector<Edge> edges_;  // Those that can be creases, and their ends.
  std::vector<Segment> segments_;
  std::vector<Triangle> triangles_;  // Of the faces that can be on the boundary, and their faces.
  std::vector<Face> faces_;
  std::vector<Overlay> overlays_;
  Demands demands_;
  double deviation_ = 0;
};

}  // namespace

void add_demands_of(const Views& views, Reconstruction& result, Liberties liberties, Claims& claims,
                    Monitor& monitor) {
  monitor.begin_stage("lines");
  Demand_builder builder(views, result, liberties, claims, monitor);
  result.demands = builder.take_demands();
  result.relaxation.deviation = std::max(result.relaxation.deviation, builder.deviation());
}

}  // namespace CGAL::Solid_reconstruction::internal
