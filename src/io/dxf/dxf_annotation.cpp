// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/dxf/dxf_annotation.h"

#include "fitting/conversions.h"
#include "io/dxf/dxf_entities.h"
#include "io/files.h"
#include "sheet/annotated/Marks.h"
#include "sheet/annotated/words.h"

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Without the braces and the codes that choose fonts and sizes.
std::string without_codes(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text.substr(i, 7) == "\\U+2205" || text.substr(i, 7) == "\\U+2300") {
      plain += "%%c";
      i += 6;
    } else if (text[i] == '\\' && i + 1 < text.size()) {
      const bool has_value =
          std::string_view("ACcFfHQSTWp").find(text[++i]) != std::string_view::npos;
      if (has_value) i = std::min(text.find(';', i), text.size());
      plain += plain.empty() ? "" : " ";
    } else if (text[i] != '{' && text[i] != '}') {
      plain += text[i];
    }
  }
  return plain;
}

class Annotation_reader {
public:
  Annotation_reader(const Dxf_record& record, const Placement& placement)
      : record_(record), placement_(placement) {}

  Place place(int code) const {
    Place own = approximate(placement_(dxf_point(record_, code)));
    own[Axis::z] = 0;
    return own;
  }

  // The width of a letter is guessed.
  std::optional<annotated::Label> label() const {
    const std::string text = without_codes(record_.text(1));
    const bool is_block = record_.type == "MTEXT";
    const Place way = is_block && record_.find(11) != nullptr
                          ? approximate(placement_.direction(dxf_point(record_, 11)))
                          : turned();
    const double height = nearest_double(record_.number(40)) * length(turned());
    const Place step = unit(way) * (0.7 * height * static_cast<double>(text.size()));
    if (!(length(step) > 0)) return std::nullopt;
    const long anchor = record_.integer(71, 1) - 1;
    const long row = anchor / 3;
    const Place start = !is_block ? place(10)
                                  : place(10) - step * (static_cast<double>(anchor % 3) / 2) -
                                        annotated::left_of(unit(way)) *
                                            (height * (1 - static_cast<double>(row) / 2));
    return length(start + step - start) > 0
               ? std::optional(annotated::Label{text, start, start + step, height})
               : std::nullopt;
  }

  std::optional<annotated::Dimension> dimension(double factor) const {
    const long kind = record_.integer(70) % 8;
    const Place way = unit(kind == 0 ? turned() : place(14) - place(13));
    const auto on_line = [&](int code) {
      return place(10) + way * dot(place(code) - place(10), way);
    };
    const double span = length(on_line(14) - on_line(13));
    for (std::size_t i = 1; i < record_.pairs.size(); ++i) {
      if (record_.pairs[i].code == 1040 && record_.pairs[i - 1].code == 1070 &&
          record_.pairs[i - 1].integer() == 144)
        factor = nearest_double(record_.pairs[i].number());
    }
    // A negative factor is only for paper space.
    const std::optional<annotated::Number> written =
        annotated::number_in(without_codes(record_.text(1)));
    const annotated::Number number =
        written.value_or(annotated::Number{span / length(turned()) * (factor > 0 ? factor : 1), 0});
    if (kind > 1 || !(span > 0) || !(number.value > 0)) return std::nullopt;
    return annotated::Dimension{
        {on_line(13), on_line(14)},
        number.value,
        number.rounding,
        true,
        number.is_diameter || record_.text(1).find("%%c") != std::string::npos};
  }

private:
  Place turned() const {
    return approximate(placement_.direction(rotation(record_.number(50)).columns[0]));
  }

  const Dxf_record& record_;
  const Placement& placement_;
};

}  // namespace

void add_annotation(const Dxf_record& record, const Placement& placement, double factor,
                    annotated::Page& page) {
  const Annotation_reader reader(record, placement);
  try {
    if (record.type == "SOLID")
      page.fills.push_back({reader.place(10), reader.place(11), reader.place(12)});
    if (const auto label =
            record.type == "TEXT" || record.type == "MTEXT" ? reader.label() : std::nullopt)
      page.labels.push_back(*label);
    if (const auto dimension = record.type == "DIMENSION" ? reader.dimension(factor) : std::nullopt)
      page.dimensions.push_back(*dimension);
  } catch (const Format_error&) {
    return;  // It is listed as ignored, and the lines can do without it.
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
