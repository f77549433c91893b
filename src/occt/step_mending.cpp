// SPDX-License-Identifier: GPL-3.0-or-later
#include "occt/step_mending.h"

#include <algorithm>
#include <set>
#include <stdexcept>

namespace fleshout::occt {
namespace {

using Id = Step_text::Id;
using Ids = Step_text::Ids;
using Entity = Step_text::Entity;

template <class Test>
Ids all_that(const Step_text& file, Test test) {
  Ids ids;
  for (const auto& [id, entity] : file.entities()) {
    if (test(entity)) ids.push_back(id);
  }
  return ids;
}

bool is_shape(const Entity& entity) {
  return entity.ends_in("SHAPE_REPRESENTATION") && entity.list_begin != 0;
}

bool is_set(const Entity& entity) {
  return entity.is("GEOMETRIC_CURVE_SET") || entity.is("GEOMETRIC_SET");
}

bool is_bounded_curve(const Entity& entity) {
  return entity.is("CIRCLE") || entity.is("ELLIPSE") || entity.is("POLYLINE") ||
         entity.is("OFFSET_CURVE_3D") || entity.is("CURVE_REPLICA") ||
         entity.mentions("B_SPLINE_CURVE") ||
         (entity.ends_in("_CURVE") && !entity.is("EDGE_CURVE") && !entity.mentions("ANNOTATION"));
}

bool is_tessellated(const Entity& entity) {
  return entity.is("TESSELLATED_SOLID") || entity.is("TESSELLATED_SHELL") ||
         entity.is("TESSELLATED_WIRE") || entity.mentions("TRIANGULATED");
}

[[noreturn]] void refuse(const Step_text& file, Id id, const std::string& reason) {
  throw std::runtime_error("entity " + std::to_string(id) + " is a " + file[id].kinds.at(0) +
                           reason);
}

// Takes them out of the shapes and sets that list them.
std::size_t unlist(Step_text& file, const std::set<Id>& unwanted) {
  std::size_t count = 0;
  for (const Id id : all_that(file, [](const Entity& e) { return is_shape(e) || is_set(e); })) {
    Ids items = file[id].items();
    const auto end = std::remove_if(items.begin(), items.end(), [&](Id item) {
      return unwanted.count(item) != 0 || unwanted.count(id) != 0;
    });
    if (end == items.end()) continue;
    count += static_cast<std::size_t>(items.end() - end);
    items.erase(end, items.end());
    // A list must not be empty, and a point adds no edge.
    if (items.empty()) items.push_back(file.add("CARTESIAN_POINT('',(0.,0.,0.))"));
    file.set_items(id, items);
  }
  return count;
}

std::size_t remove_invisible(Step_text& file) {
  std::set<Id> invisible;
  for (Ids open = all_that(file, [](const Entity& e) { return e.is("INVISIBILITY"); });
       !open.empty();) {
    const Id id = open.back();
    open.pop_back();
    const Entity& entity = file[id];
    if (!invisible.insert(id).second) continue;
    if (entity.is("INVISIBILITY") || entity.is("PRESENTATION_LAYER_ASSIGNMENT")) {
      open.insert(open.end(), entity.references.begin(), entity.references.end());
    } else if (const std::size_t styles = entity.items().size();
               entity.ends_in("STYLED_ITEM") && !entity.mentions("CONTEXT_DEPENDENT") &&
               styles < entity.references.size()) {
      open.push_back(entity.references[styles]);
    }
  }
  return unlist(file, invisible);
}

// Faults in them would stop the reading. Those that a shape refers to stay.
void remove_styles(Step_text& file) {
  const auto is_style = [](const Entity& e) {
    return e.mentions("STYLE") || e.mentions("COLOUR") || e.mentions("_PRESENTATION") ||
           e.is("INVISIBILITY") || e.is("PRESENTATION_LAYER_ASSIGNMENT") ||
           e.mentions("DRAUGHTING_PRE_DEFINED");
  };
  std::set<Id> kept;
  for (Ids open = all_that(file, [&](const Entity& e) { return !is_style(e); }); !open.empty();) {
    const Entity& entity = file[open.back()];
    open.pop_back();
    for (const Id id : entity.references) {
      if (is_style(file[id]) && kept.insert(id).second) open.push_back(id);
    }
  }
  for (const Id id : all_that(file, is_style)) {
    if (kept.count(id) == 0) file.remove(id);
  }
}

// Shapes that are linked, directly or not, stand for the same part.
std::map<Id, std::set<Id>> alternatives_in(const Step_text& file) {
  std::map<Id, std::set<Id>> links;
  for (const auto& [id, entity] : file.entities()) {
    if (entity.kinds.size() != 1 || entity.references.size() != 2 ||
        !(entity.is("SHAPE_DEFINITION_REPRESENTATION") ||
          entity.ends_in("REPRESENTATION_RELATIONSHIP")))
      continue;
    links[entity.references[0]].insert(entity.references[1]);
    links[entity.references[1]].insert(entity.references[0]);
  }
  return links;
}

bool has_exact_twin(const Step_text& file, const std::map<Id, std::set<Id>>& links, Id shape) {
  std::set<Id> seen{shape};
  for (Ids open{shape}; !open.empty();) {
    const Id id = open.back();
    open.pop_back();
    for (const Id item : file[id].items()) {
      const Entity& entity = file[item];
      if (id != shape && (entity.mentions("BREP") || entity.ends_in("SURFACE_MODEL"))) return true;
    }
    if (links.count(id) == 0) continue;
    for (const Id other : links.at(id)) {
      if (seen.insert(other).second) open.push_back(other);
    }
  }
  return false;
}

// Such an item can be left out only if its part is also given with exact faces.
std::size_t remove_unreadable_items(Step_text& file) {
  const std::map<Id, std::set<Id>> links = alternatives_in(file);
  std::set<Id> copies;
  for (const Id shape : all_that(file, is_shape)) {
    for (const Id item : file[shape].items()) {
      const Entity& entity = file[item];
      const bool has_link =
          std::any_of(entity.references.begin(), entity.references.end(), [&](Id id) {
            return file[id].mentions("BREP") || file[id].is("CLOSED_SHELL") ||
                   file[id].is("OPEN_SHELL");
          });
      if (!is_tessellated(entity) && !entity.ends_in("_SOLID") && !entity.is("SOLID_REPLICA"))
        continue;
      if (!(is_tessellated(entity) && has_link) && !has_exact_twin(file, links, shape))
        refuse(file, item,
               is_tessellated(entity)
                   ? ", which cannot be read; export that part as STL, or with exact faces"
                   : ", which cannot be read; export that part with its faces");
      copies.insert(item);
    }
  }
  return unlist(file, copies);
}

void refuse_other_files(const Step_text& file) {
  for (const Id id : all_that(file, [](const Entity& e) { return e.is("DOCUMENT_FILE"); })) {
    for (const char* end : {".stp'", ".STP'", ".step'", ".STEP'"}) {
      if (file[id].text.find(end) != std::string::npos)
        refuse(file, id, " that has a part in another file; export the assembly as one file");
    }
  }
}

// Open CASCADE reads curves only in sets, and wire frames only of edges.
void restate_wire_frames(Step_text& file) {
  for (const Id id : all_that(file, is_shape)) {
    Ids items = file[id].items();
    const auto curves = std::stable_partition(
        items.begin(), items.end(), [&](Id item) { return !is_bounded_curve(file[item]); });
    if (curves != items.end()) {
      *curves =
          file.add("GEOMETRIC_CURVE_SET(''," + Step_text::list_of({curves, items.end()}) + ")");
      file.set_items(id, {items.begin(), curves + 1});
    }
    if (const Entity& shape = file[id];
        shape.is("SHELL_BASED_WIREFRAME_SHAPE_REPRESENTATION") && shape.kinds.size() == 1)
      file.replace(id, "SHAPE_REPRESENTATION" + shape.text.substr(shape.kinds[0].size()));
  }
  for (const Id model :
       all_that(file, [](const Entity& e) { return e.is("SHELL_BASED_WIREFRAME_MODEL"); })) {
    std::set<Id> edges;
    for (const Id shell : file[model].items()) {
      for (const Id loop : file[shell].items()) {
        for (const Id dart : file[loop].items())
          edges.insert(file[dart].references.begin(), file[dart].references.end());
      }
    }
    const Id set =
        file.add("CONNECTED_EDGE_SET(''," + Step_text::list_of({edges.begin(), edges.end()}) + ")");
    file.replace(model, "EDGE_BASED_WIREFRAME_MODEL(''," + Step_text::list_of({set}) + ")");
  }
  for (const Id id :
       all_that(file, [](const Entity& e) { return e.is("WIRE_SHELL") || e.is("VERTEX_SHELL"); }))
    file.remove(id);
}

// It reads only the shapes of products.
void add_products(Step_text& file) {
  if (!all_that(file, [](const Entity& e) {
         return e.is("SHAPE_DEFINITION_REPRESENTATION");
       }).empty())
    return;
  std::set<Id> mapped;
  for (const Id id : all_that(file, [](const Entity& e) { return e.is("REPRESENTATION_MAP"); }))
    mapped.insert(file[id].references.begin(), file[id].references.end());
  const auto add = [&](const std::string& text) { return "#" + std::to_string(file.add(text)); };
  for (const Id shape : all_that(file, is_shape)) {
    if (mapped.count(shape) != 0) continue;
    const std::string field = add("APPLICATION_CONTEXT('')");
    const std::string product =
        add("PRODUCT('','','',(" + add("PRODUCT_CONTEXT(''," + field + ",'')") + "))");
    const std::string version = add("PRODUCT_DEFINITION_FORMATION('',''," + product + ")");
    const std::string stage = add("PRODUCT_DEFINITION_CONTEXT(''," + field + ",'design')");
    const std::string definition =
        add(std::string("PRODUCT_DEFINITION('','',").append(version + ",").append(stage + ")"));
    add("SHAPE_DEFINITION_REPRESENTATION(" +
        add("PRODUCT_DEFINITION_SHAPE('',''," + definition + ")") + ",#" + std::to_string(shape) +
        ")");
  }
}

}  // namespace

std::vector<std::string> mend_step(Step_text& file) {
  refuse_other_files(file);
  std::vector<std::string> ignored(remove_invisible(file), "invisible items");
  remove_styles(file);
  ignored.resize(ignored.size() + remove_unreadable_items(file),
                 "other forms of parts that have exact faces");
  restate_wire_frames(file);
  add_products(file);
  return ignored;
}

}  // namespace fleshout::occt
