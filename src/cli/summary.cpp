// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Report.h"

#include <iomanip>
#include <sstream>

namespace fleshout::cli {
namespace {

constexpr std::size_t most_listed = 20;

std::string to_short_text(const SR::Rational& number) {
  std::ostringstream text;
  text << std::setprecision(10) << mpf_class(number);
  const std::string exact = number.get_str();
  if (exact.size() > 12 || SR::to_decimal(number) == text.str()) return text.str();
  return exact + " (" + text.str() + ")";
}

std::string true_volume_of(const Report::Solid& solid) {
  std::ostringstream text;
  if (solid.true_volume)
    text << " (" << std::setprecision(6) << *solid.true_volume << " within the true surfaces)";
  return text.str();
}

void print_solids(const Report& report, std::ostream& out) {
  for (std::size_t i = 0; i < std::min(report.solids.size(), most_listed); ++i) {
    const Report::Solid& solid = report.solids[i];
    out << "  solid " << i + 1 << ": volume " << to_short_text(solid.volume)
        << true_volume_of(solid) << ", " << solid.faces
        << (solid.true_volume ? " facets, " : " faces, ")
        << (solid.is_manifold ? "manifold" : "not manifold")
        << (solid.file ? " -> " + *solid.file : "") << '\n';
  }
  if (report.solids.size() > most_listed)
    out << "  and " << report.solids.size() - most_listed << " more\n";
  if (report.count > report.solids.size() && !report.solids.empty()) {
    out << "  --max N gives more"
        << (report.sketch ? "\n"
                          : "; --manifold, --connected, --solid and --empty choose among them\n");
  }
}

void print_faces(const Report& report, std::ostream& out) {
  if (report.sketch->interpretations.empty()) return;
  const SR::Interpretation& first = report.sketch->interpretations[0];
  out << "  " << report.stages.vertices << " vertices, " << report.stages.edges << " edges, "
      << report.sketch->cycles_produced << " cycles produced, " << first.faces.size() << " faces\n";
  if (first.degrees_of_freedom > 0)
    out << "  " << first.degrees_of_freedom
        << " degrees of freedom in depth were chosen, for the most regular shape\n";
  print_solids(report, out);
}

std::string name_faces(const std::vector<std::size_t>& faces) {
  std::string text = faces.size() == 1 ? "face" : "faces";
  for (std::size_t i = 0; i < std::min(faces.size(), most_listed); ++i)
    text += (i == 0 ? " " : ", ") + std::to_string(faces[i]);
  return faces.size() > most_listed ? text + ", ..." : text;
}

void print_features(const Report& report, std::ostream& out) {
  if (report.dual->empty()) return;
  constexpr std::array routes{"RECONSTRUCT", "RECONSTRUCT, passing finished faces on",
                              "the method for faces of at most four neighbours",
                              "the engine for wire frames", "deduction from closed borders"};
  constexpr std::array kinds{"boss", "pocket", "through hole", "slot"};
  out << "  found by " << routes.at(static_cast<std::size_t>(report.dual->route())) << '\n';
  print_solids(report, out);
  const std::vector<SR::Feature>& features = report.dual->features();
  for (std::size_t i = 0; i < std::min(features.size(), most_listed); ++i) {
    out << "  " << kinds.at(static_cast<std::size_t>(features[i].kind)) << " on "
        << name_faces(features[i].base) << ": " << name_faces(features[i].faces) << '\n';
  }
  if (features.size() > most_listed)
    out << "  and " << features.size() - most_listed << " more features\n";
}

void print_relaxation(const Report& report, std::ostream& out) {
  const SR::Relaxation& relaxation = report.relaxation;
  if (relaxation.tolerance > 0) {
    out << "  with a tolerance of " << relaxation.tolerance;
    if (report.stages.edges > 0)
      out << "; the largest deviation is " << std::setprecision(3) << relaxation.deviation;
    out << '\n';
  }
  if (relaxation.chord > 0 && !report.solids.empty())
    out << "  with curves faceted to within " << std::setprecision(2) << relaxation.chord << '\n';
  if (relaxation.polylines) out << "  with chains of short lines taken for curves\n";
  if (relaxation.line_types_ignored) out << "  with line types ignored\n";
  if (relaxation.flat_edges) out << "  with edges allowed to lie flat on the surface\n";
  if (relaxation.hidden_lines)
    out << "  with hidden lines left out: what no view shows is not in the solid\n";
  if (relaxation.conventions) out << "  with lines read as threads, tangent lines or seams\n";

  for (const SR::Repair& repair : relaxation.repairs)
    out << "  " << describe(repair, report).message << '\n';
  if (!relaxation.repairs_are_fewest)
    out << "  fewer repairs might do: the search for them was given up\n";
}

}  // namespace

SR::Diagnostic describe(const SR::Repair& repair, const Report& report) {
  const std::string action = repair.action == SR::Repair::Action::add ? "added" : "dropped";
  const auto text_of = [&](const SR::Point& p) {
    return repair.view ? "(" + SR::to_decimal(p.x) + ", " + SR::to_decimal(p.y) + ")"
                       : to_string(p);
  };
  const auto& [from, to] = repair.ends;
  const char* const subject = repair.view     ? " the line from "
                              : repair.middle ? " the curve from "
                                              : " the edge from ";
  std::string message = action + subject + text_of(from) +
                        (repair.middle ? " through " + text_of(*repair.middle) : "") + " to " +
                        text_of(to);
  if (repair.origin != 0)
    message += " (" + report.origin_name + std::to_string(repair.origin) + ")";
  if (repair.view) {
    const std::string& name = report.view_names.at(*repair.view);
    message += " in view " + (name.empty() ? std::to_string(*repair.view) : '"' + name + '"');
  }
  return {action + "_edge", message, {from, to}, {repair.ends}, repair.view};
}

namespace {

void print_solutions(const Report& report, std::ostream& out, std::ostream& errors) {
  for (const SR::Diagnostic& note : report.notes)
    errors << report.subject << ": " << note.message << '\n';
  for (const SR::Diagnostic& diagnostic : report.diagnostics) {
    errors << report.subject << ": "
           << (diagnostic.at.empty() && &diagnostic != report.diagnostics.data()
                   ? ""
                   : report.diagnostic_prefix)
           << diagnostic.message << '\n';
  }
  if (!report.headline.empty()) out << report.subject << ": " << report.headline << '\n';
  print_relaxation(report, report.count > 0 ? out : errors);
  if (!report.advice.empty()) errors << "  " << report.advice << '\n';
  if (report.sketch) {
    print_faces(report, out);
  } else if (report.dual) {
    print_features(report, out);
  } else if (const SR::Stage_counts& stages = report.stages;
             stages.virtual_blocks > 0 && report.count > 0) {
    out << "  " << stages.vertices << " vertices, " << stages.edges << " edges ("
        << stages.cutting_edges << " cutting), " << stages.virtual_faces << " virtual faces, "
        << stages.virtual_blocks << " virtual blocks\n";
    print_solids(report, out);
  }
  if (report.structure) print_structure(report, out);
}

}  // namespace

void print_summary(const Report& report, std::ostream& out, std::ostream& errors) {
  (report.account && !report.error ? print_account : print_solutions)(report, out, errors);
  if (!report.flats.empty()) print_flat_patterns(report, out);
  for (const auto& [stage, time] : report.timings) {
    out << "  " << std::fixed << std::setprecision(3) << time.count() << " s  " << stage << '\n';
  }
  if (!report.attempts.empty()) out << "  attempts:\n";
  for (const auto& [assumptions, outcome, work, time] : report.attempts) {
    out << "  " << std::fixed << std::setprecision(3) << time.count() << " s  " << assumptions
        << ": " << outcome << (work > 0 ? " (" + std::to_string(work) + " steps)\n" : "\n");
  }
  if (report.error) errors << "fleshout: " << *report.error << '\n';
}

}  // namespace fleshout::cli
