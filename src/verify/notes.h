// SPDX-License-Identifier: GPL-3.0-or-later
// Matching the notes of a drawing to the holes and the faces of the solid.
#pragma once

#include "verify/sizes.h"

namespace CGAL::Solid_reconstruction::internal::verify {

// What the notes have told of the solid.
struct Noted {
  struct Of_hole {
    bool is_named = false;   // Some note or dimension is about it.
    bool has_depth = false;  // Or is said to go through.
    bool is_tapped_blind = false;
    std::string thread = {};
  };

  explicit Noted(const Subject& subject)
      : faces(subject.body.faces().size(), false), holes(subject.holes.size()) {}

  Table<Face, bool> faces;  // Whether one gives its place.
  std::vector<Of_hole> holes;
  std::vector<double> radii, chamfers;
};

class Note_matcher {
public:
  // `doubt` is how far a drawn line may be off, and `millimetre` is a true one.
  Note_matcher(const Subject& subject, const Catalogue& catalogue, double doubt, double millimetre)
      : subject_(subject),
        catalogue_(catalogue),
        doubt_(doubt),
        millimetre_(millimetre),
        noted_(subject) {}

  // What the solid lacks, as the end of a sentence, or nothing. The view is the one that has the
  // note, or null.
  std::optional<std::string> match(const drawing::Callout& callout, const Seen_view* seen);

  // Whether the solid has all sizes in a text that was not understood, and a hole or a pocket with
  // its depth.
  bool has_all(const drawing::Loose_sizes& sizes) const;

  // Like holes share what is said of one.
  Noted take() &&;

private:
  std::vector<std::size_t> holes_at(const drawing::Callout& callout, const Seen_view* seen) const;
  std::optional<std::string> match_hole(const drawing::Callout& callout, const Seen_view* seen);
  std::optional<std::string> fault_of(const Hole& hole, const drawing::Note& note,
                                      std::vector<Face>& placed) const;
  bool has_depth(const Hole& hole, const Step& step, const drawing::Size& depth,
                 std::vector<Face>& placed) const;
  bool match_depth(const drawing::Size& depth, bool is_thickness);

  const Subject& subject_;
  const Catalogue& catalogue_;
  double doubt_, millimetre_;
  Noted noted_;
};

// They have the same steps, but for the length of one that runs out.
bool are_alike(const Hole& a, const Hole& b, double doubt);

}  // namespace CGAL::Solid_reconstruction::internal::verify
