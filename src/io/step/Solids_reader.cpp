// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/step/Solids_reader.h"

#include "fitting/Surface_fit.h"
#include "fitting/guess_surface.h"
#include "support/Lists.h"

#include <charconv>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

double read_real(Text_reader& reader) {
  const std::string_view word = reader.word("a number");
  double value = 0;
  if (std::from_chars(word.data(), word.data() + word.size(), value).ec != std::errc())
    reader.fail("a number is malformed");
  return value;
}

Place read_place(Text_reader& reader) {
  Place place{};
  for (double& coordinate : place.at) coordinate = read_real(reader);
  return place;
}

// These throw `std::invalid_argument` for what is beyond the limits on curves.
Path read_path(Text_reader& reader) {
  const bool is_arc = reader.word("a curve") == "arc";
  const Curve curve = read_printed_curve(is_arc, reader);
  if (const std::optional<std::string> fault = find_fault(curve))
    throw std::invalid_argument(*fault);
  return Path(curve);
}

Patch read_patch(Text_reader& reader) {
  std::array<Knots, 2> knots;
  for (Knots& own : knots) {
    own.degree = reader.count("a degree");
    own.values.resize(reader.count("a count") + own.degree + 1);
    for (double& knot : own.values) knot = read_real(reader);
    if (own.degree > highest_degree || own.number_of_controls() <= own.degree ||
        !(own.first() < own.last()))
      throw std::invalid_argument("knots");
  }
  std::vector<Control> controls;
  while (controls.size() < knots[0].number_of_controls() * knots[1].number_of_controls()) {
    const Place place = read_place(reader);
    const double weight = read_real(reader);
    controls.push_back({place * weight, weight});
  }
  const Patch patch(std::move(knots), std::move(controls));
  return patch.is_collapsed(0, 0) || patch.is_collapsed(0, 1) ? patch.transposed() : patch;
}

// Some programs write cylinders as splines.
Surface in_plainest_form(const Surface& surface, const Places& places) {
  const double slack = margin::circle * diagonal(box_of(places));
  std::vector<Witness> witnesses;
  for (const Place& place : places) witnesses.push_back({place, slack});
  for (const Place& along :
       {places[1] - places[0], places[places.size() / 2] - places[places.size() / 2 - 7]}) {
    const std::optional<Surface> cylinder =
        length(along) > 0 ? guess_cylinder_along(places, unit(along)) : std::nullopt;
    if (cylinder && misfit(*cylinder, witnesses) <= 1) return *cylinder;
  }
  return surface;
}

// Some also write a torus that passes through itself so.
Surface turned(const Path& profile, const Place& origin, const Place& axis) {
  for (const Surface& guess : guess_about_axis(profile.places(), origin, axis)) {
    if (largest_distance(guess, profile.places()) <= margin::circle * diagonal(profile.box()))
      return guess;
  }
  return Surface::revolution(profile, origin, axis);
}

Surface read_surface(Text_reader& reader) {
  const std::string_view kind = reader.word("a surface");
  const auto simplified = [](const Surface& surface) {
    Places grid;
    const double height = surface.patch ? 1 : diagonal(surface.profile->box());
    for (std::size_t i = 0; i < 49; ++i)
      grid.push_back(surface.at({ratio(i / 7, 7), height * ratio(i % 7, 7)}));
    return in_plainest_form(surface, grid);
  };
  if (kind == "patch") return simplified(Surface::of(read_patch(reader)));
  const Place origin = read_place(reader);
  const Place axis = read_place(reader);
  if (kind == "plane") return Surface::plane(origin, axis);
  if (kind == "extrusion") return simplified(Surface::extrusion(read_path(reader), axis));
  if (kind == "revolution") return turned(read_path(reader), origin, axis);
  const double radius = read_real(reader);
  if (kind == "cylinder") return Surface::cylinder(origin, axis, radius);
  if (kind == "sphere") return Surface::sphere(origin, axis, radius);
  const double other = read_real(reader);
  return kind == "cone" ? Surface::cone(origin, axis, radius, other)
                        : Surface::torus(origin, axis, radius, other);
}

// Seams are left out. Nothing if the darts do not close.
std::optional<std::vector<std::vector<Dart>>> loops_of(const Brep& brep, std::vector<Dart> darts) {
  std::sort(darts.begin(), darts.end());
  std::multimap<Vertex, Dart> onward;
  for (const Dart dart : darts) {
    if (!std::binary_search(darts.begin(), darts.end(), reverse(dart)))
      onward.emplace(brep.source(dart), dart);
  }
  std::vector<std::vector<Dart>> loops;
  while (!onward.empty()) {
    std::vector<Dart>& loop = loops.emplace_back();
    for (auto next = onward.begin(); next != onward.end();
         next = onward.find(brep.target(loop.back()))) {
      loop.push_back(next->second);
      onward.erase(next);
    }
    if (brep.target(loop.back()) != brep.source(loop[0])) return std::nullopt;
  }
  return loops;
}

}  // namespace

