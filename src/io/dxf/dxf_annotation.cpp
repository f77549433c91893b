// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_annotation.h"

#include "fitting/conversions.h"
#include "geometry/numbers.h"
#include "io/dxf/dxf_entities.h"
#include "io/dxf/dxf_text.h"
#include "io/files.h"
#include "io/text/encoding.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// The fonts are not at hand, so these are typical.
constexpr double letter_width = 0.8, line_pitch = 5.0 / 3;  // heights of the text
constexpr double usual_text_height = 2.5;                   // units of the drawing

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines(1);
  for (const char c : text) c == '\n' ? void(lines.emplace_back()) : lines.back().push_back(c);
  return lines;
}

// A block of text, held at a share of its width from the left and of its height from the top.
struct Text_frame {
  Place anchor, way;
  double height;
  double from_left, from_top;
};

std::vector<Label> labels_of(const std::string& text, const Text_frame& frame, Paint_order order) {
  const std::vector<std::string> lines = lines_of(text);
  const double depth = frame.height * (1 + line_pitch * static_cast<double>(lines.size() - 1));
  std::vector<Label> labels;
  double rise = depth * frame.from_top - frame.height;
  for (const std::string& line : lines) {
    const Place step = frame.way * (letter_width * frame.height *
                                    static_cast<double>(code_points_of(line).size()));
    const Place start = frame.anchor - step * frame.from_left + left_of(frame.way) * rise;
    if (length(start + step - start) > 0 && line.find_first_not_of(' ') != std::string::npos)
      labels.push_back({line, start, start + step, frame.height, order});
    rise -= line_pitch * frame.height;
  }
  return labels;
}

class Annotation_reader {
public:
  Annotation_reader(const Dxf_record& record, const Dxf_place& where, Content& content)
      : record_(record),
        where_(where),
        page_(content.page),
        order_(content.strokes++),
        stretch_(length(approximate(where.placement.columns[0]))) {}

  bool run() {
    const std::string& type = record_.type;
    if (type == "TEXT" || type == "ATTRIB") return read_text();
    if (type == "MTEXT") return read_paragraphs();
    if (type == "DIMENSION" || type == "LARGE_RADIAL_DIMENSION") return read_dimension();
    if (type == "LEADER") return read_leader();
    if (type == "MULTILEADER" || type == "MLEADER") return read_multileader();
    if (type == "WIPEOUT") return read_wipeout();
    if (type != "SOLID" && type != "TRACE") return false;
    Places corners{place(10), place(11), place(12)};
    if (record_.find(13) != nullptr) corners.insert(corners.begin() + 2, place(13));
    page_.fills.push_back({{{std::move(corners)}, Polygon_set::Rule::nonzero}, 0, order_});
    return true;
  }

private:
  Place placed(const Triple& point) const {
    const Place own = approximate(where_.placement(point));
    return xy(own.at[0], own.at[1]);
  }
  Place place(int code) const { return placed(dxf_point(record_, code)); }
  Place way_of(const Triple& step) const {
    const Place own = placed(step) - placed({});
    return length(own) > 0 ? unit(own) : xy(1, 0);
  }
  Place turned(int code) const { return way_of(rotation(record_.number(code)).columns[0]); }
  double size(int code) const { return nearest_double(record_.number(code)) * stretch_; }

  // Of the pair at that position, and the next.
  Triple point_at(std::size_t i) const {
    return {{record_.pairs[i].number(),
             i + 1 < record_.pairs.size() ? record_.pairs[i + 1].number() : 0, 0}};
  }

  Places places_of(int code) const {
    Places places;
    for (std::size_t i = 0; i < record_.pairs.size(); ++i) {
      if (record_.pairs[i].code == code) places.push_back(placed(point_at(i)));
    }
    return places;
  }

  std::string font() const {
    const auto style = where_.styles.of_text.find(dxf_name(record_.text(7, "standard")));
    return style == where_.styles.of_text.end() ? record_.text(7) : style->second->text(3);
  }

  bool add(const std::string& text, const Text_frame& frame) {
    for (Label& label : labels_of(text, frame, order_)) page_.labels.push_back(std::move(label));
    return frame.height > 0;
  }

  bool read_text() {
    constexpr long aligned = 3, middle = 4;
    const bool is_attribute = record_.type == "ATTRIB";
    if (is_attribute && record_.has_flag(1)) return true;  // It is invisible.
    const long across = record_.integer(72);
    const long up = std::clamp(record_.integer(is_attribute ? 74 : 73), 0L, 3L);
    Text_frame frame{place(10), turned(50), size(40), 0, 1};
    if ((across != 0 || up != 0) && record_.find(11) != nullptr) {
      const bool is_fitted = across >= aligned && across != middle;
      frame.anchor = is_fitted ? between(place(10), place(11), 0.5) : place(11);
      frame.from_left = across >= aligned ? 0.5 : static_cast<double>(across) / 2;
      frame.from_top = across == middle || up == 2 ? 0.5 : up == 3 ? 0 : 1;
    }
    return add(plain_text(record_.text(1), font()), frame);
  }

