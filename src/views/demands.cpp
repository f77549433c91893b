// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/demands.h"

#include "curved/Facet_angles.h"
#include "fitting/margins.h"
#include "views/Sight.h"
#include "views/Slice.h"

#include <bitset>

namespace CGAL::Solid_reconstruction::internal {
namespace {

class Demand_builder {
public:
  Demand_builder(const Reconstruction& result, Liberties liberties, Claims& claims,
                 Monitor& monitor)
      : cells_(result.cells),
        points_(result.complex->skeleton.points),
        liberties_(liberties),
        claims_(claims),
        monitor_(monitor) {
    if (result.curves) angles_.emplace(result, *result.curves);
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

  void add(const View& view, std::size_t drawing) {
    const Camera camera(view.projection);
    sight_ = unit(approximate(camera.towards_viewer()));
    const std::vector<Point> images = camera.images(points_, monitor_);
    const Picture picture(view, images, segments_, liberties_.tolerance, monitor_);
    const auto claim = [&](Claim::Kind kind, const Picture::Stroke& stroke) {
      return claims_.add(
          {kind, drawing, stroke.line, {picture.at(stroke.ends[0]), picture.at(stroke.ends[1])}});
    };
    std::vector<const Picture::Stroke*> typed;
    for (const Picture::Stroke& stroke : picture.strokes) {
      if (stroke.line) {
        Demand drawn{{}, claim(Claim::Kind::drawn, stroke)};
        for (const std::uint32_t edge : stroke.edges) add_showing(edge, drawn);
        demands_.push_back(std::move(drawn));
        if (view.lines[*stroke.line].type != Line_type::unknown && !liberties_.ignores_line_types)
          typed.push_back(&stroke);
      } else {
        const Claim_id id = claim(Claim::Kind::blank, stroke);
        for (const std::uint32_t edge : stroke.edges) add_unless_undrawn(edge, {{}, id});
      }
    }
    if (typed.empty()) return;
    const std::vector<Sight::Look> looks =
        Sight(camera, points_, images, segments_, triangles_, monitor_)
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
    for (const Slice::Trace& trace : Slice(section, points_, triangles_, monitor_).traces) {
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

  Demands take() && { return std::move(demands_); }

private:
  // The terms under which an edge would be drawn.
  void add_showing(std::uint32_t edge, Demand& demand) const {
    if (!liberties_.flat_edges) return demand.terms.push_back(Term::crease(edges_[edge]));
    for (const Wing wing : cells_.rings[edges_[edge]])
      demand.terms.push_back(Term::active(cells_.face(wing)));
  }

  // The demand holds if the edge must be drawn. Among curves, that is so only where the surface has
  // a sharp edge, or folds over into a silhouette.
  void add_unless_undrawn(std::uint32_t edge, Demand demand) {
    if (!angles_) {
      demand.terms.insert(demand.terms.begin(), Term::crease(edges_[edge], false));
      return demands_.push_back(std::move(demand));
    }
    const auto [from, to] = segments_[edge];
    const Vector<double> across =
        cross(unit(points_.approximate(to) - points_.approximate(from)), sight_);
    for (const Wing a : cells_.rings[edges_[edge]]) {
      for (const Wing b : cells_.rings[edges_[edge]]) {
        if (cells_.plane(a) >= cells_.plane(b)) continue;
        if (angles_->is_smooth(a, b) &&
            dot(angles_->inward(a), across) * dot(angles_->inward(b), across) < margin::silhouette)
          continue;
        Demand& own = demands_.emplace_back(demand);
        own.terms.insert(own.terms.end(), {Term::active(cells_.face(a), false),
                                           Term::active(cells_.face(b), false)});
      }
    }
  }

  // A face in the line of sight needs a crease on it or before it.
  void require_visible(const Sight::Look& look, Claim_id id) {
    for (const Sight::Screen& screen : look.screens) {
      if (screen.edges_not_behind == look.edges.size()) continue;
      Demand demand{{Term::active(faces_[screen.triangle], false)}, id};
      for (std::size_t i = 0; i < screen.edges_not_behind; ++i) add_showing(look.edges[i], demand);
      demands_.push_back(std::move(demand));
    }
  }

  // A crease needs a face before it.
  void require_hidden(const Sight::Look& look, Claim_id id) {
    for (std::size_t i = 0; i < look.edges.size(); ++i) {
      Demand demand{{}, id};
      for (const Sight::Screen& screen : look.screens) {
        if (screen.edges_not_behind <= i)
          demand.terms.push_back(Term::active(faces_[screen.triangle]));
      }
      add_unless_undrawn(look.edges[i], std::move(demand));
    }
  }

  const Cell_complex& cells_;
  const Point_set& points_;
  Liberties liberties_;
  Claims& claims_;
  Monitor& monitor_;
  std::vector<Edge> edges_;  // Those that can be creases, and their ends.
  std::vector<Segment> segments_;
  std::vector<Triangle> triangles_;  // Of the faces that can be on the boundary, and their faces.
  std::vector<Face> faces_;
  std::optional<Facet_angles> angles_;  // If there are curves.
  Vector<double> sight_{};              // Of the view at hand.
  Demands demands_;
};

}  // namespace

Demands demands_of(const Views& views, const Reconstruction& result, Liberties liberties,
                   Claims& claims, Monitor& monitor) {
  monitor.begin_stage("lines");
  Demand_builder builder(result, liberties, claims, monitor);
  std::size_t drawing = 0;
  for (const View& view : views.views) builder.add(view, drawing++);
  for (const Section& section : views.sections) builder.add(section, drawing++);
  return std::move(builder).take();
}

}  // namespace CGAL::Solid_reconstruction::internal
