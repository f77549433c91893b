// SPDX-License-Identifier: GPL-3.0-or-later
// How a solid compares with its drawing, in the words of a workshop.
#include "cli/Report.h"

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace fleshout::cli {
namespace {

constexpr std::size_t most_lines = 12;

std::string rough(double size) {
  std::ostringstream text;
  text << std::setprecision(size < 10 ? 4 : 5) << size;
  return text.str();
}

std::string number_of(std::size_t count, const std::string& thing) {
  return (count == 0 ? "no" : std::to_string(count)) + " " + thing + (count == 1 ? "" : "s");
}

// Each text once, in the order in which they first come, with the labels of all that have it.
using Groups = std::vector<std::pair<std::string, std::vector<std::string>>>;

void add_to(Groups& groups, const std::string& text, const std::string& label) {
  const auto same = std::find_if(groups.begin(), groups.end(),
                                 [&](const auto& own) { return own.first == text; });
  (same == groups.end() ? groups.emplace_back(text, std::vector<std::string>()) : *same)
      .second.push_back(label);
}

std::string dimensions_text(const std::vector<SR::Sheet_reading::Dimension>& all) {
  const auto agreeing =
      static_cast<std::size_t>(std::count_if(all.begin(), all.end(), [](const auto& own) {
        return own.result == SR::Sheet_reading::Dimension::Result::agrees;
      }));
  if (all.empty()) return "The sheet has no dimensions.";
  if (agreeing < all.size())
    return std::to_string(agreeing) + " of " + number_of(all.size(), "dimension") +
           (agreeing == 1 ? " agrees." : " agree.");
  return agreeing == 1 ? "The one dimension agrees."
                       : "All " + std::to_string(agreeing) + " dimensions agree.";
}

void print_holes(const std::vector<SR::Account::Hole>& holes, std::ostream& out) {
  Groups kinds;
  for (const SR::Account::Hole& own : holes)
    add_to(kinds,
           (own.thread.empty() ? "Ø" + rough(own.diameter) : own.thread) +
               (own.depth ? " " + rough(*own.depth) + " deep" : " through"),
           own.name);
  for (std::size_t i = 0; i < std::min(kinds.size(), most_lines); ++i)
    out << (i == 0 ? "  Holes: " : ", ") << kinds[i].second.size() << " x " << kinds[i].first;
  if (!kinds.empty()) out << (kinds.size() > most_lines ? ", and others\n" : "\n");
}

void print_assumptions(const std::vector<SR::Account::Assumption>& assumptions, std::ostream& out) {
  Groups kinds;
  for (const SR::Account::Assumption& own : assumptions)
    add_to(kinds, own.message + ": " + rough(own.value) + " was assumed", own.name);
  for (std::size_t i = 0; i < std::min(kinds.size(), most_lines); ++i) {
    const auto& [text, names] = kinds[i];
    out << "  " << text << " (" << names[0]
        << (names.size() > 1 ? ", and " + std::to_string(names.size() - 1) + " more" : "") << ")\n";
  }
  if (kinds.size() > most_lines)
    out << "  --json lists " << number_of(kinds.size() - most_lines, "more assumption") << '\n';
}

}  // namespace

void print_account(const Report& report, std::ostream& out, std::ostream& errors) {
  const SR::Account& account = *report.account;
  std::ostream& main = report.exit_status == Exit_status::success ? out : errors;
  std::string verdict(to_string(account.verdict));
  verdict[0] = static_cast<char>(std::toupper(verdict[0]));
  main << report.subject << ": " << (report.is_check ? report.headline : verdict) << ": "
       << rough(account.size[0]) << " x " << rough(account.size[1]) << " x "
       << rough(account.size[2]) << (report.unit ? " " + std::string(to_string(*report.unit)) : "")
       << ", " << number_of(account.holes.size(), "hole") << ". "
       << dimensions_text(account.reading.dimensions) << '\n';
  print_holes(account.holes, main);
  const std::vector<SR::Diagnostic>& all =
      account.differences.empty() ? report.diagnostics : account.differences;
  for (std::size_t i = 0; i < std::min(all.size(), most_lines); ++i) {
    if (all[i].kind != "thread") main << "  " << all[i].message << '\n';
  }
  if (all.size() > most_lines) main << "  and " << all.size() - most_lines << " more such places\n";
  if (account.differences.empty()) print_assumptions(account.assumptions, main);
  for (const Report::Solid& solid : report.solids) {
    if (solid.file) main << "  Written to " << *solid.file << '\n';
  }
  if (!report.advice.empty()) main << "  " << report.advice << '\n';
  main.flush();
  for (const SR::Diagnostic& note : report.notes)
    errors << report.subject << ": " << note.message << '\n';
}

}  // namespace fleshout::cli
