// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// Units of length. Coordinates are never converted; a unit only says what they mean.
#pragma once

#include <optional>
#include <string_view>

namespace CGAL::Solid_reconstruction {

/// \addtogroup PkgSolidReconstructionFiles
/// @{

/// Those that CAD files can state.
enum class Unit {
  nanometre,
  micrometre,
  millimetre,
  centimetre,
  decimetre,
  metre,
  kilometre,
  microinch,
  mil,
  inch,
  foot,
  yard,
  mile
};

/// Its symbol: `nm`, `um`, `mm`, `cm`, `dm`, `m`, `km`, `uin`, `mil`, `in`, `ft`, `yd` or `mi`.
std::string_view to_string(Unit unit);

/// The unit with this symbol or English name, in any case.
std::optional<Unit> parse_unit(std::string_view text);

/// Its length in millimetres.
double millimetres(Unit unit);

/// @}

}  // namespace CGAL::Solid_reconstruction
