// SPDX-License-Identifier: GPL-3.0-or-later
// AutoCAD's DXF: the edges that model space shows, with its blocks expanded.

#include "fitting/conversions.h"
#include "io/dxf/Dxf_filters.h"
#include "io/dxf/Dxf_writer.h"
#include "io/dxf/dxf_annotation.h"
#include "io/dxf/dxf_entities.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/limits.h"
#include "io/page/pages.h"
#include "io/text/numbers.h"
#include "support/Diagnostic_kind.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Placing a block takes about as long as placing this many vertices.
constexpr std::size_t cost_of_a_copy = 5;

constexpr std::string_view paper_space = "*paper_space";

struct Dxf_block {
  Triple base;
  bool is_external = false;
  std::vector<Dxf_entity> entities;

  // What expanding it gives, once that is known.
  std::optional<std::size_t> size;
  std::size_t depth = 0;
  bool is_being_measured = false;
};

struct Layer {
  bool is_frozen = false;
  bool is_off = false;
  std::string line_type = "continuous";
  long weight = -1;
};

// What an entity takes from the insertion of its block.
struct Setting {
  std::optional<Placement> placement;
  std::string layer = "0";
  Pen pen = Pen::continuous;
  std::shared_ptr<const Clip> clip;
};

std::optional<Unit> unit_of(long code) {
  const auto index = static_cast<std::size_t>(code);
  return index < dxf_units.size() ? dxf_units[index] : std::nullopt;
}

class Dxf_reader {
public:
  Dxf_reader(std::string bytes, const std::vector<std::string>& layers)
      : records_(read_dxf_records(std::move(bytes))), filters_(records_) {
    for (const std::string& layer : layers) wanted_.insert(dxf_name(layer));
  }

  Content read() && {
    read_sections();
    std::set<std::string> known;
    for (const auto& layer : layers_) known.insert(layer.first);
    check_layers(wanted_, known);
    measure(model_, 0);
    expand(model_, {});
    for (auto& [name, block] : blocks_) {
      if (name.compare(0, paper_space.size(), paper_space) == 0) read_layout(block);
    }
    return std::move(content_);
  }

private:
  bool has_lines() const {
    return !content_.wire_frame.edges.empty() || !content_.wire_frame.curves.empty() ||
           !content_.polygons.empty();
  }

  // A layout mostly has a border and windows on model space. If that is empty, it has the drawing.
  void read_layout(Dxf_block& layout) {
    measure(layout, 0);
    is_in_layout_ = true;
    if (has_lines()) return read_notes(layout);
    expand(layout, {});
    if (has_lines())
      content_.notes.push_back(diagnostic_of(
          Diagnostic_kind::ignored, "model space has no lines, so those of paper space are read"));
  }

  void read_notes(const Dxf_block& layout) {
    const std::string kind = "entities in paper space";
    content_.ignore(kind, layout.entities.size());
    content_.on_page.insert(kind);
    std::vector<const Dxf_record*> viewports;
    for (const Dxf_entity& entity : layout.entities) {
      if (entity.record->type == "VIEWPORT") viewports.push_back(entity.record);
    }
    Content own;
    std::swap(own, content_);
    expand(layout, {});
    std::swap(own, content_);
    add_layout(page_of(own), viewports, content_);
  }

