// SPDX-License-Identifier: GPL-3.0-or-later
// From a solid to its views, and the validator built on that. No pseudo wire frame is made here.

#include <CGAL/Solid_reconstruction/check.h>
#include <CGAL/Solid_reconstruction/from_views.h>

#include "complex/input_checks.h"
#include "curved/mesh_match.h"
#include "engine/Best_verdict.h"
#include "solid/validation.h"
#include "support/Diagnostic_kind.h"
#include "views/Sight.h"
#include "views/Slice.h"
#include "views/View_graph.h"
#include "views/attempt.h"
#include "views/forward.h"
#include "views/straightened.h"

#include <algorithm>

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

// A solid's creases as one view sees them, over the lines of that view.
struct Seen {
  Seen(const View& view, const Triangle_soup& soup, const std::vector<Segment>& creases,
       Monitor& monitor)
      : camera(view.projection),
        images(camera.images(soup.points, monitor)),
        picture(view, images, creases, soup.points.unscaled(soup.points.tolerance()), monitor),
        types(Sight(camera, soup.points, images, creases, soup.triangles, monitor)
                  .types_of(picture, picture.strokes, monitor)) {}

  Camera camera;
  std::vector<Point> images;
  Picture picture;
  std::vector<Line_type> types;  // For each stroke.
};

// With straight runs of one type joined, also through the points where others cross them.
std::vector<Drawn_line> joined_lines(const Seen& seen) {
  Raw_edges raw{seen.picture.points, {}, {}};
  for (std::size_t i = 0; i < seen.types.size(); ++i)
    raw.edges.push_back({seen.picture.strokes[i].ends, static_cast<Role>(seen.types[i])});
  const Skeleton pieces = merge_duplicates(std::move(raw));
  Table<Edge, bool> is_used(pieces.edges.size(), false);
  std::vector<Drawn_line> lines;
  for (const Edge first : pieces.edges.ids()) {
    if (is_used[first]) continue;
    Dart last = forward(first);
    for (const Dart* onward = &last; onward != nullptr;) {
      last = *onward;
      is_used[edge_of(last)] = true;
      const Span<const Dart> ways = pieces.darts_from[pieces.target(last)];
      onward = std::find_if(ways.begin(), ways.end(), [&](Dart way) {
        return pieces.edges[edge_of(way)].role == pieces.edges[first].role &&
               pieces.is_straight(way, reverse(last));
      });
      if (onward == ways.end()) onward = nullptr;
    }
    const Point a = pieces.points.point(pieces.source(forward(first)));
    const Point b = pieces.points.point(pieces.target(last));
    lines.push_back({{a.x, a.y}, {b.x, b.y}, static_cast<Line_type>(pieces.edges[first].role)});
  }
  return lines;
}

struct Creases {
  std::vector<Segment> ends;
  std::vector<bool> must_be_drawn;
};

// A seam that bends by about the tolerance may be drawn or not.
Creases creases_among(const std::vector<Seam>& seams, double tolerance) {
  Creases creases;
  for (const Seam& seam : seams) {
    if (tolerance == 0 ? !seam.is_crease : seam.bend <= tolerance / 2) continue;
    creases.ends.push_back(seam.ends);
    creases.must_be_drawn.push_back(tolerance == 0 || seam.bend > 2 * tolerance);
  }
  return creases;
}

Creases creases_of(const Boundary& boundary) {
  Creases creases;
  for (const Boundary::Facet& facet : boundary.facets) {
    for (const auto& [a, b] : facet.outline.border)
      creases.ends.push_back({std::min(a, b), std::max(a, b)});
  }
  sort_unique(creases.ends);
  creases.must_be_drawn.resize(creases.ends.size(), true);
  return creases;
}

class Comparison {
public:
  Comparison(const Views& views, const Triangle_soup& soup, Creases creases, Liberties liberties,
             Monitor& monitor)
      : views_(views),
        soup_(soup),
        liberties_(liberties),
        monitor_(monitor),
        creases_(std::move(creases)) {}

  Findings run() {
    std::size_t drawing = 0;
    for (const View& view : views_.views) compare(view, drawing++);
    for (const Section& section : views_.sections) compare(section, drawing++);
    Findings findings;
    for (const Claim& claim : joined(std::move(wrong_)))
      findings.add([&] { return describe_wrong(claim); });
    return findings;
  }

private:
  void compare(const View& view, std::size_t drawing) {
    const Seen seen(view, soup_, creases_.ends, monitor_);
    for (std::size_t i = 0; i < seen.types.size(); ++i) {
      const Picture::Stroke& stroke = seen.picture.strokes[i];
      const auto deny = [&](Claim::Kind kind) {
        wrong_.push_back({kind,
                          drawing,
                          stroke.line,
                          {seen.picture.at(stroke.ends[0]), seen.picture.at(stroke.ends[1])}});
      };
      if (!stroke.line) {
        if (std::any_of(stroke.edges.begin(), stroke.edges.end(),
                        [&](std::uint32_t edge) { return creases_.must_be_drawn[edge]; }))
          deny(Claim::Kind::blank);
      } else if (stroke.edges.empty()) {
        // A flat line must at least be over the solid.
        if (!liberties_.flat_edges || seen.types[i] == Line_type::visible) deny(Claim::Kind::drawn);
      } else if (const Line_type type = view.lines[*stroke.line].type;
                 type != Line_type::unknown && type != seen.types[i] &&
                 !liberties_.ignores_line_types) {
        // A flat line may be seen where a crease is hidden.
        if (type == Line_type::hidden || !liberties_.flat_edges)
          deny(type == Line_type::visible ? Claim::Kind::visible : Claim::Kind::hidden);
      }
    }
  }

