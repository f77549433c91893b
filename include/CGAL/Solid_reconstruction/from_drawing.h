// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// The part that an engineering drawing shows, and whether a solid is that part.
#pragma once

#include <CGAL/Solid_reconstruction/Account.h>
#include <CGAL/Solid_reconstruction/IO.h>
#include <CGAL/Solid_reconstruction/Options.h>
#include <CGAL/Solid_reconstruction/Solutions.h>

#include <memory>

namespace CGAL::Solid_reconstruction {

namespace internal {
struct Given_drawing;
}

/// \addtogroup PkgSolidReconstructionReconstruction
/// @{

/// All that a drawing holds: its views, dimensions and notes. It is immutable and cheap to copy.
class Drawing {
public:
  /// Its items, with the views as they are likeliest meant.
  Sheet_reading reading() const;
  /// That of its solids, if it tells.
  std::optional<Unit> unit() const;
  /// On its scale, and on what was left out of the file.
  const std::vector<Diagnostic>& notes() const;
  /// Whether it is a print, or has more than the lines of the part.
  bool is_annotated() const;

  /// \cond
  explicit Drawing(std::shared_ptr<const internal::Given_drawing> given)
      : given_(std::move(given)) {}
  const std::shared_ptr<const internal::Given_drawing>& given() const { return given_; }
  /// \endcond

private:
  std::shared_ptr<const internal::Given_drawing> given_;
};

/// Reads PDF, DXF, DWG or SVG. \throws File_error
/// \param path the file
/// \param options what the sheet leaves open, or says wrongly
Drawing read_drawing(const std::filesystem::path& path, const Sheet_options& options = {});

/// Its lines alone, as `read_views()` gives them. \throws File_error if its views cannot be found.
/// \param drawing the input
/// \param options its `tolerance`, `on_layout` and `go_on` apply
Views_file views_of(const Drawing& drawing, const Sheet_options& options = {});

/// Finds the part, and compares it with the drawing. `Solutions::account()` has the verdict. A
/// solid that differs from the drawing is given only under `Options::repair`. If the views cannot
/// be found, the status is `Status::invalid`.
///
/// \param drawing the input
/// \param options how much work to spend. Conventions are read whatever `strict` says.
Solutions from_drawing(const Drawing& drawing, const Options& options = {});

/// Whether the solid is the part on the drawing. It may be moved and turned in any way, but not
/// mirrored, and must have the unit of the drawing.
///
/// \param drawing the input
/// \param solid the supposed answer
Account check(const Drawing& drawing, const Solid& solid);

/// @}

}  // namespace CGAL::Solid_reconstruction