  void read_sections() {
    Dxf_block* block = nullptr;
    for (const Dxf_record *next = records_.data(), *end = next + records_.size(); next != end;) {
      const Dxf_record& record = *next;
      if (record.type == "SECTION") {
        block = record.text(2) == "ENTITIES" ? &model_ : nullptr;
        if (record.text(2) == "HEADER") read_header(record);
      } else if (record.type == "BLOCK") {
        block = &blocks_[dxf_name(record.text(2))];
        block->base = dxf_point(record, 10);
        block->is_external = record.has_flag(4);
      } else if (record.type == "ENDBLK" || record.type == "ENDSEC") {
        block = nullptr;
      } else if (record.type == "LAYER") {
        layers_[dxf_name(record.text(2))] = {record.has_flag(1), record.integer(62) < 0,
                                             dxf_name(record.text(6)), record.integer(370, -1)};
      } else if (record.type == "DIMSTYLE") {
        styles_.of_dimensions[dxf_name(record.text(2))] = &record;
      } else if (record.type == "STYLE") {
        styles_.of_text[dxf_name(record.text(2))] = &record;
      } else if (record.type == "LTYPE") {
        read_line_type(record);
      } else if (block != nullptr) {
        Dxf_block& owner = block == &model_ && record.integer(67) == 1
                               ? blocks_[std::string(paper_space)]
                               : *block;
        layers_.try_emplace(owner.entities.emplace_back(read_dxf_entity(next, end)).layer);
        continue;
      }
      ++next;
    }
  }

  void read_header(const Dxf_record& header) {
    for (std::size_t i = 1; i < header.pairs.size(); ++i) {
      if (header.pairs[i - 1].value != "$INSUNITS") continue;
      const long code = header.pairs[i].integer();
      content_.unit = unit_of(code);
      if (code != 0 && !content_.unit) content_.ignore("the unit number " + std::to_string(code));
    }
  }

  void read_line_type(const Dxf_record& record) {
    std::vector<Rational> dashes;
    bool has_gaps = false;
    for (const Dxf_pair& pair : record.pairs) {
      if (pair.code != 49) continue;
      has_gaps = has_gaps || pair.number() < 0;
      if (pair.number() >= 0) dashes.push_back(pair.number());
    }
    if (has_gaps && dashes.empty()) dashes.emplace_back(1);  // Some programs write only the gap.
    if (has_gaps) line_types_[dxf_name(record.text(2))] = internal::pen_of(dashes);
  }

  // From the pattern of its line type, else from the name of that or of its layer.
  Pen pen_of(const Dxf_entity& entity, const std::string& layer, Pen outer) const {
    const std::optional<Pen> by_layer = pen_named(layer);
    if (outer == Pen::annotation || (by_layer == Pen::annotation && wanted_.empty()))
      return Pen::annotation;
    std::string name = dxf_name(entity.record->text(6, "bylayer"));
    if (name == "byblock") return outer;
    if (name == "bylayer" && layers_.count(layer) != 0) name = layers_.at(layer).line_type;
    if (line_types_.count(name) != 0) return line_types_.at(name);
    return pen_named(name).value_or(
        by_layer == Pen::annotation ? Pen::continuous : by_layer.value_or(Pen::continuous));
  }

  // Weights are in hundredths of a millimetre. A negative one is that of the layer, or the usual.
  double width_of(const Dxf_record& record, const std::string& layer) const {
    constexpr long usual = 25;
    long weight = record.integer(370, -1);
    if (weight < 0 && layers_.count(layer) != 0) weight = layers_.at(layer).weight;
    return static_cast<double>(weight < 0 ? usual : weight) / 100;
  }

