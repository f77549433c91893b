// SPDX-License-Identifier: GPL-3.0-or-later
// The entities of DXF that are no lines of a part: text, dimensions, leaders, fills and masks.
#pragma once

#include "io/Content.h"
#include "io/Placement.h"
#include "io/dxf/dxf_records.h"

namespace CGAL::Solid_reconstruction::internal {

// Entries of the file's tables, by their names in lower case.
struct Dxf_styles {
  std::map<std::string, const Dxf_record*> of_text, of_dimensions;
};

// Where an entity is drawn.
struct Dxf_place {
  const Placement& placement;
  const Dxf_styles& styles;
  bool is_in_layout;
};

// Adds it to the page of the content, and returns whether it is of such a kind, and well formed.
bool add_annotation(const Dxf_record& record, const Dxf_place& where, Content& content);

// Adds the annotation of a layout where its viewports put it in model space.
void add_layout(Page layout, const std::vector<const Dxf_record*>& viewports, Content& model);

}  // namespace CGAL::Solid_reconstruction::internal
