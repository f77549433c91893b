// SPDX-License-Identifier: GPL-3.0-or-later
// What a file may ask for. The manual lists these; all are far above real use.
#pragma once

#include <cstddef>
#include <cstdint>

namespace CGAL::Solid_reconstruction::internal::limits {

constexpr std::uintmax_t file_bytes = std::uintmax_t{1} << 30U;
constexpr std::size_t elements = 20'000'000;  // Of each: vertices, edges, polygons.
constexpr std::size_t curves = 100'000;
constexpr std::size_t digits = 1200;  // Enough for the exact decimal of any double.
constexpr long largest_exponent = 300;
constexpr long smallest_exponent = -400;
constexpr std::size_t block_depth = 100;
constexpr std::size_t printed_items = 2'000'000;  // The paths and letters of a PDF file.
constexpr std::size_t sides_of_a_clip = 2000;  // A clip or mask of a PDF with more is not applied.
// Against the limits on expansion, cutting a line with so many sides of a clip counts as one more.
constexpr std::size_t clip_sides_in_an_element = 20;

// The entities and vertices that the blocks of a drawing may expand to. A fuzzer would take a small
// file that comes near the real limit for a hang.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr std::size_t expansion = 2000;
#else
constexpr std::size_t expansion = 10'000'000;
#endif

}  // namespace CGAL::Solid_reconstruction::internal::limits
