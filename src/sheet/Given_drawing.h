// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "drawing/Drawing.h"

#include <CGAL/Solid_reconstruction/Views.h>

namespace CGAL::Solid_reconstruction::internal {

// A drawing, with what is known of its file.
struct Given_drawing {
  drawing::Drawing drawing;
  std::string path;

  bool is_one_sheet = true;  // Else there is a file for each view.
  bool is_annotated = false;
  std::vector<Diagnostic> notes = {};
  std::string ignored = {};  // What the file has besides, in words.
};

// The drawing from which some views were taken.
struct Source_of_views {
  std::shared_ptr<const Given_drawing> given;
  const drawing::View_layout* layout;
  std::size_t fingerprint;  // Of the views as they were read.
};

std::size_t fingerprint_of(const Views& views);

// Null if there is none, or the views are no longer those that were read.
const Source_of_views* source_of(const Views& views);

}  // namespace CGAL::Solid_reconstruction::internal
