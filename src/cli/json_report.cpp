// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Report.h"

#include <nlohmann/json.hpp>

#include <iomanip>
#include <sstream>

namespace fleshout::cli {
namespace {

using Json = nlohmann::ordered_json;

Json to_json(const SR::Rational& number) {
  if (number.get_den() == 1 && number.get_num().fits_slong_p()) return number.get_num().get_si();
  return Json::parse(SR::to_decimal(number));
}

Json to_json(const SR::Point& point) {
  return {to_json(point.x), to_json(point.y), to_json(point.z)};
}

Json to_json(const SR::Diagnostic& diagnostic) {
  Json json{{"kind", diagnostic.kind}, {"message", diagnostic.message}, {"at", Json::array()}};
  for (const SR::Point& point : diagnostic.at) json["at"].push_back(to_json(point));
  for (const auto& [from, to] : diagnostic.edges)
    json["edges"].push_back({to_json(from), to_json(to)});
  if (diagnostic.view) json["view"] = *diagnostic.view;
  if (!diagnostic.faces.empty()) json["faces"] = diagnostic.faces;
  return json;
}

void add_faces(const SR::Sketch_faces& sketch, Json& json) {
  json["stages"]["cycles"] = sketch.cycles_produced;
  json["vertices"] = json["interpretations"] = Json::array();
  for (const SR::Drawn_point& vertex : sketch.vertices)
    json["vertices"].push_back({to_json(vertex.u), to_json(vertex.v)});
  for (const SR::Interpretation& interpretation : sketch.interpretations) {
    Json faces = Json::array();
    for (const SR::Polygon_with_holes& face : interpretation.faces) {
      std::vector<SR::Cycle> cycles{face.outer};
      cycles.insert(cycles.end(), face.holes.begin(), face.holes.end());
      faces.push_back(cycles);
    }
    json["interpretations"].push_back(
        {{"faces", faces}, {"degrees_of_freedom", interpretation.degrees_of_freedom}});
  }
}

void add_features(const SR::Dual_solutions& dual, Json& json) {
  json["route"] = to_string(dual.route());
  json["features"] = Json::array();
  for (const SR::Feature& feature : dual.features())
    json["features"].push_back(
        {{"kind", to_string(feature.kind)}, {"base", feature.base}, {"faces", feature.faces}});
}

void add_structure(const SR::Structure& structure, Json& json) {
  constexpr std::array states{"solid", "hole", "free"};
  Json why{{"is_tree", structure.is_tree},
           {"is_connected", structure.is_connected},
           {"blocks", Json::array()},
           {"links", Json::array()},
           {"inserted", Json::array()}};
  for (std::size_t i = 1; i < structure.blocks.size(); ++i) {
    const auto& [state, point] = structure.blocks[i];
    why["blocks"].push_back({{"block", i},
                             {"state", states.at(static_cast<std::size_t>(state))},
                             {"point", point ? to_json(*point) : Json()}});
  }
  for (const auto& [blocks, shares_face] : structure.links)
    why["links"].push_back({{"blocks", blocks}, {"shares_face", shares_face}});
  for (const auto& [inner, outer, keeps_edges] : structure.insertions)
    why["inserted"].push_back({{"inner", inner}, {"outer", outer}, {"keeps_edges", keeps_edges}});
  json["structure"] = std::move(why);
}

// Without the digits that are only the noise of floating point.
double tidied(double number, int digits = 11) {
  std::ostringstream text;
  text << std::setprecision(digits) << number;
  return std::strtod(text.str().c_str(), nullptr);
}

Json to_json(const Report::Flat& own) {
  const SR::Flat_pattern& flat = own.pattern;
  Json bends = Json::array();
  for (const SR::Flat_pattern::Bend& bend : flat.bends) {
    bends.push_back({{"angle", tidied(bend.angle)},
                     {"radius", tidied(bend.radius)},
                     {"direction", bend.is_up ? "up" : "down"},
                     {"length", tidied(bend.length)},
                     {"line", bend.line}});
  }
  return {{"file", own.file ? Json(*own.file) : Json()},
          {"unit", own.unit ? Json(SR::to_string(*own.unit)) : Json()},
          {"thickness", flat.thickness},
          {"k_factor", flat.k_factor},
          {"area", tidied(flat.area)},
          {"flanges", flat.flanges},
          {"holes", flat.holes.size()},
          {"formed", flat.formed.size()},
          {"bends", std::move(bends)}};
}

void add_sheet(const SR::Sheet_reading& sheet, const std::optional<SR::Unit>& unit, Json& json) {
  constexpr int drawn_digits = 6;
  const auto place = [](const std::array<double, 2>& at) {
    return Json{tidied(at[0], drawn_digits), tidied(at[1], drawn_digits)};
  };
  const auto or_null = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
  json["part"] = {{"unit", unit ? Json(SR::to_string(*unit)) : Json()},
                  {"number", or_null(sheet.number)},
                  {"material", or_null(sheet.material)}};
  json["views"] = json["dimensions"] = json["notes"] = Json::array();
  for (const SR::Sheet_reading::View& own : sheet.views)
    json["views"].push_back({{"name", own.name},
                             {"kind", to_string(own.kind)},
                             {"used", own.is_used},
                             {"broken", own.is_broken},
                             {"scale", tidied(own.scale, drawn_digits)},
                             {"page", own.page},
                             {"box", {place(own.low), place(own.high)}}});
  for (const SR::Sheet_reading::Dimension& own : sheet.dimensions)
    json["dimensions"].push_back(
        {{"text", own.text},
         {"meaning", or_null(own.meaning)},
         {"written", own.written ? Json(tidied(*own.written)) : Json()},
         {"measured", own.measured ? Json(tidied(*own.measured, drawn_digits)) : Json()},
         {"result", to_string(own.result)},
         {"page", own.page},
         {"at", place(own.at)}});
  for (const SR::Sheet_reading::Note& own : sheet.notes)
    json["notes"].push_back({{"text", own.text},
                             {"meaning", or_null(own.meaning)},
                             {"page", own.page},
                             {"at", place(own.at)}});
}

void add_account(const SR::Account& account, Json& json) {
  constexpr int digits = 9;
  const auto triple = [](const std::array<double, 3>& own) {
    return Json{tidied(own[0], digits), tidied(own[1], digits), tidied(own[2], digits)};
  };
  json["verdict"] = to_string(account.verdict);
  Json& part = json["part"];
  part.update({{"size", triple(account.size)},
               {"volume", tidied(account.volume, digits)},
               {"bodies", account.bodies},
               {"holes", Json::array()}});
  for (const SR::Account::Hole& own : account.holes)
    part["holes"].push_back({{"name", own.name},
                             {"at", triple(own.at)},
                             {"axis", triple(own.axis)},
                             {"diameter", tidied(own.diameter, digits)},
                             {"depth", own.depth ? Json(tidied(*own.depth, digits)) : Json()},
                             {"thread", own.thread.empty() ? Json() : Json(own.thread)}});
  json["assumptions"] = Json::array();
  for (const SR::Account::Assumption& own : account.assumptions)
    json["assumptions"].push_back(
        {{"name", own.name}, {"value", tidied(own.value, digits)}, {"message", own.message}});
}

// A sheet without annotation has only lines, and the search has accounted for each of those.
void add_verdict_of_lines(const Report& report, Json& json) {
  using Verdict = SR::Account::Verdict;
  const bool is_draft = report.count == 0 || !report.relaxation.repairs.empty();
  const bool is_open = report.status != SR::Status::unique || report.relaxation.hidden_lines ||
                       report.relaxation.line_types_ignored;
  json["verdict"] = to_string(is_draft  ? Verdict::draft
                              : is_open ? Verdict::assumed
                                        : Verdict::verified);
  json["assumptions"] = Json::array();
  if (is_open && !is_draft)
    json["assumptions"].push_back({{"name", "part.solid"},
                                   {"value", 1},
                                   {"message", "Other solids may have the same lines"}});
}

void add_relaxation(const Report& report, Json& json) {
  const SR::Relaxation& relaxation = report.relaxation;
  if (relaxation.chord > 0) json["chord"] = relaxation.chord;
  if (relaxation.tolerance > 0) {
    json["relaxed"].push_back("tolerance");
    json["tolerance"] = relaxation.tolerance;
    if (report.stages.edges > 0) json["largest_deviation"] = relaxation.deviation;
  }
  if (relaxation.line_types_ignored) json["relaxed"].push_back("line_types");
  if (relaxation.flat_edges) json["relaxed"].push_back("flat_edges");
  if (relaxation.polylines) json["relaxed"].push_back("polylines");
  if (relaxation.free_form) json["relaxed"].push_back("free_form");
  if (relaxation.hidden_lines) json["relaxed"].push_back("hidden_lines");
  if (relaxation.conventions) json["relaxed"].push_back("conventions");
  if (relaxation.leftover_lines) json["relaxed"].push_back("leftover_lines");
  if (relaxation.repairs.empty()) return;
  json["relaxed"].push_back("repair");
  json["repairs_are_fewest"] = relaxation.repairs_are_fewest;
  for (const SR::Repair& repair : relaxation.repairs)
    json["diagnostics"].push_back(to_json(describe(repair, report)));
}

}  // namespace

void print_json(const Report& report, std::ostream& out) {
  const SR::Stage_counts& stages = report.stages;
  Json json{{"input", report.subject},
            {"status", SR::to_string(report.status)},
            {"count", report.count.get_str()},
            {"count_is_exact", report.count_is_exact},
            {"solids", Json::array()},
            {"stages",
             {{"vertices", stages.vertices},
              {"edges", stages.edges},
              {"virtual_faces", stages.virtual_faces},
              {"cutting_edges", stages.cutting_edges},
              {"virtual_blocks", stages.virtual_blocks}}},
            {"relaxed", Json::array()},
            {"diagnostics", Json::array()}};
  for (const Report::Solid& solid : report.solids) {
    json["solids"].push_back({{"file", solid.file ? Json(*solid.file) : Json()},
                              {"volume", solid.volume.get_str()},
                              {"faces", solid.faces},
                              {"manifold", solid.is_manifold}});
    if (solid.true_volume) json["solids"].back()["true_volume"] = tidied(*solid.true_volume);
  }
  if (report.error)
    json["diagnostics"].push_back(to_json(SR::Diagnostic{"bad_input", *report.error, {}, {}}));
  if (report.sketch) add_faces(*report.sketch, json);
  if (report.dual && !report.dual->empty()) add_features(*report.dual, json);
  if (report.sheet)
    add_sheet(report.account ? report.account->reading : *report.sheet, report.unit, json);
  if (report.account) add_account(*report.account, json);
  if (report.sheet && !report.account && !report.is_check && !report.error)
    add_verdict_of_lines(report, json);
  if (report.structure) add_structure(*report.structure, json);
  if (!report.flats.empty()) json["flat"] = to_json(report.flats[0]);
  for (const Report::Flat& flat : report.flats) json["flats"].push_back(to_json(flat));
  add_relaxation(report, json);
  for (const auto* list : {&report.diagnostics, &report.notes}) {
    for (const SR::Diagnostic& diagnostic : *list)
      json["diagnostics"].push_back(to_json(diagnostic));
  }
  for (const auto& [stage, time] : report.timings) json["seconds"][stage] = time.count();
  for (const auto& [assumptions, outcome, work, time] : report.attempts)
    json["attempts"].push_back({{"assumptions", assumptions},
                                {"outcome", outcome},
                                {"work", work},
                                {"seconds", time.count()}});
  out << json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

}  // namespace fleshout::cli
