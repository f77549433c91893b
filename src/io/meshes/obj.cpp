// SPDX-License-Identifier: GPL-3.0-or-later
// Wavefront OBJ: `l` polylines, `curv` splines, and `f` polygons.

#include "fitting/Curve_evaluator.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/text/Text_reader.h"
#include "io/text/encoding.h"
#include "io/text/numbers.h"
#include "io/text/text_output.h"
#include "io/trimming.h"

#include <algorithm>
#include <array>
#include <map>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Records that say nothing about where an edge is.
bool is_harmless(std::string_view keyword) {
  constexpr std::array<std::string_view, 9> harmless{"vt",     "vn",     "vp", "o",     "s",
                                                     "mtllib", "usemtl", "mg", "usemap"};
  return std::find(harmless.begin(), harmless.end(), keyword) != harmless.end();
}

// One whose `end` is still to come.
struct Open_curve {
  double from, to;
  Cycle controls;
  std::size_t line;
  std::vector<double> parameters;
};

class Obj_reader {
public:
  explicit Obj_reader(std::string_view text)
      : reader_(text, Text_reader::Backslash::continuation) {}

  Content read() && {
    while (reader_.next_line()) read_record(reader_.word("a keyword"));
    end_curve();
    // A record may name a vertex that comes later.
    for (const auto& [index, line] : ahead_) {
      if (index <= vertices()) continue;
      fail_at_line(line, "there is no vertex " + std::to_string(index) + "; the file has " +
                             std::to_string(vertices()));
    }
    return std::move(content_);
  }

private:
  std::size_t vertices() const { return content_.number_of_vertices(); }

  void read_record(std::string_view keyword) {
    if (keyword == "v") {
      reader_.read(content_.new_vertex());
      if (reader_.words_left() == 1) weights_[vertices() - 1] = nearest_double(reader_.number());
      while (reader_.words_left() > 0) reader_.number();  // A colour.
    } else if (keyword == "l") {
      content_.add_polyline(indices(2), reader_.line());
      set_style();
    } else if (keyword == "g") {
      group_.clear();
      while (reader_.words_left() > 0)
        group_ += lower_case(std::string(reader_.word("a name"))) + ' ';
    } else if (keyword == "f") {
      content_.add_polygon(indices(3), reader_.line());
    } else if (keyword == "surf" || keyword == "call") {
      reader_.fail(quote(keyword) +
                   " records cannot be applied; export the model as STEP, or as polygons");
    } else if (!read_curve_record(keyword) && !is_harmless(keyword)) {
      content_.ignore(quote(keyword) + " records");
    }
  }

  // Returns whether it is one.
  bool read_curve_record(std::string_view keyword) {
    if (keyword == "cstype") {
      end_curve();
      is_rational_ = reader_.peek() == "rat";
      if (is_rational_) reader_.word("rat");
      basis_ = reader_.word("a kind of curve");
    } else if (keyword == "deg") {
      end_curve();
      degree_ = reader_.count("a degree");
    } else if (keyword == "curv") {
      end_curve();
      curve_ = {nearest_double(reader_.number()),
                nearest_double(reader_.number()),
                indices(2),
                reader_.line(),
                {}};
    } else if (keyword == "parm" && curve_) {
      reader_.word("a direction");
      while (reader_.words_left() > 0)
        curve_->parameters.push_back(nearest_double(reader_.number()));
    } else if (keyword == "end") {
      end_curve();
    } else {
      return false;
    }
    return true;
  }

