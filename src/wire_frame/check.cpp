// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/check.h>

#include "complex/input_checks.h"
#include "engine/Best_verdict.h"
#include "geometry/incidence.h"
#include "solid/validation.h"
#include "support/Diagnostic_kind.h"
#include "tidy/coverage.h"
#include "tidy/tolerances.h"
#include "wire_frame/check_curved.h"

namespace CGAL::Solid_reconstruction {

using namespace internal;

namespace {

using Drawn = std::vector<Skeleton::Edge_data>;

// Collects the ways in which a sound surface differs from a wire frame.
class Differences {
public:
  Differences(const Point_set& points, const Wire_frame& wire_frame)
      : points_(points), origin_name_(wire_frame.origin_name) {}

  void extra_crease(Segment ends) {
    add(Diagnostic_kind::extra_crease, "the solid has a crease ", ends, {},
        " that the wire frame lacks");
  }
  void off_surface(Segment ends, Provenance provenance) {
    add(Diagnostic_kind::missing_crease, "the edge ", ends, provenance, " is not on the solid");
  }
  void flat(Segment ends, Provenance provenance) {
    add(Diagnostic_kind::missing_crease, "the edge ", ends, provenance, " lies flat on the solid");
  }

  Findings findings;

private:
  void add(Diagnostic_kind kind, const char* subject, Segment ends, Provenance provenance,
           const char* predicate) {
    findings.add([&] {
      return at_segment(kind,
                        subject + describe(points_, ends) +
                            describe_origin(origin_name_, file_line_of(provenance)) + predicate,
                        points_, ends);
    });
  }

  const Point_set& points_;
  const std::string& origin_name_;
};

Drawn drawn_edges(const Wire_frame& wire_frame, const Triangle_soup& soup) {
  Drawn drawn;
  drawn.reserve(wire_frame.edges.size());
  for (const auto& [source, target, kind, origin] : wire_frame.edges) {
    drawn.push_back({{soup.extra[source], soup.extra[target]},
                     static_cast<Role>(kind),
                     from_file_line(origin)});
  }
  return drawn;
}

// The seams have been cut by the drawn edges.
void compare_exactly(const std::vector<Seam>& seams, const Drawn& drawn, bool flat_edges,
                     Differences& differences) {
  for (const Seam& seam : seams) {
    if (!seam.drawn) {
      if (seam.is_crease) differences.extra_crease(seam.ends);
    } else if (needs_faces(drawn[*seam.drawn].role) && !seam.is_on_surface) {
      differences.off_surface(seam.ends, drawn[*seam.drawn].provenance);
    } else if (drawn[*seam.drawn].role == Role::certain && !flat_edges && !seam.is_crease) {
      differences.flat(seam.ends, drawn[*seam.drawn].provenance);
    }
  }
}

// A seam that bends by about the tolerance may be taken as a crease or as flat.
void compare_nearly(const Triangle_soup& soup, const std::vector<Seam>& seams, const Drawn& drawn,
                    bool flat_edges, Differences& differences, Monitor& monitor) {
  const Point_set& points = soup.points;
  std::vector<Segment> segments;
  for (const Skeleton::Edge_data& edge : drawn) segments.push_back(edge.ends);
  const Cover<2> edges(points, std::exchange(segments, {}), monitor);
  for (const Seam& seam : seams) {
    if (seam.bend > points.tolerance() / 2) segments.push_back(seam.ends);
    if (seam.bend > 2 * points.tolerance() && !edges.covers(seam.ends))
      differences.extra_crease(seam.ends);
  }
  const Cover<2> creases(points, std::move(segments), monitor);
  const Cover<3> faces(points, soup.triangles, monitor);
  for (const auto& [ends, role, provenance] : drawn) {
    if (!needs_faces(role) || distance(points, ends[0], ends[1]) <= points.tolerance() ||
        creases.covers(ends))
      continue;
    if (!faces.covers(ends)) {
      differences.off_surface(ends, provenance);
    } else if (role == Role::certain && !flat_edges) {
      differences.flat(ends, provenance);
    }
  }
}

// A mesh that has been validated once, to be compared with a wire frame under any liberties.
class Comparison {
public:
  // With a tolerance, polygons may be warped by as much.
  Comparison(const Wire_frame& wire_frame, const Mesh& mesh, double tolerance, Monitor& monitor)
      : wire_frame_(wire_frame),
        monitor_(monitor),
        soup_(soup_of(mesh, wire_frame.vertices, tolerance, faults_)) {
    if (!faults_.empty()) return;
    drawn_ = drawn_edges(wire_frame, soup_);
    seams_ = validate(soup_, tolerance == 0 ? drawn_ : Drawn(), faults_, monitor);
  }