  bool read_paragraphs() {
    std::string text;
    for (const Dxf_pair& pair : record_.pairs) {
      if (pair.code == 101) break;  // A copy follows.
      if (pair.code == 3 || pair.code == 1) text += pair.value;
    }
    const std::ldiv_t anchor = std::ldiv(std::clamp(record_.integer(71, 1), 1L, 9L) - 1, 3);
    return add(
        plain_paragraphs(text, font()),
        {place(10), record_.find(11) != nullptr ? way_of(dxf_point(record_, 11)) : turned(50),
         size(40), static_cast<double>(anchor.rem) / 2, static_cast<double>(anchor.quot) / 2});
  }

  // A variable of the dimension style, which the entity may override.
  const Dxf_pair* setting(int code) const {
    for (std::size_t i = 0; i + 1 < record_.pairs.size(); ++i) {
      if (record_.pairs[i].code != 1070) continue;
      if (record_.pairs[i++].integer() == code) return &record_.pairs[i];
    }
    const auto style = where_.styles.of_dimensions.find(dxf_name(record_.text(3)));
    return style == where_.styles.of_dimensions.end() ? nullptr : style->second->find(code);
  }
  double setting(int code, double usual) const {
    const Dxf_pair* const pair = setting(code);
    return pair != nullptr && pair->number() != 0 ? nearest_double(pair->number()) : usual;
  }
  double text_height() const {
    return std::abs(setting(140, usual_text_height) * setting(40, 1)) * stretch_;
  }

  // Of the sector between two lines that holds the arc.
  static double degrees_between(const Place& vertex, const std::array<Place, 2>& legs,
                                const Place& on_arc) {
    const bool is_between = wedge(legs[0], on_arc - vertex) * wedge(on_arc - vertex, legs[1]) >= 0;
    const double angle = angle_between(legs[0], legs[1]) * 180 / half_turn;
    return is_between ? angle : 180 - angle;
  }

  std::optional<Given_dimension> shape_of_dimension() const {
    constexpr long is_along_x = 64;
    using Kind = Dimension_kind;
    switch (record_.type == "DIMENSION" ? record_.integer(70) % 8 : 4) {
      case 0:
        return {{Kind::linear, {place(13), place(14)}, turned(50), place(10), {}}};
      case 1:
        return {{Kind::linear, {place(13), place(14)}, unit(place(14) - place(13)), place(10), {}}};
      case 2: {
        const std::array legs{place(14) - place(13), place(10) - place(15)};
        const Place vertex =
            place(13) + legs[0] * (wedge(place(15) - place(13), legs[1]) / wedge(legs[0], legs[1]));
        return {{Kind::angular,
                 {place(14), place(10)},
                 {},
                 place(16),
                 {},
                 degrees_between(vertex, legs, place(16))}};
      }
      case 3:
        return {
            {Kind::diameter, {place(10), place(15)}, unit(place(15) - place(10)), place(15), {}}};
      case 4:
        return {{Kind::radius, {place(10), place(15)}, unit(place(15) - place(10)), place(15), {}}};
      case 5:
        return {{Kind::angular,
                 {place(13), place(14)},
                 {},
                 place(10),
                 {},
                 angle_between(place(13) - place(15), place(14) - place(15)) * 180 / half_turn}};
      case 6:
        return {{Kind::ordinate,
                 {place(10), place(13)},
                 way_of(record_.has_flag(is_along_x) ? Triple{{1, 0, 0}} : Triple{{0, 1, 0}}),
                 place(14),
                 {}}};
      default:
        return std::nullopt;
    }
  }

  // `<>` stands for what is measured. A negative factor is only for a layout.
  std::string text_of(const Given_dimension& own, double measured) const {
    const double factor = setting(144, 1);
    const bool is_angle = own.kind == Dimension_kind::angular;
    const double value =
        measured * (is_angle || (factor < 0 && !where_.is_in_layout) ? 1 : std::abs(factor));
    const auto put = [](std::string text, const std::string& number) {
      const std::size_t at = text.find("<>");
      return at == std::string::npos ? text : text.replace(at, 2, number);
    };
    std::string number = value > 0 ? to_decimal(rounded(value, value * margin::circle)) : "0";
    const std::string written = plain_paragraphs(record_.text(1), "");
    if (const Dxf_pair* const pattern = setting(3); pattern != nullptr && !is_angle) {
      const bool has_place = pattern->value.find("<>") != std::string::npos;
      number = put(plain_paragraphs((has_place ? "" : "<>") + pattern->value, ""), number);
    }
    const bool is_bare = number[0] <= '9' && number[0] >= '0' &&
                         written.find("Ø<>") == std::string::npos &&
                         written.find("R<>") == std::string::npos;
    if (is_bare && own.kind == Dimension_kind::diameter) number.insert(0, "Ø");
    if (is_bare && own.kind == Dimension_kind::radius) number.insert(0, "R");
    return put(written.empty() ? "<>" : written, is_angle ? number + "°" : number);
  }

