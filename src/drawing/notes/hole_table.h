// SPDX-License-Identifier: GPL-3.0-or-later
// Tables that give each hole a tag, a position and a note.
#pragma once

#include "drawing/notes/Note.h"
#include "io/page/Page.h"

namespace CGAL::Solid_reconstruction::internal::drawing {

struct Table_row {
  std::string tag;
  std::array<Size, 2> position;
  std::string note;
  std::vector<std::size_t> labels;  // Its tag first.
};

std::vector<Table_row> hole_table_rows(const std::vector<Label>& labels);

}  // namespace CGAL::Solid_reconstruction::internal::drawing
