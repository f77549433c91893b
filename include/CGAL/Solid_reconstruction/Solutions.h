// SPDX-License-Identifier: GPL-3.0-or-later
/// \file
/// All answers to one input.
#pragma once

#include <CGAL/Solid_reconstruction/Account.h>
#include <CGAL/Solid_reconstruction/Diagnostic.h>
#include <CGAL/Solid_reconstruction/Part.h>
#include <CGAL/Solid_reconstruction/Relaxation.h>
#include <CGAL/Solid_reconstruction/Solid.h>
#include <CGAL/Solid_reconstruction/Stages.h>

#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace CGAL::Solid_reconstruction {

namespace internal {
class Reconstruction;
struct Cursor;
}  // namespace internal

/// \addtogroup PkgSolidReconstructionResults
/// @{

/// How many solids fit.
enum class Status {
  unique,     ///< Exactly one solid fits.
  ambiguous,  ///< More than one does, or the answer rests on a guess and others may fit.
  none,       ///< None does; the diagnostics say where it fails.
  stopped,    ///< The work was stopped before that was known. One solid may have been found.
  invalid     ///< The input or the options are malformed; the diagnostics say why.
};

/// The name of the enumerator.
std::string_view to_string(Status status);

/// A lazy range of solids, manifold ones first. The order is the same on every run, whatever the
/// order of the input or the number of threads. Copies share their state, and may be read and
/// iterated from several threads.
class Solutions {
public:
  /// An input iterator. It keeps the solutions alive, and its copies advance independently.
  class Iterator {
  public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Solid;
    using difference_type = std::ptrdiff_t;
    using pointer = const Solid*;
    using reference = const Solid&;

    Iterator() = default;  ///< The end.

    reference operator*() const;
    pointer operator->() const { return &**this; }
    Iterator& operator++();
    Iterator operator++(int);

    /// Whether it reached the end because of the time limit or the callback, with solids left.
    bool was_stopped() const { return was_stopped_; }

    friend bool operator==(const Iterator& a, const Iterator& b) {
      return a.position_ == b.position_;
    }
    friend bool operator!=(const Iterator& a, const Iterator& b) { return !(a == b); }

  private:
    friend class Solutions;
    std::shared_ptr<const internal::Cursor> cursor_;
    std::size_t position_ = 0;  // From 1; 0 at the end.
    bool was_stopped_ = false;
  };
  using iterator = Iterator;
  using const_iterator = Iterator;

  Status status() const;

  /// The number of solids, or a lower bound on it unless `count_is_exact()`.
  Integer count() const;
  bool count_is_exact() const;

  /// Why there is no solid, and notes on what was done to the input.
  const std::vector<Diagnostic>& diagnostics() const;

  /// The liberties that the solids take with the input. If there is no solid: those under which the
  /// diagnostics were found.
  const Relaxation& relaxation() const;

  /// For the views of an annotated drawing: how the first solid compares with it. A draft that was
  /// refused has one too.
  const std::optional<Account>& account() const;

  /// The features of the first solid, if it is from a drawing and was found by its features.
  const std::optional<Part>& part() const;

  Iterator begin() const;
  Iterator end() const { return {}; }
  bool empty() const;

  /// Whether the time limit or the callback has ended a loop over these solutions early, or has
  /// stopped the reconstruction before it could list them all. Ask after a range-for, which hides
  /// its iterator. Once it is true it stays so, for all copies.
  bool was_stopped() const;

  /// The sizes of the stages, and the time that each took.
  const Stage_counts& stage_counts() const;
  const std::vector<Stage_time>& stage_times() const;

  /// The attempts that were made or left out, in order.
  const std::vector<Attempt_record>& attempts() const;

  /// A copy of the virtual faces and blocks, as far as they were found.
  Stages stages() const;

  /// The state of each block of `stages()`, found by further search. Nothing if there is no solid,
  /// or if the time limit or the callback stops that search.
  std::optional<std::vector<Block_state>> block_states() const;

  /// \cond
  explicit Solutions(std::shared_ptr<internal::Reconstruction> reconstruction);
  static Solutions invalid(Diagnostic reason);
  void set_trace(std::vector<Stage_time> times, std::vector<Attempt_record> attempts);
  const internal::Reconstruction& reconstruction() const { return *reconstruction_; }
  /// \endcond

private:
  std::shared_ptr<internal::Reconstruction> reconstruction_;
};

/// @}

}  // namespace CGAL::Solid_reconstruction