  Spline spline_of(const Open_curve& curve) const {
    if (basis_ != "bspline" && basis_ != "bezier")
      throw std::invalid_argument("is of the kind " + quote(basis_) + ", which cannot be applied");
    if (degree_ > highest_degree) throw std::invalid_argument("has a degree beyond 1 to 25");
    Spline spline{degree_, {}, {}};
    for (const std::size_t i : curve.controls) {
      if (i >= vertices())
        throw std::invalid_argument("has a vertex that is not given before its end");
      spline.control_points.push_back(content_.wire_frame.vertices[i]);
      if (is_rational_) spline.weights.push_back(weights_.count(i) != 0 ? weights_.at(i) : 1);
    }
    const std::vector<double>& values = curve.parameters;
    for (std::size_t i = 0; i < values.size(); ++i) {
      const std::size_t repeats = degree_ + (i == 0 || i + 1 == values.size() ? 1 : 0);
      spline.knots.insert(spline.knots.end(), basis_ == "bezier" ? repeats : 1, values[i]);
    }
    if (const std::optional<std::string> fault = find_fault({spline}))
      throw std::invalid_argument(*fault);
    const double from = std::max(std::min(curve.from, curve.to), spline.knots[degree_]);
    const double to = std::min(std::max(curve.from, curve.to), spline.knots[curve.controls.size()]);
    if (!(from < to)) throw std::invalid_argument("has a range outside its parameters");
    return trimmed(spline, from, to);
  }

  void end_curve() {
    if (!curve_) return;
    try {
      if (degree_ == 1 && curve_->parameters.empty()) {
        content_.add_polyline(curve_->controls, curve_->line);
      } else {
        content_.add_curve({spline_of(*curve_), curve_->line});
      }
    } catch (const std::invalid_argument& error) {
      fail_at_line(curve_->line, std::string("the curve ") + error.what());
    }
    set_style();
    curve_.reset();
  }

  void set_style() {
    const bool is_hidden = has_word(group_, "hidden");
    content_.set_style(
        {is_hidden ? Pen::dashed : Pen::continuous, role_named(group_).value_or(Line_role::edge)});
  }

  const Cycle& indices(std::size_t least) {
    if (reader_.words_left() < least)
      reader_.fail("the record needs at least " + std::to_string(least) + " vertices");
    indices_.clear();
    while (reader_.words_left() > 0) {
      const std::string_view word = reader_.word("a vertex");
      const std::optional<long> index = parse_integer(word.substr(0, word.find('/')));
      if (!index) reader_.fail(quote(word) + " is not the number of a vertex");
      const long position = *index < 0 ? static_cast<long>(vertices()) + *index : *index - 1;
      if (position < 0) reader_.fail("there is no vertex " + std::to_string(*index));
      indices_.push_back(static_cast<std::size_t>(position));
      if (indices_.back() >= vertices() &&
          (ahead_.empty() || indices_.back() >= ahead_.back().first)) {
        ahead_.emplace_back(indices_.back() + 1, reader_.line());
      }
    }
    return indices_;
  }

  Text_reader reader_;
  Content content_;
  Cycle indices_;
  std::string group_;
  std::map<std::size_t, double> weights_;  // Of the vertices that have one.
  std::string basis_ = "bspline";
  bool is_rational_ = false;
  std::size_t degree_ = 0;
  std::optional<Open_curve> curve_;
  std::vector<std::pair<std::size_t, std::size_t>>
      ahead_;  // Rising vertex numbers, with their lines.
};

std::string vertex_records(const std::vector<Point>& points) {
  std::string text;
  for (const Point& point : points) {
    append(text += "v ", point);
    text += '\n';
  }
  return text;
}

}  // namespace

Content read_obj(std::string bytes) { return Obj_reader(decode_text(std::move(bytes))).read(); }

std::string write_obj(const Mesh& mesh) {
  std::string text = vertex_records(mesh.points);
  for (const Cycle& polygon : mesh.polygons) {
    text += 'f';
    for (const std::size_t i : polygon) text.append(1, ' ').append(std::to_string(i + 1));
    text += '\n';
  }
  return text;
}

std::string write_obj(const Wire_frame& wire_frame) {
  std::string text = vertex_records(wire_frame.vertices);
  for (const Wire_frame::Edge& edge : wire_frame.edges) {
    text += "l " + std::to_string(edge.source + 1) + ' ' + std::to_string(edge.target + 1) + '\n';
  }
  return text;
}

}  // namespace CGAL::Solid_reconstruction::internal