Curve read_printed_curve(bool is_arc, Text_reader& reader) {
  Curve curve{Arc(), static_cast<std::size_t>(reader.integer("an entity"))};
  if (is_arc) {
    Arc& arc = std::get<Arc>(curve.shape);
    for (Point* point : {&arc.centre, &arc.first, &arc.second}) reader.read(*point);
    arc.start = read_real(reader);
    arc.sweep = read_real(reader);
  } else {
    Spline& spline = curve.shape.emplace<Spline>();
    spline.degree = static_cast<std::size_t>(reader.integer("a degree"));
    for (long count = reader.integer("a count"); count > 0; --count) {
      reader.read(spline.control_points.emplace_back());
      spline.weights.push_back(read_real(reader));
    }
    while (reader.words_left() > 0) spline.knots.push_back(read_real(reader));
  }
  return curve;
}

void Solids_reader::read(std::string_view keyword, Text_reader& reader) {
  if (keyword == "loose") loose_ += reader.count("a count");
  is_sound_ = is_sound_ && keyword != "unknown";
  if (!is_sound_) return;
  if (keyword == "solid")
    std::tie(first_vertex_, first_edge_) = std::pair(brep_.places.size(), brep_.edges.size());
  if (keyword == "vertex") brep_.places.add(read_place(reader));
  if (keyword == "shell" && reader.peek() == "outer") outer_ = brep_.shells.add({});
  if (keyword == "shell" && reader.peek() == "cavity") brep_.shells.add({true, outer_});
  try {
    if (keyword == "side") read_side(reader);
    if (keyword == "face") read_face(reader);
    if (keyword == "darts") read_darts(reader);
  } catch (const std::invalid_argument&) {
    is_sound_ = false;
  }
}

void Solids_reader::read_side(Text_reader& reader) {
  std::array<Vertex, 2> ends{};
  for (Vertex& end : ends) {
    end = to_id<Vertex>(first_vertex_ + reader.count("a vertex") - 1);
    if (number(end) >= brep_.places.size()) reader.fail("a vertex is missing");
  }
  const std::array places{brep_.places[ends[0]], brep_.places[ends[1]]};
  const Path path = reader.peek() == "line" ? Path(places[0], places[1]) : read_path(reader);
  brep_.slack =
      std::max({brep_.slack, length(path.at(0) - places[0]), length(path.at(1) - places[1])});
  brep_.edges.add({ends, path});
}

void Solids_reader::read_face(Text_reader& reader) {
  const Place point = read_place(reader);
  const Place outward = read_place(reader);
  auto surface = std::make_shared<Surface>(read_surface(reader));
  const bool faces_front = dot(surface->foot_of(point).normal, outward) > 0;
  brep_.faces.add({std::move(surface),
                   {},
                   faces_front,
                   false,
                   false,
                   to_id<Shell_id>(brep_.shells.size() - 1)});
}

void Solids_reader::read_darts(Text_reader& reader) {
  if (brep_.faces.empty() || brep_.shells.empty()) reader.fail("a face is missing");
  Brep::Face_data& face = *(brep_.faces.end() - 1);
  std::vector<Dart> darts;
  while (reader.words_left() > 0) {
    const long side = reader.integer("a side");
    const auto edge = to_id<Edge>(first_edge_ + static_cast<std::size_t>(std::abs(side)) - 1);
    if (number(edge) >= brep_.edges.size()) reader.fail("a side is missing");
    darts.push_back((side > 0) == face.faces_front ? forward(edge) : backward(edge));
  }
  std::optional<std::vector<std::vector<Dart>>> loops = loops_of(brep_, std::move(darts));
  is_sound_ = loops && (!loops->empty() || face.surface->pole(1) || face.surface->period(1) > 0);
  if (is_sound_) face.loops = std::move(*loops);
}

std::optional<Brep> Solids_reader::take() && {
  if (!is_sound_ || brep_.faces.empty()) return std::nullopt;
  Table<Edge, int> balance(brep_.edges.size(), 0);
  Table<Edge, int> uses(brep_.edges.size(), 0);
  brep_.for_each_dart([&](Face face, Dart dart) {
    balance[edge_of(dart)] += is_forward(dart) == brep_.faces[face].faces_front ? 1 : -1;
    brep_.is_manifold = ++uses[edge_of(dart)] <= 2 && brep_.is_manifold;
  });
  if (std::any_of(balance.begin(), balance.end(), [](int own) { return own != 0; }))
    return std::nullopt;
  Box box;
  for (const Brep::Edge_data& edge : brep_.edges) box.add(edge.path.box());
  brep_.slack = std::clamp(brep_.slack, diagonal(box) * margin::least_curved_tolerance / 10,
                           diagonal(box) * margin::least_curved_tolerance * 10);
  for (Brep::Face_data& face : brep_.faces) {
    if (face.surface->kind != Surface::Kind::sphere) continue;
    std::vector<Path> paths;
    for (const std::vector<Dart>& loop : face.loops) {
      for (const Dart dart : loop) paths.push_back(brep_.edges[edge_of(dart)].path);
    }
    face.surface =
        std::make_shared<Surface>(with_clear_poles(*face.surface, paths, 4 * brep_.slack));
  }
  return std::move(brep_);
}

}  // namespace CGAL::Solid_reconstruction::internal
