// SPDX-License-Identifier: GPL-3.0-or-later
// AutoCAD's DXF: the edges that model space shows, with its blocks expanded.

#include "io/dxf/Dxf_writer.h"
#include "io/dxf/dxf_entities.h"
#include "io/files.h"
#include "io/formats.h"
#include "io/limits.h"
#include "io/text/numbers.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace CGAL::Solid_reconstruction::internal {
namespace {

// Placing a block takes about as long as placing this many vertices.
constexpr std::size_t cost_of_a_copy = 5;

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
};

// What an entity takes from the insertion of its block.
struct Setting {
  std::optional<Placement> placement;
  std::string layer = "0";
  Pen pen = Pen::continuous;
};

std::optional<Unit> unit_of(long code) {
  const auto index = static_cast<std::size_t>(code);
  return index < dxf_units.size() ? dxf_units[index] : std::nullopt;
}

class Dxf_reader {
public:
  Dxf_reader(std::string bytes, const std::vector<std::string>& layers)
      : records_(read_dxf_records(std::move(bytes))) {
    for (const std::string& layer : layers) wanted_.insert(dxf_name(layer));
  }

  Content read() && {
    read_sections();
    check_wanted_layers();
    measure(model_, 0);
    expand(model_, {});
    for (const auto& [name, block] : blocks_) {
      if (name.compare(0, 12, "*paper_space") == 0)
        content_.ignore("entities in paper space", block.entities.size());
    }
    return std::move(content_);
  }

private:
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
                                             dxf_name(record.text(6))};
      } else if (record.type == "LTYPE") {
        read_line_type(record);
      } else if (block != nullptr) {
        block->entities.push_back(read_dxf_entity(next, end));
        layers_.try_emplace(block->entities.back().layer);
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

  void check_wanted_layers() const {
    for (const std::string& name : wanted_) {
      if (layers_.count(name) != 0) continue;
      std::string known;
      for (const auto& layer : layers_) {
        if (known.size() < 400) known += (known.empty() ? "" : ", ") + quote(layer.first);
      }
      throw Format_error("it has no layer " + quote(name) + "; it has " + known);
    }
  }

  // Finds how much a block expands to before any of it is, so that a file past a limit costs
  // nothing.
  void measure(Dxf_block& block, std::size_t depth) {
    block.is_being_measured = true;
    std::size_t size = cost_of_a_copy;
    for (const Dxf_entity& entity : block.entities) {
      size += 1 + entity.points.size() + entity.polygons.size();
      for (const Curve& curve : entity.curves) {
        const Spline* const spline = std::get_if<Spline>(&curve.shape);
        size += cost_of_a_copy * (spline != nullptr ? spline->knots.size() : 2);
      }
      for (const Dxf_entity::Insertion& insertion : entity.insertion) {
        const auto found = blocks_.find(insertion.block);
        if (found == blocks_.end())
          entity.record->fail("is of the block " + quote(insertion.block) +
                              ", which is not defined");
        Dxf_block& inner = found->second;
        if (inner.is_being_measured)
          entity.record->fail("puts the block " + quote(insertion.block) + " within itself");
        if (!inner.size && depth < limits::block_depth) measure(inner, depth + 1);
        block.depth = std::max(block.depth, inner.depth + 1);
        if (depth + block.depth > limits::block_depth)
          entity.record->fail("nests blocks deeper than the limit of " +
                              std::to_string(limits::block_depth));
        size += std::min(insertion.rows * insertion.columns, limits::expansion) * *inner.size;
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
    if (entity.record->integer(67) == 1) return "entities in paper space";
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
      add(entity, setting.placement);
      const Pen pen = pen_of(entity, layer, setting.pen);
      content_.set_style({pen, role_named(layer).value_or(Line_role::edge)});
      for (const Dxf_entity::Insertion& insertion : entity.insertion) {
        const Dxf_block& inner = blocks_.at(insertion.block);
        if (inner.is_external) content_.ignore("external references (bind those first)");
        const Placement outer = setting.placement.value_or(Placement());
        Placement copy = outer.after(insertion.placement);
        const Triple first = copy.origin - copy.direction(inner.base);
        const Triple column_step = outer.direction(insertion.column_step);
        const Triple row_step = outer.direction(insertion.row_step);
        for (std::size_t i = 0; i < insertion.rows * insertion.columns; ++i) {
          copy.origin = first + column_step * Rational(i % insertion.columns) +
                        row_step * Rational(i / insertion.columns);
          // The blocks of dimensions have such names.
          expand(inner,
                 {copy, layer, insertion.block.compare(0, 2, "*d") == 0 ? Pen::annotation : pen});
        }
      }
    }
  }

  void add(const Dxf_entity& entity, const std::optional<Placement>& placement) {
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
    for (const auto& [from, to] : entity.edges)
      content_.add_edge(first + from, first + to, entity.record->line);
    try {
      for (const Curve& curve : entity.curves)
        content_.add_curve(placement ? (*placement)(curve) : curve);
    } catch (const std::invalid_argument& error) {
      entity.record->fail(error.what());
    }
    for (Content::Polygon polygon : entity.polygons) {
      for (std::size_t& corner : polygon.corners) corner += first;
      content_.add_polygon(std::move(polygon.corners), polygon.origin, polygon.invisible_sides);
    }
  }

  std::vector<Dxf_record> records_;
  std::set<std::string> wanted_;
  std::map<std::string, Layer> layers_;
  std::map<std::string, Pen> line_types_;  // Those with gaps.
  std::map<std::string, Dxf_block> blocks_;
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