  bool read_dimension() {
    std::optional<Given_dimension> own = shape_of_dimension();
    if (!own) return false;
    const double measured = own->kind == Dimension_kind::angular
                                ? own->degrees
                                : std::abs(dot(own->ends[1] - own->ends[0], own->way)) / stretch_;
    if (!std::isfinite(measured)) return false;
    const std::string text = text_of(*own, measured);
    const std::vector<Label> labels = labels_of(
        text,
        {record_.find(11) != nullptr ? place(11) : own->line,
         own->kind == Dimension_kind::linear ? own->way : xy(1, 0), text_height(), 0.5, 0.5},
        order_);
    if (labels.empty()) return true;
    own->label = labels[0];
    own->label.text = text;
    page_.dimensions.push_back(std::move(*own));
    return true;
  }

  // From its tip.
  void add_leader(const Places& places, double size) {
    if (places.size() < 2 || !(length(places[0] - places[1]) > 0)) return;
    if (page_.styles.empty()) page_.styles.push_back({Pen::annotation});
    page_.traces.push_back({places, 0, order_});
    page_.arrowheads.push_back({places[0], unit(places[0] - places[1]), size});
  }

  bool read_leader() {
    add_leader(places_of(10), text_height());
    return true;
  }

  // Its parts are in braces, and the meaning of a code depends on those.
  bool read_multileader() {
    std::string part, text;
    Text_frame frame{{}, xy(1, 0), usual_text_height * stretch_, 0, 0};
    Place knee{}, landing{};
    double landing_length = 0;
    Places line;
    for (std::size_t i = 0; i < record_.pairs.size() && record_.pairs[i].code != 301; ++i) {
      const Dxf_pair& pair = record_.pairs[i];
      const auto is = [&](const char* where, int code) {
        return part == where && pair.code == code;
      };
      if (pair.code >= 300 && pair.code <= 304 && !pair.value.empty() && pair.value.back() == '{') {
        part = pair.value;
      } else if (is("LEADER_LINE{", 305)) {
        line.insert(line.end(), {knee, knee + landing * landing_length});
        add_leader(std::exchange(line, {}), frame.height);
        part = "LEADER{";
      }
      if (is("CONTEXT_DATA{", 304)) text = pair.value;
      if (is("CONTEXT_DATA{", 41)) frame.height = nearest_double(pair.number()) * stretch_;
      if (is("CONTEXT_DATA{", 12)) frame.anchor = placed(point_at(i));
      if (is("CONTEXT_DATA{", 13)) frame.way = way_of(point_at(i));
      if (is("CONTEXT_DATA{", 171))
        frame.from_left = static_cast<double>((pair.integer() - 1) % 3) / 2;
      if (is("LEADER{", 10)) knee = placed(point_at(i));
      if (is("LEADER{", 11)) landing = way_of(point_at(i));
      if (is("LEADER{", 40)) landing_length = nearest_double(pair.number()) * stretch_;
      if (is("LEADER_LINE{", 10)) line.push_back(placed(point_at(i)));
    }
    return add(plain_paragraphs(text, ""), frame);
  }

  // Its corners are in pixels, from the middle of the upper left one.
  bool read_wipeout() {
    Places corners;
    for (std::size_t i = 0; i < record_.pairs.size(); ++i) {
      if (record_.pairs[i].code == 14) corners.push_back(approximate(point_at(i)));
    }
    if (corners.size() < 2) corners = {xy(-0.5, -0.5), xy(0.5, 0.5)};
    if (corners.size() == 2) corners = corners_of(box_of(corners));
    const Place right = placed(dxf_point(record_, 11)) - placed({});
    const Place up = placed(dxf_point(record_, 12)) - placed({});
    const double rows = nearest_double(record_.number(23, 1));
    for (Place& corner : corners)
      corner = place(10) + right * (corner.at[0] + 0.5) + up * (rows - 0.5 - corner.at[1]);
    page_.masks.push_back({{{std::move(corners)}, Polygon_set::Rule::even_odd}, order_});
    return true;
  }

  const Dxf_record& record_;
  const Dxf_place& where_;
  Page& page_;
  Paint_order order_;
  double stretch_;
};

}  // namespace

bool add_annotation(const Dxf_record& record, const Dxf_place& where, Content& content) {
  try {
    return Annotation_reader(record, where, content).run();
  } catch (const Format_error&) {
    return false;  // It is listed as ignored, and the lines can do without it.
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
