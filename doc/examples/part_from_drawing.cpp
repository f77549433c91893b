// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Solid_reconstruction/from_drawing.h>

#include <iostream>

namespace SR = CGAL::Solid_reconstruction;

int main(int argc, char** argv) {
  const SR::Solutions found =
      SR::from_drawing(SR::read_drawing(argc > 1 ? argv[1] : "bearing.pdf"));
  for (const SR::Diagnostic& note : found.diagnostics()) std::cerr << note.message << '\n';
  if (found.empty()) return 1;

  const SR::Account& account = *found.account();
  std::cout << to_string(account.verdict) << ", " << account.holes.size() << " holes\n";
  for (const SR::Account::Assumption& own : account.assumptions)
    std::cout << own.name << " = " << own.value << '\n';
  if (found.part()) {
    for (const SR::Part::Feature& feature : found.part()->features)
      std::cout << feature.name << '\n';
  }
}
