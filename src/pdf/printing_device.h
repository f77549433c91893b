// SPDX-License-Identifier: GPL-3.0-or-later
// Prints what a page draws, one thing on each line, in the coordinates that it is run with.
//
//   stroke WIDTH COLOUR DASH... ; PATH     The colour is 0xRRGGBB, in decimal.
//   fill COLOUR IS_EVEN_ODD ; PATH
//   clip IS_EVEN_ODD ; PATH                An empty path stands for one that is not known.
//   unclip
//   pattern                                The present clip is filled with one.
//   layer NAME
//   unlayer
//   font NAME                              They are counted from 0.
//   outline IS_EVEN_ODD ; PATH             Of a glyph of size 1. They are counted from 1.
//   glyph CODE_POINT FONT OUTLINE IS_VISIBLE X Y ADVANCE_X ADVANCE_Y UP_X UP_Y
//   image X Y X Y
//
// A path is made of `m X Y`, `l X Y`, `c X Y X Y X Y` and `z`. An unknown code or outline is 0.
#pragma once

#include <mupdf/fitz.h>

namespace fleshout::pdf {

// It writes to standard output, and serves for one page.
fz_device* new_printing_device(fz_context* context);

void print_box(fz_rect box);
void print_last_words(const char* text);  // After a space, on the same line, which they end.

}  // namespace fleshout::pdf
