// SPDX-License-Identifier: GPL-3.0-or-later
// What a drawing leaves open about a solid that fits it.
#pragma once

#include "verify/notes.h"

#include <CGAL/Solid_reconstruction/Account.h>

namespace CGAL::Solid_reconstruction::internal::verify {

struct Open_sizes {
  std::vector<Account::Assumption> assumptions;
  std::vector<std::size_t> unseen_holes;  // No view and no note has any sign of them.
};

// `size` is that of the part. `is_plate` if its one view and its thickness are all that the sheet
// has.
Open_sizes open_sizes_of(const Subject& subject, const std::vector<Seen_view>& views,
                         const Noted& noted, const Place& size);

}  // namespace CGAL::Solid_reconstruction::internal::verify
