// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/step/Step_geometry.h"

#include "support/Lists.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The distinct knots, and how often each is there.
std::array<std::string, 2> knot_lists(const Knots& knots) {
  std::vector<std::string> counts;
  std::vector<std::string> values;
  for_each_run(knots.values, std::equal_to<>(), [&](Span<const double> run) {
    counts.push_back(std::to_string(run.size()));
    values.push_back(real(run[0]));
  });
  return {list_of(counts), list_of(values)};
}

bool is_plain(const Control& control) { return control.weight == 1; }

// Readers know the knots of a patch, and take an extrusion for smoother than it is.
Patch as_patch(const Surface& extrusion, const Places& border) {
  Box heights;
  for (const Place& place : border)
    heights.add(Place{{dot(place - extrusion.origin, extrusion.axis), 0, 0}});
  heights = heights.widened(diagonal(heights) / 16);
  const B_spline& profile = extrusion.profile->spline();
  std::vector<Control> controls;
  for (const Control& control : profile.controls) {
    for (const Place& end : {heights.low, heights.high})
      controls.push_back(
          {control.weighted + extrusion.axis * (end.at[0] * control.weight), control.weight});
  }
  return {{profile.knots, {1, {0, 0, 1, 1}}}, std::move(controls)};
}

double to_multiple(double value, double precision) {
  const double scale = std::pow(10.0, -std::floor(std::log10(precision)));
  return std::nearbyint(value * scale) / scale + 0.0;
}

}  // namespace

std::string Step_geometry::size(double length) const {
  return real(to_multiple(length, precision_));
}

Reference Step_geometry::point(const Place& place) {
  return file_.add("CARTESIAN_POINT('',(" + size(place.at[0]) + "," + size(place.at[1]) + "," +
                   size(place.at[2]) + "))");
}

Reference Step_geometry::direction(const Place& along) {
  const auto part = [&](std::size_t i) {
    return real(to_multiple(unit(along).at[i], margin::computed_factor));
  };
  return file_.add("DIRECTION('',(" + part(0) + "," + part(1) + "," + part(2) + "))");
}

Reference Step_geometry::placement(const Place& origin, const Place& axis, const Place& first) {
  const Reference location = point(origin);
  const Reference main = direction(axis);
  return file_.add("AXIS2_PLACEMENT_3D(''," + location + "," + main + "," + direction(first) + ")");
}

Reference Step_geometry::spline(const B_spline& spline) {
  std::vector<Reference> points;
  std::vector<std::string> weights;
  for (const Control& control : spline.controls) {
    points.push_back(point(control.place()));
    weights.push_back(real(control.weight));
  }
  const auto [counts, values] = knot_lists(spline.knots);
  const std::string shape =
      std::to_string(spline.knots.degree) + "," + list_of(points) + ",.UNSPECIFIED.,.F.,.F.";
  const std::string knots = counts + "," + values + ",.UNSPECIFIED.";
  if (std::all_of(spline.controls.begin(), spline.controls.end(), is_plain))
    return file_.add("B_SPLINE_CURVE_WITH_KNOTS(''," + shape + "," + knots + ")");
  return file_.add("(BOUNDED_CURVE()B_SPLINE_CURVE(" + shape + ")B_SPLINE_CURVE_WITH_KNOTS(" +
                   knots + ")CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE(" +
                   list_of(weights) + ")REPRESENTATION_ITEM(''))");
}

Reference Step_geometry::curve(const Path& path) {
  if (path.is_line()) {
    const Reference start = point(path.at(0));
    return file_.add("LINE(''," + start + "," +
                     file_.add("VECTOR(''," + direction(path.velocity(0)) + ",1.)") + ")");
  }
  if (!path.is_conic()) return spline(path.spline());
  const Ellipse& ellipse = path.ellipse();
  const Place major = ellipse.at(ellipse.major_angle()) - ellipse.centre;
  const std::string data =
      "(''," + placement(ellipse.centre, ellipse.normal(), major) + "," + size(length(major));
  if (ellipse.is_circle()) return file_.add("CIRCLE" + data + ")");
  return file_.add(
      "ELLIPSE" + data + "," +
      size(length(ellipse.at(ellipse.major_angle() + half_turn / 2) - ellipse.centre)) + ")");
}

