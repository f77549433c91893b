// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// How the strokes of an annotated drawing sheet were taken.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionFiles
/// @{

/// Where a sheet has the view from above: below the front view in first angle, above it in third.
enum class Projection_angle { first, third };

/// For showing a sheet as it was read. Places are in the coordinates of the sheet, with y up.
struct Sheet_reading {
  /// What a stroke was taken for.
  enum class Role : std::uint8_t {
    visible,
    hidden,
    thin,  ///< A line of a thread, or between tangent faces.
    centre_line,
    hatching,
    annotation,  ///< Also the border and the title block.
    other_view,  ///< Part of a figure that is not used, such as a pictorial view or a detail.
    struck_out,
    solid  ///< No stroke of the sheet, but an edge of the solid of an `Account`.
  };

  /// A line or a curve, as a polyline.
  struct Stroke {
    std::vector<std::array<double, 2>> points;
    Role role;
  };

  /// One line of text.
  struct Text {
    /// What it was taken for.
    enum class Role : std::uint8_t {
      other,  ///< It has no bearing on the shape, as most of a title block has none.
      dimension,
      note,
      caption,  ///< It names a view.
      unread    ///< It may bear on the shape, but was not understood.
    };

    std::string text;
    std::array<double, 2> start, end;  ///< Of its base line.
    double height;
    Role role = Role::other;
  };

  /// A figure of the part.
  struct View {
    /// What it was taken for.
    enum class Kind : std::uint8_t {
      unknown,
      orthographic,
      section,
      copy,  ///< It repeats another view.
      detail,
      auxiliary,
      flat_pattern,
      pictorial,
      bitmap
    };

    Kind kind;
    std::string name;                 ///< Such as `top` or `section A-A`.
    std::array<double, 2> low, high;  ///< The corners of its box.
    std::size_t page;
    double scale;    ///< As `Sheet_reading::scale`.
    bool is_broken;  ///< It leaves out a stretch of the part.
    bool is_used;    ///< It is among the `Views`.
  };

  /// A number on a dimension line, or on a leader to a circle.
  struct Dimension {
    /// How it compares with the lines that it is attached to.
    enum class Result : std::uint8_t { agrees, differs, unread };

    std::string text;
    std::string meaning;  ///< In plain words.
    /// In the unit of the solid, or in degrees: by the text, and by the lines.
    std::optional<double> written, measured;
    Result result;
    std::size_t page;
    std::array<double, 2> at;  ///< The middle of its text.
  };

  /// Other text that bears on the shape, or may.
  struct Note {
    std::string text;
    std::string meaning;  ///< In plain words, or empty if it was not understood.
    std::size_t page;
    std::array<double, 2> at;  ///< The middle of its text.
  };

  /// Those of the page that is shown. Empty for views that are not from one sheet.
  std::vector<Stroke> strokes;
  std::vector<Text> texts;                ///< Likewise.
  double scale = 1;                       ///< Lengths on the sheet, for each unit of the solid.
  std::optional<Projection_angle> angle;  ///< If the sheet has several views.
  std::size_t pages = 1;                  ///< That the file has.
  std::size_t page = 1;                   ///< That is shown: the one with the front view.
  std::vector<View> views = {};           ///< Those of all pages, as the next two are.
  std::vector<Dimension> dimensions = {};
  std::vector<Note> notes = {};
  std::string number = {};    ///< Of the part, if the title block gives it.
  std::string material = {};  ///< Likewise.
  std::string layout = {};    ///< How the views were taken, and why, in plain words.
};

/// The name of the enumerator.
std::string to_string(Sheet_reading::View::Kind kind);
/// The name of the enumerator.
std::string to_string(Sheet_reading::Dimension::Result result);

/// @}

}  // namespace CGAL::Solid_reconstruction
