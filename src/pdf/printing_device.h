// SPDX-License-Identifier: GPL-3.0-or-later
// Prints what a page draws, one thing on each line, in the coordinates that it is run with.
//
//   stroke WIDTH COLOUR DASH... ; PATH     The colour is 0xRRGGBB, in decimal.
//   fill COLOUR ; PATH
//   clip IS_EVEN_ODD ; PATH                An empty path stands for one that is not known.
//   unclip
//   layer NAME
//   unlayer
//   glyph CODE_POINT X Y DX DY HEIGHT      From the start of its base line to that of the next.
//   image X Y X Y
//
// A path is made of `m X Y`, `l X Y`, `c X Y X Y X Y` and `z`.
#pragma once

#include <mupdf/fitz.h>

namespace fleshout::pdf {

// It writes to standard output.
fz_device* new_printing_device(fz_context* context);

}  // namespace fleshout::pdf