  // Finds how much a block expands to before any of it is, so that a file past a limit costs
  // nothing.
  void measure(Dxf_block& block, std::size_t depth) {
    block.is_being_measured = true;
    std::size_t size = cost_of_a_copy;
    for (const Dxf_entity& entity : block.entities) {
      size += 1 + entity.points.size() + entity.polygons.size();
      for (const std::vector<Triple>& loop : entity.hatched) size += loop.size();
      for (const Curve& curve : entity.curves) {
        const Spline* const spline = std::get_if<Spline>(&curve.shape);
        size += cost_of_a_copy * (spline != nullptr ? spline->knots.size() : 2);
      }
      for (const Dxf_entity::Insertion& insertion : entity.insertion) {
        const auto found = blocks_.find(insertion.block);
        if (found == blocks_.end()) continue;
        Dxf_block& inner = found->second;
        if (inner.is_being_measured)
          entity.record->fail("puts the block " + quote(insertion.block) + " within itself");
        if (!inner.size && depth < limits::block_depth) measure(inner, depth + 1);
        block.depth = std::max(block.depth, inner.depth + 1);
        if (depth + block.depth > limits::block_depth)
          entity.record->fail("nests blocks deeper than the limit of " +
                              std::to_string(limits::block_depth));
        const Dxf_record* const filter = filters_.filter_of(*entity.record);
        const std::size_t cuts =
            filter != nullptr ? filter->pairs.size() / 2 / limits::clip_sides_in_an_element : 0;
        size +=
            std::min(std::min(insertion.rows * insertion.columns, limits::expansion) * (1 + cuts),
                     limits::expansion) *
            *inner.size;
      }
      if (size > limits::expansion)
        entity.record->fail("expands the drawing beyond the limit of " +
                            std::to_string(limits::expansion) + " entities and vertices");
    }
    block.size = size;
    block.is_being_measured = false;
  }

  // Empty if the entity is shown. A layer that is asked for is shown even if it is frozen.
  std::string reason_to_hide(const Dxf_entity& entity, const std::string& name) const {
    if (entity.record->integer(60) == 1) return "invisible entities";
    // Only freezing its layer hides all of an inserted block.
    const bool is_insertion = !entity.insertion.empty();
    if (!wanted_.empty())
      return is_insertion || wanted_.count(name) != 0 ? "" : "entities on the layer " + quote(name);
    const auto layer = layers_.find(name);
    if (layer == layers_.end()) return "";
    if (layer->second.is_frozen) return "entities on frozen layers";
    return layer->second.is_off && !is_insertion ? "entities on layers that are off" : "";
  }

  // What is on layer 0 in a block takes the layer of its insertion.
  void expand(const Dxf_block& block, const Setting& setting) {
    for (const Dxf_entity& entity : block.entities) {
      const std::string& layer = entity.layer == "0" ? setting.layer : entity.layer;
      if (const std::string reason = reason_to_hide(entity, layer); !reason.empty()) {
        content_.ignore(reason);
        continue;
      }
      add(entity, setting);
      const Pen pen = pen_of(entity, layer, setting.pen);
      content_.set_style({pen, role_named(layer).value_or(Line_role::edge),
                          width_of(*entity.record, layer), 0, std::hash<std::string>()(layer)});
      if (entity.left_out.second > 0) annotate(entity, setting);
      for (const Dxf_entity::Insertion& insertion : entity.insertion)
        insert(insertion, *entity.record, {setting.placement, layer, pen, setting.clip});
    }
  }

  void annotate(const Dxf_entity& entity, const Setting& setting) {
    const Placement placement = setting.placement.value_or(Placement());
    const Dxf_place where{placement, styles_, is_in_layout_};
    bool is_read = add_annotation(*entity.record, where, content_) || !entity.hatched.empty();
    for (const Dxf_record& attribute : entity.attributes)
      is_read = add_annotation(attribute, where, content_) || is_read;
    if (is_read) content_.on_page.insert(entity.left_out.first);
  }

  void insert(const Dxf_entity::Insertion& insertion, const Dxf_record& record, Setting setting) {
    const auto found = blocks_.find(insertion.block);
    if (found == blocks_.end())
      return content_.ignore("insertions of the block " + quote(insertion.block) +
                             ", which is not defined");
    const Dxf_block& inner = found->second;
    if (inner.is_external) content_.ignore("external references (bind those first)");
    // The blocks of dimensions have such names.
    if (insertion.block.compare(0, 2, "*d") == 0) setting.pen = Pen::annotation;
    const Placement outer = setting.placement.value_or(Placement());
    Placement& copy = setting.placement.emplace(outer.after(insertion.placement));
    const Triple first = copy.origin = copy.origin - copy.direction(inner.base);
    if (const Dxf_record* const filter = filters_.filter_of(record))
      setting.clip = clip_of(*filter, copy, setting.clip);
    const Triple column_step = outer.direction(insertion.column_step);
    const Triple row_step = outer.direction(insertion.row_step);
    for (std::size_t i = 0; i < insertion.rows * insertion.columns; ++i) {
      copy.origin = first + column_step * Rational(i % insertion.columns) +
                    row_step * Rational(i / insertion.columns);
      expand(inner, setting);
    }
  }