Reference Step_geometry::patch(const Patch& patch) {
  std::vector<std::string> rows;
  std::vector<std::string> weight_rows;
  bool is_rational = false;
  for (std::size_t i = 0; i < patch.knots(0).number_of_controls(); ++i) {
    std::vector<Reference> points;
    std::vector<std::string> weights;
    for (std::size_t j = 0; j < patch.knots(1).number_of_controls(); ++j) {
      points.push_back(point(patch.control(i, j).place()));
      weights.push_back(real(patch.control(i, j).weight));
      is_rational = is_rational || !is_plain(patch.control(i, j));
    }
    rows.push_back(list_of(points));
    weight_rows.push_back(list_of(weights));
  }
  const auto [u_counts, u_values] = knot_lists(patch.knots(0));
  const auto [v_counts, v_values] = knot_lists(patch.knots(1));
  const auto closure = [&](std::size_t k) {
    return std::string(patch.is_closed(k) ? ".T.," : ".F.,");
  };
  const std::string shape = std::to_string(patch.knots(0).degree) + "," +
                            std::to_string(patch.knots(1).degree) + "," + list_of(rows) +
                            ",.UNSPECIFIED.," + closure(0) + closure(1) + ".F.";
  const std::string knots =
      u_counts + "," + v_counts + "," + u_values + "," + v_values + ",.UNSPECIFIED.";
  if (!is_rational) return file_.add("B_SPLINE_SURFACE_WITH_KNOTS(''," + shape + "," + knots + ")");
  return file_.add("(BOUNDED_SURFACE()B_SPLINE_SURFACE(" + shape + ")B_SPLINE_SURFACE_WITH_KNOTS(" +
                   knots + ")GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE(" +
                   list_of(weight_rows) + ")REPRESENTATION_ITEM('')SURFACE())");
}

Reference Step_geometry::revolution(const Reference& profile, const Surface& surface) {
  const Reference location = point(surface.origin);
  const Reference axis =
      file_.add("AXIS1_PLACEMENT(''," + location + "," + direction(surface.axis) + ")");
  return file_.add("SURFACE_OF_REVOLUTION(''," + profile + "," + axis + ")");
}

Reference Step_geometry::surface(const Surface& surface, const Places& border) {
  const auto placed = [&](const std::string& name, const std::string& sizes) {
    return file_.add(name + "(''," + placement(surface.origin, surface.axis, surface.first) +
                     sizes + ")");
  };
  switch (surface.kind) {
    case Surface::Kind::plane:
      return file_.add("PLANE(''," +
                       placement(surface.origin, surface.axis, perpendicular(surface.axis)) + ")");
    case Surface::Kind::cylinder:
      return placed("CYLINDRICAL_SURFACE", "," + size(surface.radius));
    case Surface::Kind::cone:
      return placed("CONICAL_SURFACE", "," + size(surface.radius) + "," + real(surface.angle));
    case Surface::Kind::sphere:
      return placed("SPHERICAL_SURFACE", "," + size(surface.tube));
    case Surface::Kind::torus: {
      if (surface.radius >= surface.tube * (1 - margin::horn_torus))
        return placed("TOROIDAL_SURFACE", "," + size(surface.radius) + "," + size(surface.tube));
      // Readers differ on which half of a torus that passes through itself is meant.
      const Ellipse tube{surface.origin + surface.first * surface.radius,
                         surface.first * surface.tube, surface.axis * surface.tube};
      return revolution(spline(rational_arc(tube, *surface.pole(0), *surface.pole(1))), surface);
    }
    case Surface::Kind::extrusion: {
      if (!surface.profile->is_conic()) return patch(as_patch(surface, border));
      const Reference profile = curve(*surface.profile);
      return file_.add("SURFACE_OF_LINEAR_EXTRUSION(''," + profile + "," +
                       file_.add("VECTOR(''," + direction(surface.axis) + ",1.)") + ")");
    }
    case Surface::Kind::revolution: {
      const Path& path = *surface.profile;
      return revolution(path.is_conic() ? spline(rational_arc(path.ellipse(), path.start(),
                                                              path.start() + path.sweep()))
                                        : curve(path),
                        surface);
    }
    case Surface::Kind::patch:
      break;
  }
  return patch(*surface.patch);
}

}  // namespace CGAL::Solid_reconstruction::internal
