// SPDX-License-Identifier: GPL-3.0-or-later
// usage: fleshout-pdf PAGE <FILE
//
// Prints a page of a PDF file, or all for 0, for the Fleshout library, which runs this program.
// Lengths are in millimetres from the lower left corner. The first line is `pages COUNT`, and the
// last is `end` or `error MESSAGE`. Each page begins with `page NUMBER WIDTH HEIGHT`. After what
// `printing_device.h` describes, it has `comment X Y X Y TEXT` for each text that AutoCAD has drawn
// with strokes.

#include "pdf/printing_device.h"

#include <mupdf/pdf.h>
#include <sys/resource.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <initializer_list>
#include <utility>

namespace {

constexpr int most_pages = 100;

// A small file can expand without end.
void set_limits() {
  constexpr rlim_t seconds = 20, bytes = rlim_t(2) << 30U;
  for (const auto& [resource, most] :
       {std::pair(RLIMIT_CPU, seconds), {RLIMIT_AS, bytes}, {RLIMIT_CORE, 0}}) {
    const rlimit limit{most, most};
    setrlimit(resource, &limit);
  }
}

// MuPDF draws what it can of a damaged stream, and only warns.
void note_damage(void* is_damaged, const char* message) {
  for (const char* sign : {"premature end", "zlib error", "read error", "syntax error",
                           "content stream is not a stream"}) {
    if (std::strstr(message, sign) != nullptr) *static_cast<bool*>(is_damaged) = true;
  }
}

void print_comments(fz_context* context, pdf_page* page, fz_matrix to_millimetres) {
  fz_matrix to_page;
  pdf_page_transform(context, page, nullptr, &to_page);
  pdf_obj* const all = pdf_dict_gets(context, page->obj, "Annots");
  for (int i = 0; i < pdf_array_len(context, all); ++i) {
    pdf_obj* const own = pdf_array_get(context, all, i);
    const auto text = [&](const char* key) {
      return pdf_to_text_string(context, pdf_dict_gets(context, own, key));
    };
    if (std::strcmp(text("T"), "AutoCAD SHX Text") != 0) continue;
    const fz_rect box = fz_transform_rect(pdf_to_rect(context, pdf_dict_gets(context, own, "Rect")),
                                          fz_concat(to_page, to_millimetres));
    std::printf("comment");
    fleshout::pdf::print_box(box);
    fleshout::pdf::print_last_words(text("Contents"));
  }
}

// Returns whether it is whole. Comments that reviewers have added are no part of the drawing.
bool print_page(fz_context* context, fz_document* document, int number) {
  constexpr float millimetre = 25.4F / 72;
  static bool is_damaged = false;
  fz_set_warning_callback(context, note_damage, &is_damaged);
  fz_page* const page = fz_load_page(context, document, number - 1);
  const fz_rect box = fz_bound_page(context, page);
  const fz_matrix matrix =
      fz_concat(fz_translate(-box.x0, -box.y1), fz_scale(millimetre, -millimetre));
  std::printf("page %d %.4f %.4f\n", number, (box.x1 - box.x0) * millimetre,
              (box.y1 - box.y0) * millimetre);
  fz_device* const device = fleshout::pdf::new_printing_device(context);
  fz_cookie cookie{};
  fz_run_page_contents(context, page, device, matrix, &cookie);
  fz_close_device(context, device);
  fz_flush_warnings(context);
  print_comments(context, pdf_page_from_fz_page(context, page), matrix);
  return cookie.errors == 0 && !is_damaged;
}

// The program ends after it, so nothing is freed.
void print_pages(fz_context* context, int wanted) {
  fz_buffer* const bytes = fz_new_buffer(context, 1U << 16U);
  for (int byte = getchar_unlocked(); byte != EOF; byte = getchar_unlocked())
    fz_append_byte(context, bytes, byte);
  fz_document* const document =
      &pdf_open_document_with_stream(context, fz_open_buffer(context, bytes))->super;
  if (fz_needs_password(context, document) != 0) {
    std::printf("error it is locked with a password\n");
    return;
  }
  const int count = fz_count_pages(context, document);
  std::printf("pages %d\n", count);
  if (wanted == 0 && count > most_pages) {
    std::printf("error it has more than the limit of %d pages; choose one with --page\n",
                most_pages);
    return;
  }
  for (int number = 1; number <= count; ++number) {
    if ((wanted != 0 && number != wanted) || print_page(context, document, number)) continue;
    std::printf("error page %d is damaged, so some of its lines may be lost; export it again\n",
                number);
    return;
  }
  std::printf("end\n");
}

}  // namespace

int main(int argc, char** argv) {
  set_limits();
  fz_context* const context = fz_new_context(nullptr, nullptr, FZ_STORE_DEFAULT);
  if (argc != 2 || context == nullptr) return 2;
  fz_disable_icc(context);  // Loading the profiles takes longer than reading a sheet.
  fz_try(context) { print_pages(context, static_cast<int>(std::strtol(argv[1], nullptr, 10))); }
  fz_catch(context) {
    std::printf("\nerror it cannot be read as PDF: %s\n", fz_caught_message(context));
  }
  return std::fflush(stdout) == 0 ? 0 : 2;
}
