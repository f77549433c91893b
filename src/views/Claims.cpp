// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/Claims.h"

#include "solid/Findings.h"
#include "views/View_graph.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Solid_reconstruction::internal {
namespace {

std::string to_string(const Drawn_point& p) {
  return "(" + to_decimal(p.u) + ", " + to_decimal(p.v) + ")";
}

const char* subject_of(Claim::Kind kind) {
  constexpr std::array<const char*, 6> subjects{"the line",        "the visible line",
                                                "the hidden line", "the blank stretch",
                                                "the outline",     "the stretch with no outline"};
  return subjects.at(static_cast<std::size_t>(kind));
}

}  // namespace

std::vector<Claim> joined(std::vector<Claim> claims) {
  for (Claim& claim : claims) {
    auto& [a, b] = claim.ends;
    if (std::tie(b.u, b.v) < std::tie(a.u, a.v)) std::swap(a, b);
  }
  const auto key = [](const Claim& c) {
    return std::tie(c.drawing, c.line, c.kind, c.ends[0].u, c.ends[0].v);
  };
  std::sort(claims.begin(), claims.end(),
            [&](const Claim& a, const Claim& b) { return key(a) < key(b); });
  std::vector<Claim> result;
  for (Claim& claim : claims) {
    Claim* const last = result.empty() ? nullptr : &result.back();
    const bool is_alike = last != nullptr && std::tie(last->drawing, last->line, last->kind) ==
                                                 std::tie(claim.drawing, claim.line, claim.kind);
    if (is_alike && last->ends == claim.ends) continue;
    if (is_alike && claim.line && last->ends[1] == claim.ends[0]) {
      last->ends[1] = claim.ends[1];
    } else {
      result.push_back(std::move(claim));
    }
  }
  return result;
}

Diagnostic describe(const Views& views, const Claim& claim, Diagnostic_kind kind,
                    const std::string& predicate) {
  const auto& [a, b] = claim.ends;
  const std::size_t origin = claim.line ? views.views[claim.drawing].lines[*claim.line].origin : 0;
  return {to_word(kind),
          name_of(views, claim.drawing) + ": " + subject_of(claim.kind) + " from " + to_string(a) +
              " to " + to_string(b) + describe_origin("line ", origin) + " " + predicate,
          {flat(a), flat(b), Point((a.u + b.u) / 2, (a.v + b.v) / 2, 0)},
          {{flat(a), flat(b)}},
          claim.drawing};
}

Faults faults_of(const Views& views, const std::vector<Claim>& claims, bool together) {
  const std::vector<Claim> lines = joined(claims);
  Findings findings;
  for (const Claim& claim : lines) {
    findings.add([&] {
      const bool is_type = claim.kind == Claim::Kind::visible || claim.kind == Claim::Kind::hidden;
      if (together && lines.size() > 1)
        return describe(views, claim,
                        is_type ? Diagnostic_kind::line_type : Diagnostic_kind::contradicted_line,
                        "cannot be so together with the others listed");
      if (is_type)
        return describe(views, claim, Diagnostic_kind::line_type, "cannot be of that type");
      return describe(views, claim, Diagnostic_kind::contradicted_line,
                      "is contradicted by the other views");
    });
  }
  Faults faults;
  faults.severity = together ? 1 : lines.size();
  faults.diagnostics = std::move(findings).take();
  if (faults.empty())
    faults.diagnostics.push_back(diagnostic_of(
        Diagnostic_kind::no_block, "the views enclose no space that could be material"));
  return faults;
}

}  // namespace CGAL::Solid_reconstruction::internal
