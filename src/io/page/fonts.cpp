// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/files.h"
#include "io/page/Page.h"

namespace CGAL::Solid_reconstruction::internal {

char32_t in_font(char32_t code, const std::string& font) {
  // The tolerance frames' own signs, which are the other letters, become one that stands for all.
  constexpr std::u32string_view letters = U"nvwxoy`~", signs = U"Ø⌴⌵↧□⌖±°";
  // Fonts without an encoding have their letters in this page of the private area.
  constexpr char32_t symbol_page = 0xF000;
  const std::string name = lower_case(font);
  if (name.find("gdt") == std::string::npos || name.find("swgdt") != std::string::npos) return code;
  if (code > symbol_page && code < symbol_page + 0x80) code -= symbol_page;
  const std::size_t at = letters.find(code);
  return at != std::u32string_view::npos ? signs[at] : code >= 'a' && code <= 'z' ? U'⌖' : code;
}

}  // namespace CGAL::Solid_reconstruction::internal
