// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "io/Clip.h"
#include "io/dxf/dxf_records.h"

#include <map>

namespace CGAL::Solid_reconstruction::internal {

// The boundaries to which inserted blocks are clipped. They are among the objects of a drawing, two
// dictionaries away from their INSERT.
class Dxf_filters {
public:
  explicit Dxf_filters(const std::vector<Dxf_record>& records);

  // Null if it has none that is switched on.
  const Dxf_record* filter_of(const Dxf_record& insert) const;

private:
  const Dxf_record* entry(const std::string& dictionary, std::string_view name) const;

  std::map<std::string, const Dxf_record*> by_handle_;
};

// `block` takes the coordinates of the block to those of the drawing. Throws `Format_error`.
std::shared_ptr<const Clip> clip_of(const Dxf_record& filter, const Placement& block,
                                    std::shared_ptr<const Clip> outer);

}  // namespace CGAL::Solid_reconstruction::internal