  void compare(const Section& section, std::size_t drawing) {
    for (const Slice::Trace& trace :
         Slice(section, soup_.points, soup_.triangles, monitor_).traces) {
      if ((trace.triangles.size() % 2 == 1) == trace.is_outline) continue;
      wrong_.push_back({trace.is_outline ? Claim::Kind::outline : Claim::Kind::no_outline, drawing,
                        std::nullopt, trace.ends});
    }
  }

  Diagnostic describe_wrong(const Claim& claim) const {
    switch (claim.kind) {
      case Claim::Kind::drawn:
        return describe(views_, claim, Diagnostic_kind::missing_crease,
                        "is no crease of the solid");
      case Claim::Kind::blank:
        return describe(views_, claim, Diagnostic_kind::extra_crease,
                        "should have a line, as the solid has an edge there");
      case Claim::Kind::visible:
        return describe(views_, claim, Diagnostic_kind::line_type, "is hidden in the solid");
      case Claim::Kind::hidden:
        return describe(views_, claim, Diagnostic_kind::line_type, "is visible in the solid");
      case Claim::Kind::outline:
      case Claim::Kind::no_outline:
        break;
    }
    return describe(views_, claim, Diagnostic_kind::other_section, "is not as the solid has it");
  }

  const Views& views_;
  const Triangle_soup& soup_;
  Liberties liberties_;
  Monitor& monitor_;
  Creases creases_;
  std::vector<Claim> wrong_;
};

}  // namespace

Derived_views derive_views(const Mesh& mesh, const std::vector<Projection>& projections) {
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Triangle_soup soup = soup_of(mesh, {}, 0, faults);
  const Creases creases = creases_among(validate(soup, {}, faults, monitor), 0);
  Derived_views derived{{}, std::move(faults).take()};
  for (const Projection& projection : projections) {
    if (const std::optional<std::string> fault = find_fault(projection, {}))
      derived.faults.push_back(diagnostic_of(Diagnostic_kind::bad_input, "a projection " + *fault));
  }
  if (!derived.faults.empty()) return derived;
  for (const Projection& projection : projections) {
    View view{"", projection, {}};
    view.lines = joined_lines(Seen(view, soup, creases.ends, monitor));
    derived.views.views.push_back(std::move(view));
  }
  return derived;
}

Verdict internal::compare_with_drawings(const Views& views, const Mesh& mesh,
                                        const Options& options) {
  std::vector<double> tolerances{options.tolerance.value_or(0)};
  if (may_choose_tolerance(options)) {
    for (const double tolerance : tolerances_of(views).rising) tolerances.push_back(tolerance);
  }
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Triangle_soup soup = soup_of(mesh, {}, tolerances.back(), faults);
  const std::vector<Seam> seams = validate(soup, {}, faults, monitor);
  if (!faults.empty()) return {std::move(faults).take(), {}};

  Best_verdict best;
  for (Liberties liberties : allowed_liberties(options, true)) {
    for (const double tolerance : tolerances) {
      liberties.tolerance = tolerance;
      soup.points.set_tolerance(tolerance);
      Comparison comparison(views, soup, creases_among(seams, soup.points.tolerance()), liberties,
                            monitor);
      if (best.offer(comparison.run(), liberties)) return std::move(best).take();
    }
  }
  return std::move(best).take();
}

std::vector<Diagnostic> internal::differences_from(const Views& views, const Boundary& boundary,
                                                   Liberties liberties, Monitor& monitor) {
  Triangle_soup soup{*boundary.points, {}, {}, {}};
  soup.points.set_tolerance(liberties.tolerance);
  for (const Boundary::Facet& facet : boundary.as_meshed().facets) {
    for (const auto& [a, b, c] : triangles_of(boundary.as_meshed(), facet))
      soup.triangles.push_back(facet.faces_front ? Triangle{a, b, c} : Triangle{a, c, b});
  }
  return Comparison(views, soup, creases_of(boundary), liberties, monitor).run().take();
}

Verdict check(const Views& views, const Mesh& mesh, const Options& options) {
  for (const std::optional<Diagnostic>& fault :
       {find_malformed(views), find_bad_tolerance(options)}) {
    if (fault) return {{*fault}, {}};
  }
  if (needs_fit(views)) {
    Monitor monitor({}, mesh.polygons.size());
    Options asked;
    std::tie(asked.tolerance, asked.flat_edges, asked.strict, asked.chord, asked.threads) =
        std::tie(options.tolerance, options.flat_edges, options.strict, options.chord,
                 options.threads);
    return match_mesh(from_views(views, asked), mesh, monitor);
  }
  return compare_with_drawings(views, mesh, options);
}

}  // namespace CGAL::Solid_reconstruction
