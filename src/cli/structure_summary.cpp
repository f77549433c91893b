// SPDX-License-Identifier: GPL-3.0-or-later
// What `--why` and `unfold` add to the summary.

#include "cli/Report.h"

#include <algorithm>
#include <iomanip>
#include <ostream>

namespace fleshout::cli {
namespace {

constexpr std::size_t most_rows = 20;

std::string counted(std::size_t count, const std::string& thing) {
  return std::to_string(count) + " " + thing + (count == 1 ? "" : "s");
}

void print_rest(std::size_t count, const char* things, std::ostream& out) {
  if (count > most_rows)
    out << "  and " << count - most_rows << " more " << things << "; --json lists all\n";
}

void print_flat_pattern(const Report::Flat& own, std::ostream& out) {
  const SR::Flat_pattern& flat = own.pattern;
  out << std::setprecision(7) << "  flat pattern: thickness " << flat.thickness << ", area "
      << flat.area << ", " << counted(flat.flanges, "flange") << ", "
      << counted(flat.bends.size(), "bend") << ", " << counted(flat.holes.size(), "hole")
      << (own.file ? " -> " + *own.file : "") << '\n';
  for (std::size_t i = 0; i < std::min(flat.bends.size(), most_rows); ++i) {
    const SR::Flat_pattern::Bend& bend = flat.bends[i];
    out << "  bend " << i + 1 << ": " << (bend.is_up ? "up " : "down ") << bend.angle
        << " degrees, inner radius " << bend.radius << ", length " << bend.length << '\n';
  }
  print_rest(flat.bends.size(), "bends", out);
}

}  // namespace

void print_structure(const Report& report, std::ostream& out) {
  const SR::Structure& structure = *report.structure;
  out << "  the structure graph has " << counted(structure.blocks.size() - 1, "block") << " and "
      << counted(structure.links.size(), "link") << "; "
      << (!structure.is_connected ? "it is in pieces, so theorem 2 does not apply"
          : !structure.is_tree    ? "it has rings, so theorem 2 does not apply"
          : report.count == 1     ? "it is a tree, which by theorem 2 makes the solid unique"
                                  : "it is a tree, but the assumptions of theorem 2 do not hold")
      << '\n';
  for (std::size_t i = 0; i < std::min(structure.insertions.size(), most_rows); ++i) {
    const auto& [inner, outer, keeps_edges] = structure.insertions[i];
    out << "  block " << inner << " is inserted in block " << outer
        << (keeps_edges ? ", and their union keeps its edges, which theorem 1 calls ambiguous\n"
                        : ", but their union loses its edges\n");
  }
  print_rest(structure.insertions.size(), "inserted blocks", out);
  std::size_t free = 0;
  for (std::size_t i = 1; i < structure.blocks.size(); ++i) {
    const auto& [state, point] = structure.blocks[i];
    if (state != SR::Block_state::free || ++free > most_rows) continue;
    out << "  block " << i << " may be solid or empty";
    if (point)
      out << ": choose with --solid or --empty " << SR::to_decimal(point->x) << ','
          << SR::to_decimal(point->y) << ',' << SR::to_decimal(point->z);
    out << '\n';
  }
  print_rest(free, "such blocks", out);
  if (free == 0) out << "  no block is left free\n";
}

void print_flat_patterns(const Report& report, std::ostream& out) {
  bool has_bends = false;
  for (std::size_t i = 0; i < std::min(report.flats.size(), most_rows); ++i) {
    print_flat_pattern(report.flats[i], out);
    has_bends = has_bends || !report.flats[i].pattern.bends.empty();
  }
  print_rest(report.flats.size(), "flat patterns", out);
  if (has_bends)
    out << "  the length of a bend is its angle times (inner radius + "
        << report.flats[0].pattern.k_factor << " times the thickness)\n";
}

}  // namespace fleshout::cli
