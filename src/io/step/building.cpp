// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/step/building.h"

#include "io/Child_process.h"
#include "io/helpers.h"
#include "io/step/Solids_reader.h"
#include "io/step/step.h"
#include "solid/Curved_boundary.h"
#include "support/Monitor.h"

#include <chrono>
#include <iomanip>
#include <sstream>

namespace CGAL::Solid_reconstruction::internal {
namespace {

using Deadline = std::chrono::steady_clock::time_point;

std::string builder() { return find_helper("fleshout-occt", "FLESHOUT_OCCT"); }

// `src/occt/part.h` describes it.
std::string script_of(const Part& part) {
  constexpr std::array kinds{"extrusion", "revolution", "hole", "chamfer", "fillet"};
  constexpr std::array shapes{"line", "arc", "circle", "spline"};
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text << std::setprecision(std::numeric_limits<double>::max_digits10);
  const auto add = [&](const Part::Vector& own) {
    text << ' ' << own[0] << ' ' << own[1] << ' ' << own[2];
  };
  for (const Part::Feature& feature : part.features) {
    text << kinds.at(static_cast<std::size_t>(feature.kind)) << ' ' << feature.name << ' '
         << feature.adds << ' ' << feature.size;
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

// Empty if it comes too late.
std::string answer_in_time(const Child_process& process, const std::string& script, Deadline end,
                           const std::function<bool()>& go_on) {
  try {
    return process.answer(script,
                          [&] { return go_on() && std::chrono::steady_clock::now() < end; });
  } catch (const Stopped&) {
    if (!go_on()) throw;
    return "";
  }
}

}  // namespace

bool can_build_parts() { return Child_process({builder(), "part", "0"}).has_started(); }

std::optional<Brep> build_part(const Part& part, int seconds, const std::function<bool()>& go_on) {
  constexpr int to_finish = 3;  // seconds
  const Deadline end = std::chrono::steady_clock::now() + std::chrono::seconds(seconds + to_finish);
  const std::string script = script_of(part);
  const Child_process process({builder(), "part", std::to_string(seconds)});
  const std::string text = process.has_started() ? answer_in_time(process, script, end, go_on) : "";
  Text_reader reader(text);
  Solids_reader solids;
  while (reader.next_line()) {
    const std::string_view keyword = reader.word("a keyword");
    if (keyword == "end") return std::move(solids).take();
    solids.read(keyword, reader);
  }
  return std::nullopt;
}

bool is_valid_step(const Solid& solid, const std::function<bool()>& go_on) {
  const Child_process process({builder(), "valid", "-"});
  if (!process.has_started()) return true;
  const Curved_boundary* const curved = solid.boundary().curved.get();
  const std::string step = curved != nullptr ? write_step(curved->brep, U"part", Unit::millimetre)
                                             : write_step(solid, U"part", Unit::millimetre);
  return process.answer(step, go_on) == "end\n";
}

}  // namespace CGAL::Solid_reconstruction::internal