  void add(const Dxf_entity& entity, const Setting& setting) {
    const std::optional<Placement>& placement = setting.placement;
    const Clip* const clip = setting.clip.get();
    content_.ignore(entity.left_out.first, entity.left_out.second);
    const std::size_t first = content_.number_of_vertices();
    for (const Triple& local : entity.points) {
      Triple place = placement ? (*placement)(local) : local;
      if (!std::all_of(place.at.begin(), place.at.end(), is_within_limits))
        entity.record->fail("is placed beyond the limit on numbers");
      Point& point = content_.new_vertex();
      point.x.swap(place.at[0]);
      point.y.swap(place.at[1]);
      point.z.swap(place.at[2]);
    }
    try {
      for (const auto& [from, to] : entity.edges) {
        if (clip == nullptr) {
          content_.add_edge(first + from, first + to, entity.record->line);
        } else {
          content_.add_stretch(stretch_between(first + from, first + to), entity.record->line,
                               clip);
        }
      }
      for (const Curve& curve : entity.curves)
        content_.add_curve(placement ? (*placement)(curve) : curve, clip);
    } catch (const std::invalid_argument& error) {
      entity.record->fail(error.what());
    }
    for (const std::vector<Triple>& loop : entity.hatched) {
      std::vector<Point>& corners = content_.hatched.emplace_back();
      for (const Triple& corner : loop)
        corners.push_back(to_point(placement ? (*placement)(corner) : corner));
    }
    for (Content::Polygon polygon : entity.polygons) {
      for (std::size_t& corner : polygon.corners) corner += first;
      if (clip == nullptr || is_shown(polygon.corners, *clip, *entity.record))
        content_.add_polygon(std::move(polygon.corners), polygon.origin, polygon.invisible_sides);
    }
  }

  Stretch stretch_between(std::size_t from, std::size_t to) const {
    return {to_vector(content_.wire_frame.vertices[from]),
            to_vector(content_.wire_frame.vertices[to])};
  }

  bool is_shown(const Cycle& corners, const Clip& clip, const Dxf_record& record) {
    std::size_t whole = 0;
    std::size_t gone = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Stretch side = stretch_between(corners[i], corners[(i + 1) % corners.size()]);
      const std::vector<Stretch> pieces = clip.cut(side);
      if (pieces.empty()) ++gone;
      if (pieces.size() == 1 && is_zero(pieces[0][0] - side[0]) && is_zero(pieces[0][1] - side[1]))
        ++whole;
    }
    if (gone == corners.size()) content_.ignore("faces that are clipped away");
    if (std::max(whole, gone) < corners.size())
      record.fail("has a face that the clip of its block cuts, which cannot be applied");
    return gone == 0;
  }

  std::vector<Dxf_record> records_;
  Dxf_filters filters_;
  std::set<std::string> wanted_;
  std::map<std::string, Layer> layers_;
  std::map<std::string, Pen> line_types_;  // Those with gaps.
  std::map<std::string, Dxf_block> blocks_;
  Dxf_styles styles_;
  bool is_in_layout_ = false;  // Once model space has been read.
  Dxf_block model_;
  Content content_;
};

}  // namespace

Content read_dxf(std::string bytes, const std::vector<std::string>& layers) {
  try {
    return Dxf_reader(std::move(bytes), layers).read();
  } catch (const std::invalid_argument& error) {
    throw Format_error(std::string("something is placed beyond the limit on numbers: ") +
                       error.what());
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