  Findings under(Liberties liberties) {
    monitor_.check();
    if (!faults_.empty()) return faults_;
    Differences differences(soup_.points, wire_frame_);
    soup_.points.set_tolerance(liberties.tolerance);
    if (liberties.tolerance == 0) {
      compare_exactly(seams_, drawn_, liberties.flat_edges, differences);
    } else {
      compare_nearly(soup_, seams_, drawn_, liberties.flat_edges, differences, monitor_);
    }
    return std::move(differences.findings);
  }

  bool is_flat_within(double tolerance) const {
    return soup_.points.unscaled(soup_.warp) <= tolerance;
  }

private:
  const Wire_frame& wire_frame_;
  Monitor& monitor_;
  Findings faults_;
  Triangle_soup soup_;
  Drawn drawn_;
  std::vector<Seam> seams_;
};

// In the order in which `from_wire_frame()` tries them.
std::vector<Liberties> liberties_to_try(const Wire_frame& wire_frame, const Options& options) {
  std::vector<double> tolerances{options.tolerance.value_or(0)};
  if (may_choose_tolerance(options)) {
    for (const double tolerance : Tolerances(wire_frame).rising) tolerances.push_back(tolerance);
  }
  std::vector<Liberties> choices;
  for (const Liberties& liberties : allowed_liberties(options, false)) {
    for (const double tolerance : tolerances) choices.push_back({tolerance, liberties.flat_edges});
  }
  return choices;
}

}  // namespace

Derived_wire_frame derive_wire_frame(const Mesh& mesh) {
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Triangle_soup soup = soup_of(mesh, {}, 0, faults);
  Raw_edges creases;
  for (const Seam& seam : validate(soup, {}, faults, monitor)) {
    if (seam.is_crease) creases.edges.push_back({seam.ends, Role::certain});
  }
  creases.points = std::move(soup.points);
  return {to_wire_frame(cut_and_join(merge_duplicates(std::move(creases)), monitor)),
          std::move(faults).take()};
}

std::vector<Diagnostic> check(const Mesh& mesh) {
  Findings faults;
  Monitor monitor({}, mesh.polygons.size());
  Triangle_soup soup = soup_of(mesh, {}, 0, faults);
  validate(soup, {}, faults, monitor);
  return std::move(faults).take();
}

std::vector<Diagnostic> check(const Wire_frame& wire_frame, const Mesh& mesh) {
  return check(wire_frame, mesh, {}).faults;
}

Verdict check(const Wire_frame& wire_frame, const Mesh& mesh, const Options& options) {
  for (const std::optional<Diagnostic>& fault :
       {find_malformed(wire_frame), find_bad_tolerance(options)}) {
    if (fault) return {{*fault}, {}};
  }
  Options threads;
  threads.threads = options.threads;
  Monitor monitor(threads, mesh.polygons.size());
  if (std::optional<Verdict> verdict = check_curved(wire_frame, mesh, options, monitor))
    return std::move(*verdict);
  const std::vector<Liberties> choices = liberties_to_try(wire_frame, options);
  std::array<std::optional<Comparison>, 2> comparisons;  // The exact one, and the other.
  Best_verdict best;
  for (const Liberties liberties : choices) {
    std::optional<Comparison>& comparison = comparisons[liberties.tolerance == 0 ? 0 : 1];
    if (!comparison)
      comparison.emplace(wire_frame, mesh, liberties.tolerance == 0 ? 0 : choices.back().tolerance,
                         monitor);
    if (!comparison->is_flat_within(liberties.tolerance) &&
        liberties.tolerance < choices.back().tolerance)
      continue;
    if (best.offer(comparison->under(liberties), liberties)) break;
  }
  return std::move(best).take();
}

}  // namespace CGAL::Solid_reconstruction
