// SPDX-License-Identifier: GPL-3.0-or-later
// usage: fleshout-pdf PAGE <FILE
//
// Prints a page of a PDF file for the Fleshout library, which runs this program. Lengths are in
// millimetres from the lower left corner. The first line is `pages COUNT`, and the last is `end` or
// `error MESSAGE`. `printing_device.h` describes those between.

#include "pdf/printing_device.h"

#include <mupdf/pdf.h>
#include <sys/resource.h>

#include <cstdio>
#include <cstdlib>
#include <initializer_list>
#include <utility>

namespace {

// A small file can expand without end.
void set_limits() {
  constexpr rlim_t seconds = 20, bytes = rlim_t(2) << 30U;
  for (const auto& [resource, most] :
       {std::pair(RLIMIT_CPU, seconds), {RLIMIT_AS, bytes}, {RLIMIT_CORE, 0}}) {
    const rlimit limit{most, most};
    setrlimit(resource, &limit);
  }
}

// The program ends after it, so nothing is freed.
void print_page(fz_context* context, int number) {
  constexpr float millimetre = 25.4F / 72;
  fz_buffer* const bytes = fz_new_buffer(context, 1U << 16U);
  for (int byte = std::getchar(); byte != EOF; byte = std::getchar())
    fz_append_byte(context, bytes, byte);
  fz_document* const document =
      &pdf_open_document_with_stream(context, fz_open_buffer(context, bytes))->super;
  if (fz_needs_password(context, document) != 0) {
    std::printf("error it is locked with a password\n");
    return;
  }
  const int count = fz_count_pages(context, document);
  std::printf("pages %d\n", count);
  if (number >= 1 && number <= count) {
    fz_page* const page = fz_load_page(context, document, number - 1);
    const fz_rect box = fz_bound_page(context, page);
    fz_device* const device = fleshout::pdf::new_printing_device(context);
    fz_cookie cookie{};
    fz_run_page_contents(
        context, page, device,
        fz_concat(fz_translate(-box.x0, -box.y1), fz_scale(millimetre, -millimetre)), &cookie);
    fz_close_device(context, device);
    if (cookie.errors > 0) std::printf("damaged\n");
  }
  std::printf("end\n");
}

}  // namespace

int main(int argc, char** argv) {
  set_limits();
  fz_context* const context = fz_new_context(nullptr, nullptr, FZ_STORE_DEFAULT);
  if (argc != 2 || context == nullptr) return 2;
  fz_try(context) { print_page(context, static_cast<int>(std::strtol(argv[1], nullptr, 10))); }
  fz_catch(context) {
    std::printf("\nerror it cannot be read as PDF: %s\n", fz_caught_message(context));
  }
  return std::fflush(stdout) == 0 ? 0 : 2;
}
