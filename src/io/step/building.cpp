// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/step/building.h"

#include "io/Child_process.h"
#include "io/helpers.h"
#include "io/step/Solids_reader.h"

#include <filesystem>
#include <iomanip>
#include <sstream>

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::string builder() { return find_helper("fleshout-occt", "FLESHOUT_OCCT"); }

// `src/occt/part.h` describes it.
std::string script_of(const Part& part) {
  constexpr std::array kinds{"extrusion", "revolution", "hole", "chamfer", "fillet"};
  constexpr std::array shapes{"line", "arc", "circle", "spline"};
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << std::setprecision(std::numeric_limits<double>::max_digits10);
  const auto add = [&](const Part::Vector& own) { text << ' ' << own[0] << ' ' << own[1] << ' ' << own[2]; };
  for (const Part::Feature& feature : part.features) {
    text << kinds.at(static_cast<std::size_t>(feature.kind)) << ' ' << feature.name << ' ' << feature.adds << ' ' << feature.size;
    add(feature.origin);
    add(feature.direction);
    text << ' ' << feature.chains.size() << '\n';
    for (const Part::Chain& chain : feature.chains) {
      text << chain.size() << '\n';
      for (const Part::Side& side : chain) {
        text << shapes.at(static_cast<std::size_t>(side.kind)) << ' ' << side.points.size();
        std::for_each(side.points.begin(), side.points.end(), add);
        text << '\n';
      }
    }
  }
  return text.str();
}

}  // namespace

std::variant<Brep, std::string> build_part(const Part& part, const std::function<bool()>& go_on) {
  const Child_process process({builder(), "part", "-"});
  if (!process.has_started()) return "the program fleshout-occt was not found";
  if (getenv("FD")) fputs(script_of(part).c_str(), fopen("/tmp/w/part.txt", "w")), fflush(nullptr);
  const std::string text = process.answer(script_of(part), go_on);
  Text_reader reader(text);
  Solids_reader solids;
  while (reader.next_line()) {
    const std::string_view keyword = reader.word("a keyword");
    if (keyword == "error") return reader.rest_of_line();
    if (keyword != "end") {
      solids.read(keyword, reader);
    } else if (std::optional<Brep> brep = std::move(solids).take()) {
      return std::move(*brep);
    } else {
      return "its faces do not close";
    }
  }
  return "Open CASCADE failed on it, or ran out of time";
}

bool can_build_parts() { return Child_process({builder(), "part", "-"}).has_started(); }

}  // namespace CGAL::Solid_reconstruction::internal
