// SPDX-License-Identifier: GPL-3.0-or-later
#include "verify/verify.h"

#include "drawing/reading_of.h"
#include "verify/Differences.h"
#include "verify/assumptions.h"
#include "verify/blank.h"
#include "verify/figures.h"
#include "verify/flat_pattern.h"
#include "verify/pictorial.h"
#include "verify/poses.h"
#include "verify/sections.h"
#include "verify/undrawn.h"

#include <deque>
#include <map>

namespace CGAL::Solid_reconstruction {
namespace internal::verify {
namespace {

using drawing::text_of;
using Result = drawing::Dimension::Result;

std::string quoted(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  return '"' + text + '"';
}

std::string size_text(const Place& size) {
  return text_of(size.at[0]) + " x " + text_of(size.at[1]) + " x " + text_of(size.at[2]);
}

// The views of one layout, and then the other figures of the drawing.
struct Figures {
  Figures(const drawing::Drawing& drawing, const drawing::View_layout& source) : layout(&source) {
    using drawing::Part_view;
    using Extent = Drawn_lines::Extent;
    for (const drawing::Placed_view& placed : source.views)
      all.emplace_back(Part_view(drawing, placed, &source),
                       source.axis_level ? Extent::half : Extent::whole);
    for (std::size_t i = 0; i < drawing.sheets.size(); ++i) {
      for (std::size_t k = 0; k < drawing.sheets[i].views.size(); ++k) {
        const auto is_it = [&](const drawing::Placed_view& own) {
          return own.sheet == i &&
                 drawing[own].box.contains(drawing.sheets[i].views[k].box.centre()) &&
                 drawing[own].is_revolved == drawing.sheets[i].views[k].is_revolved;
        };
        const drawing::Drawn_view& figure = drawing.sheets[i].views[k];
        const drawing::Placed_view placed{i, k, drawing::frame_of(Side::front)};
        if (figure.kind == drawing::Drawn_view::Kind::pictorial && !figure.is_alternative)
          pictorials.push_back(placed);
        if (!is_further_view(figure) ||
            std::any_of(source.views.begin(), source.views.end(), is_it))
          continue;
        all.emplace_back(
            Part_view(drawing, placed, nullptr),
            figure.kind == drawing::Drawn_view::Kind::detail ? Extent::detail : Extent::whole);
        if (figure.kind == drawing::Drawn_view::Kind::unknown ||
            figure.kind == drawing::Drawn_view::Kind::auxiliary)
          as_details.try_emplace(
              all.size() - 1, all.back().view(),
              figure.kind == drawing::Drawn_view::Kind::unknown ? Extent::detail : Extent::partial);
      }
    }
  }

  const drawing::View_layout* layout;
  std::deque<Drawn_lines> all;
  std::vector<drawing::Placed_view> pictorials;
  std::map<std::size_t, Drawn_lines> as_details;  // Those that may show only a part.
};

// Everything but the lines of the views that the layout has.
class Accountant {
public:
  Accountant(const drawing::Drawing& drawing, const Figures& figures, const Subject& subject,
             const Pose& pose, std::vector<Seen_view> seen)
      : drawing_(drawing),
        figures_(figures),
        layout_(*figures.layout),
        subject_(subject),
        pose_(pose),
        seen_(std::move(seen)),
        doubt_(seen_[0].view().tolerance),
        differences_(drawing, layout_.views[0].sheet),
        catalogue_(subject, pose.axes, doubt_, millimetre_of(drawing)),
        notes_(subject, catalogue_, doubt_, millimetre_of(drawing)) {}

  Verification run(Monitor& monitor) && {
    account_.reading = reading_of(drawing_, &layout_);
    check_part();
    add_further_views(monitor);
    add_pictorials(monitor);
    excuse_undrawn_features(drawing_, subject_, seen_);
    for (std::size_t i = 0; i < seen_.size(); ++i)
      differences_.add(seen_[i], i < layout_.views.size() ? i : 0);
    for (std::size_t i = 0; i < drawing_.sheets.size(); ++i) {
      for (const drawing::Callout& own : drawing_.sheets[i].callouts) check_note(i, own);
      for (const drawing::Dimension& own : drawing_.sheets[i].dimensions) check_dimension(i, own);
    }
    for (Unread& own : unread_)
      own.has_sizes_of_solid = notes_.has_all(drawing_.loose_sizes_in(own.text));
    const Noted noted = std::move(notes_).take();
    add_assumptions(noted);
    describe(noted);
    const double misfit = differences_.misfit();
    account_.differences = std::move(differences_).take();
    account_.verdict = !account_.differences.empty()  ? Account::Verdict::draft
                       : account_.assumptions.empty() ? Account::Verdict::verified
                                                      : Account::Verdict::assumed;
    if (pictorial_misfit_ == 0 || account_.verdict == Account::Verdict::verified)
      placed_pictorials_.clear();
    return {std::move(account_), misfit, &layout_, std::move(placed_pictorials_)};
  }

private:
  const Seen_view* view_with(std::size_t sheet, std::optional<std::size_t> view) const {
    const auto found = std::find_if(seen_.begin(), seen_.end(), [&](const Seen_view& own) {
      // Lengths are shortened in a pictorial view, so its numbers are only looked for on the solid.
      return own.view().has(sheet, view) &&
             own.view().figure->kind != drawing::Drawn_view::Kind::pictorial;
    });
    return found == seen_.end() ? nullptr : &*found;
  }

  bool is_on_flat_pattern(std::size_t sheet, std::optional<std::size_t> view) const {
    return std::any_of(flat_patterns_.begin(), flat_patterns_.end(),
                       [&](const drawing::Part_view* own) { return own->has(sheet, view); });
  }

  void check_part() {
    if (!drawing_.has_scale)
      differences_.add(Diagnostic_kind::scale,
                       "nothing on the sheet tells its scale; --scale sets it");
    const auto differs = [&](Axis axis) {
      return layout_.size[axis] > 0 && std::abs(pose_.size[axis] - layout_.size[axis]) > 3 * doubt_;
    };
    if (std::any_of(axes.begin(), axes.end(), differs))
      differences_.add(Diagnostic_kind::dimension, "the solid measures " + size_text(pose_.size) +
                                                       ", and the views " +
                                                       size_text(layout_.size));
    if (const std::size_t bodies = subject_.body.number_of_bodies(); bodies != 1)
      differences_.add(Diagnostic_kind::not_connected,
                       "the solid is in " + std::to_string(bodies) + " pieces");
    if (subject_.is_ours && !subject_.body.is_sound())
      differences_.add(Diagnostic_kind::not_manifold, "the solid touches or crosses itself");
  }

  bool is_slanting(const Sight& sight) const {
    return std::none_of(pose_.axes.begin(), pose_.axes.end(),
                        [&](const Place& own) { return are_parallel(own, sight.towards()); });
  }

  void add_oblique_view(const Seen_view& seen) {
    const drawing::Placed_view& placed = seen.view().placed;
    placed_pictorials_.push_back({{placed.sheet, placed.view, {seen.sight.right, seen.sight.up}},
                                  seen.sight.origin,
                                  seen.view().scale});
    pictorial_misfit_ += seen.misfit();
  }

  void add_further_views(Monitor& monitor) {
    for (std::size_t i = layout_.views.size(); i < figures_.all.size(); ++i) {
      monitor.check();
      const drawing::Part_view& view = figures_.all[i].view();
      const bool is_flat = view.figure->kind == drawing::Drawn_view::Kind::flat_pattern;
      std::optional<Seen_view> seen =
          is_flat ? std::nullopt : find_figure(figures_.all[i], subject_, seen_);

      const bool is_nameless = view.figure->kind == drawing::Drawn_view::Kind::unknown;
      const auto is_its_own = [&](const auto& item) {
        return view.has(view.placed.sheet, item.view);
      };
      const bool has_text =
          std::any_of(view.sheet->dimensions.begin(), view.sheet->dimensions.end(),
                      [&](const drawing::Dimension& own) {
                        return is_its_own(own) && own.result == Result::agrees;
                      });
      const bool may_be_picture =
          is_nameless || (view.figure->kind == drawing::Drawn_view::Kind::auxiliary &&
                          view.figure->caption.letter.empty());
      if (figures_.as_details.count(i) > 0 &&
          (is_nameless ? !seen && has_text : !seen || seen->misfit() > 0)) {
        std::optional<Seen_view> partial = find_figure(figures_.as_details.at(i), subject_, seen_);
        if (partial && (!seen || partial->misfit() < seen->misfit())) seen = std::move(partial);
      }
      if (seen && !seen->sight.cut && is_slanting(seen->sight)) add_oblique_view(*seen);
      if (!seen && (is_flat || (may_be_picture && has_text)) && flat_pattern_like(view, subject_)) {
        flat_patterns_.push_back(&view);
        continue;
      }
      // A picture of a long, thin part has too few slanting lines to be known by them.
      if (seen)
        seen_.push_back(std::move(*seen));
      else if (!may_be_picture || has_text)
        differences_.add(Diagnostic_kind::unread, view.placed.sheet, view.figure->box.centre(),
                         "the " + view.name, "was not recognised as a view of this solid");
    }
  }

  bool is_at_hole(const Mismatch& mismatch) const {
    return std::any_of(subject_.holes.begin(), subject_.holes.end(), [&](const Hole& hole) {
      const std::vector<Face>& walls = hole.narrowest().faces;
      return hole.is_whole && std::find_first_of(walls.begin(), walls.end(), mismatch.faces.begin(),
                                                 mismatch.faces.end()) != walls.end();
    });
  }

  // A sheet may show a part and its mirrored twin. So one view that fits is enough to tell the
  // hand.
  void add_pictorials(Monitor& monitor) {
    const bool is_hand_open = layout_.is_angle_guessed && has_hand(subject_.body, pose_, doubt_);
    bool fits_mirrored = false, fits = false;
    for (const drawing::Placed_view& placed : figures_.pictorials) {
      monitor.check();
      Pictorial& pictorial = pictorials_.emplace_back(drawing_, placed, subject_, pose_);
      std::optional<Seen_view> seen = pictorial.see(1);
      const bool is_same = seen && seen->mismatches.empty();
      const std::optional<Seen_view> mirrored =
          is_hand_open || (seen && !is_same) ? pictorial.see(-1) : std::nullopt;
      const bool is_twin = mirrored && mirrored->mismatches.empty();
      fits = fits || (is_same && !is_twin);
      fits_mirrored = fits_mirrored || (is_twin && !is_same);
      if (!seen || (is_twin && !is_same)) continue;
      add_oblique_view(*seen);
      // A given solid is rejected only for a hole that the picture lacks, since a picture may also
      // show a variant.
      erase_where(seen->mismatches,
                  [&](const Mismatch& own) { return !subject_.is_ours && !is_at_hole(own); });
      // A smaller picture gives a size only roughly, which then stays an assumption.
      const bool is_fine = seen->view().tolerance <= tolerance::fine_pictorial * doubt_;
      if ((is_same && is_fine) || seen->misfit() > tolerance::rough_pictorial)
        seen_.push_back(std::move(*seen));
    }
    has_open_hand_ = is_hand_open && fits == fits_mirrored;
    if (is_hand_open && fits_mirrored && !fits)
      differences_.add(Diagnostic_kind::layout,
                       "the solid is the mirror image of the part in the pictorial view");
  }

  void check_note(std::size_t sheet, const drawing::Callout& own) {
    const auto is_round = [](const Body::Face_data& face) { return face.is_hollow; };
    if (own.note.bend && own.note.radius.value_or(drawing::Size{0}).value > 0 &&
        std::none_of(subject_.body.faces().begin(), subject_.body.faces().end(), is_round))
      differences_.add(Diagnostic_kind::note, sheet, own.at, "the note " + quoted(own.text),
                       "is about a bend that the solid does not have");
    else if (own.note.state == drawing::Note::State::unread &&
             !catalogue_.find(drawing_.note_in(own.text)))
      unread_.push_back({sheet, own.at, own.text, own.tip && own.view});
    else if (const std::optional<std::string> fault = notes_.match(own, view_with(sheet, own.view)))
      differences_.add(Diagnostic_kind::note, sheet, own.at, "the note " + quoted(own.text),
                       *fault);
  }

  void check_dimension(std::size_t sheet, const drawing::Dimension& own) {
    if (own.result == Result::agrees && is_on_flat_pattern(sheet, own.view))
      return void(++dimensions_);
    if (own.drawn)
      not_to_scale_.push_back({"dimension" + std::to_string(dimensions_ + 1) + ".length",
                               own.written.value_or(0),
                               "The dimension " + quoted(own.text) +
                                   " is not to scale: its lines measure " + text_of(*own.drawn)});
    drawing::Dimension stray = own;
    if (own.note.state == drawing::Note::State::unread) stray.note = drawing_.note_in(own.text);
    const Measure found = measure(stray, view_with(sheet, own.view), subject_, catalogue_);
    Sheet_reading::Dimension& listed = account_.reading.dimensions[dimensions_++];
    std::tie(listed.result, listed.written, listed.measured) =
        std::tie(found.result, found.written, found.measured);
    const std::string subject = "the dimension " + quoted(own.text);
    if (found.result == Result::unread) return unread_.push_back({sheet, own.at, own.text, true});
    if (found.result == Result::differs)
      return differences_.add(Diagnostic_kind::dimension, sheet, own.at, subject,
                              found.measured
                                  ? "measures " + text_of(*found.measured) + " on the solid"
                              : own.note.square ? "is not square on the solid"
                                                : "is not round on the solid");
    // It may also give the depth or the thread of a hole that is seen from the side.
    const std::vector<drawing::Callout>& callouts = drawing_.sheets[sheet].callouts;
    if (own.note.is_about_hole() &&
        std::none_of(callouts.begin(), callouts.end(),
                     [&](const drawing::Callout& other) { return other.at.at == own.at.at; }))
      check_note(sheet, {own.text, own.note, own.at, {}, Ellipse{}, own.view});
  }

  void add_assumptions(const Noted& noted) {
    Noted known = noted;
    // One view tells of a plate that it is flat.
    for (const Face face : known.faces.ids()) {
      const Body::Face_data& own = subject_.body.faces()[face];
      if (layout_.thickness && own.surface->is_plane() &&
          std::abs(dot(own.centroid - pose_.middle, pose_.axes[2])) >
              pose_.size.at[2] / 2 - doubt_ / 4)
        known.faces[face] = true;
    }
    Open_sizes open = open_sizes_of(subject_, seen_, known, pose_.size);
    account_.assumptions = std::move(open.assumptions);
    add_unread_texts();
    account_.assumptions.insert(account_.assumptions.end(), not_to_scale_.begin(),
                                not_to_scale_.end());
    // A hole that goes through can be shown from either end, so a drafter would not leave it out.
    for (const std::size_t i : open.unseen_holes) {
      const Hole& hole = subject_.holes[i];
      const Place at = seen_[0].view().to_sheet(seen_[0].sight.to_view(hole.at(hole.length / 2)));
      if (hole.is_through && is_in_round_face(hole))
        differences_.add(
            Diagnostic_kind::missing_line, layout_.views[0].sheet, at,
            "the solid has a hole of diameter " + text_of(2 * hole.narrowest().radius()),
            "that is not drawn");
    }
    const auto defers = [](const drawing::Text& text) {
      return drawing::defers_to_model(text.label.text);
    };
    const std::vector<drawing::Text>& texts = drawing_.sheets[layout_.views[0].sheet].texts;
    // More views would show nearly any feature.
    if (subject_.is_ours && layout_.views.size() == 1 &&
        std::any_of(texts.begin(), texts.end(), defers))
      account_.assumptions.push_back(
          {"part.complete", 1, "The sheet has one view, and leaves other features to a CAD model"});
    const auto has_helix = [](const Seen_view& own) { return !own.view().plain_threads.empty(); };
    if (subject_.is_ours && std::any_of(seen_.begin(), seen_.end(), has_helix))
      account_.assumptions.push_back(
          {"thread.plain", 1,
           "A thread is drawn turn by turn, and is modelled as a plain cylinder"});
    if (subject_.is_ours) add_thin_walls();
    if (drawing_.is_bare_plot)
      account_.assumptions.push_back(
          {"part.scale", 1,
           "The plot has no text, and is taken at its size on the paper (--scale)"});
    if (has_open_hand_) {
      const bool is_first = layout_.angle == Projection_angle::first;
      account_.assumptions.push_back({"part.projection_angle", is_first ? 1.0 : 3.0,
                                      std::string("The sheet does not state its projection, and "
                                                  "the part may be the mirror image (--angle ") +
                                          (is_first ? "third)" : "first)")});
    }
  }

  // The rounding of the file changes such a wall by several percent, unless a size is written for
  // it or for both its sides.
  void add_thin_walls() {
    double area = 0;
    for (const Body::Face_data& face : subject_.body.faces()) area += face.area;
    const double wall = 2 * subject_.body.volume() / area;
    std::vector<double> sizes{0};
    for (const drawing::Sheet& sheet : drawing_.sheets) {
      for (const drawing::Dimension& own : sheet.dimensions)
        sizes.push_back(own.written.value_or(0));
      for (const drawing::Callout& own : sheet.callouts)
        sizes.push_back(own.note.thickness ? own.note.thickness->value : 0);
    }
    const auto gives_it = [&](double a, double b) {
      return a - b > wall * (1 - tolerance::like_wall) &&
             a - b < (b > 0 ? 2 : 1) * wall * (1 + 2 * tolerance::like_wall);
    };
    if (wall < tolerance::thin_wall * doubt_ && !layout_.thickness &&
        std::find_first_of(sizes.begin(), sizes.end(), sizes.begin(), sizes.end(), gives_it) ==
            sizes.end())
      account_.assumptions.push_back(
          {"wall.thickness", wall,
           "The walls have no dimension, and are too thin to be measured well"});
  }

  // The solid may well be right if it has all the sizes of one, but a person should read it.
  void add_unread_texts() {
    const bool has_open_sizes = !account_.assumptions.empty();
    std::size_t count = 0;
    for (const Unread& own : unread_) {
      if (!drawing::may_bear_on(own.text, own.is_at_view, has_open_sizes)) continue;
      if (own.has_sizes_of_solid)
        account_.assumptions.push_back({"text" + std::to_string(++count) + ".agrees", 1,
                                        "Only the sizes in the text " + quoted(own.text) +
                                            " were understood, and the solid has them"});
      else
        differences_.add(Diagnostic_kind::unread, own.sheet, own.at, "the text " + quoted(own.text),
                         "was not understood");
    }
  }

  // Its mouth then notches the outline, if only slightly. One view of a turned part also says that
  // all sides are alike.
  bool is_in_round_face(const Hole& hole) const {
    const auto& faces = subject_.body.faces();
    const std::vector<Face>& around = faces[hole.narrowest().faces[0]].neighbours;
    return !(layout_.turned_about &&
             are_parallel(hole.axis, pose_.way_of(layout_.views[0].frame.to_space(
                                         along(*layout_.turned_about))))) &&
           (layout_.turned_about || std::any_of(around.begin(), around.end(), [&](Face face) {
              return !faces[face].surface->is_plane() &&
                     !are_parallel(faces[face].surface->axis, hole.axis);
            }));
  }

  void describe(const Noted& noted) {
    std::vector<std::string> threads;
    threads.reserve(noted.holes.size());
    for (const Noted::Of_hole& own : noted.holes) threads.push_back(own.thread);
    Account whole = account_of(subject_, pose_.size, threads);
    whole.reading = std::move(account_.reading);
    whole.assumptions = std::move(account_.assumptions);
    account_ = std::move(whole);
    for (const Seen_view& seen : seen_) {
      const drawing::Part_view& view = seen.view();
      for (Sheet_reading::View& listed : account_.reading.views)
        listed.is_used =
            listed.is_used || (listed.page == view.sheet->page.number &&
                               xy(listed.low[0], listed.low[1]).at == view.figure->box.low.at);
      for (std::size_t i = 0;
           view.placed.sheet == layout_.views[0].sheet && i < seen.picture.size(); ++i) {
        const Place from = view.to_sheet(seen.picture[i][0]),
                    to = view.to_sheet(seen.picture[i][1]);
        account_.reading.strokes.push_back(
            {{{from.at[0], from.at[1]}, {to.at[0], to.at[1]}}, drawing::Role::solid});
      }
    }
  }

  const drawing::Drawing& drawing_;
  const Figures& figures_;
  const drawing::View_layout& layout_;
  const Subject& subject_;
  const Pose& pose_;
  std::deque<Pictorial> pictorials_;
  std::vector<drawing::Oblique_view> placed_pictorials_;
  bool has_open_hand_ = false;
  double pictorial_misfit_ = 0;
  std::vector<Seen_view> seen_;
  double doubt_;
  Differences differences_;
  Catalogue catalogue_;
  Note_matcher notes_;
  Account account_;
  struct Unread {
    std::size_t sheet;
    Place at;
    std::string text;
    bool is_at_view;
    bool has_sizes_of_solid = false;
  };
  std::vector<Unread> unread_;
  std::vector<const drawing::Part_view*> flat_patterns_;  // That the solid has.
  std::vector<Account::Assumption> not_to_scale_;
  std::size_t dimensions_ = 0;  // That have been measured.
};

// Those of the layout. Nothing once their misfit is above the limit.
std::optional<std::vector<Seen_view>> see_all(const Figures& figures, const Subject& subject,
                                              const Pose& pose, double limit, Monitor& monitor) {
  std::vector<Seen_view> seen;
  for (std::size_t i = 0; i < figures.layout->views.size(); ++i) {
    monitor.check();
    limit -= seen.emplace_back(
                     see(figures.all[i], subject, pose.sight_of(figures.layout->views[i].frame)))
                 .misfit();
    if (limit < 0) return std::nullopt;
  }
  return seen;
}

// The figure with the most dimensions, as the only one whose side is known.
std::optional<drawing::View_layout> loose_layout(const drawing::Drawing& drawing) {
  std::optional<drawing::View_layout> best;
  std::pair<std::ptrdiff_t, double> most(0, 0);
  for (std::size_t i = 0; i < drawing.sheets.size(); ++i) {
    const drawing::Sheet& sheet = drawing.sheets[i];
    for (std::size_t k = 0; k < sheet.views.size(); ++k) {
      const drawing::Drawn_view& view = sheet.views[k];
      const std::pair merit(std::count_if(sheet.dimensions.begin(), sheet.dimensions.end(),
                                          [&](const drawing::Dimension& own) {
                                            return own.view == k && own.result == Result::agrees;
                                          }),
                            area_of(view.box));
      if (!is_further_view(view) || view.kind == drawing::Drawn_view::Kind::detail || merit <= most)
        continue;
      most = merit;
      const drawing::Frame frame = drawing::frame_of(Side::front);
      best = {{{i, k, frame}}, frame.to_space(view.extent() * (1 / view.scale))};
      best->reason = "each other figure was looked for by itself";
    }
  }
  return best;
}

class Pose_finder {
public:
  Pose_finder(const drawing::Drawing& drawing, const Solid& solid, Monitor& monitor)
      : drawing_(drawing),
        subject_(drawing, solid),
        monitor_(monitor),
        loose_(loose_layout(drawing)) {}

  Account run() && {
    for (const drawing::View_layout& layout : drawing_.layouts) try_layout(layout, false);
    // It excuses much, so it counts only if it fits and no layout nearly does, or if there is none.
    if (loose_ && (!best_ || best_->misfit > tolerance::wrong_layout)) {
      std::optional<Verification> placed = std::exchange(best_, {});
      try_layout(*loose_, false);
      if (placed && (!best_ || best_->misfit > 0)) best_ = std::move(placed);
    }
    if (!best_)
      return {Account::Verdict::draft,
              {},
              0,
              0,
              {},
              {},
              {diagnostic_of(Diagnostic_kind::bad_input, drawing_.fault)},
              reading_of(drawing_, nullptr)};
    if (best_->misfit > 0 || drawing_.layouts.empty() || best_->layout == drawing_.layouts.data() ||
        drawing_.layouts[0].is_angle_guessed)
      return std::move(best_->account);
    // A sheet may state the wrong projection. But if the mirror image fits it as it is, that is the
    // part.
    Account found = std::exchange(best_, {})->account;
    try_layout(drawing_.layouts[0], true);
    if (best_ && best_->misfit == 0) {
      found.verdict = Account::Verdict::draft;
      found.differences = {diagnostic_of(
          Diagnostic_kind::layout,
          "the solid is the mirror image of the part, by the projection that the sheet states")};
    }
    return found;
  }

private:
  void settle(const Figures& figures, const Pose& pose, std::vector<Seen_view> seen) {
    Verification own = Accountant(drawing_, figures, subject_, pose, std::move(seen)).run(monitor_);
    if (!best_ || own.misfit < best_->misfit) best_ = std::move(own);
  }

  // Only the lines are compared until they agree, since a part with symmetries has many poses that
  // fit alike.
  void try_layout(const drawing::View_layout& layout, bool mirrors) {
    constexpr double clearly_better = 0.9;
    constexpr std::size_t most_accounts = 8;
    double least = Box::infinity;
    if (best_) least = best_->misfit;
    if (least == 0) return;
    const Figures figures(drawing_, layout);
    std::vector<const drawing::Part_view*> views;
    for (std::size_t i = 0; i < layout.views.size(); ++i) views.push_back(&figures.all[i].view());
    std::optional<std::pair<Pose, std::vector<Seen_view>>> nearest;
    std::size_t accounts = 0;
    for (const Pose& pose : poses_of(subject_, layout.size, views, mirrors)) {
      std::optional<std::vector<Seen_view>> seen =
          see_all(figures, subject_, pose, clearly_better * least, monitor_);
      if (!seen) continue;
      least = 0;
      for (const Seen_view& own : *seen) least += own.misfit();
      if (least > 0) {
        nearest.emplace(pose, std::move(*seen));
        continue;
      }
      settle(figures, pose, std::move(*seen));
      if (best_->misfit == 0 || ++accounts == most_accounts / (layout.size[Axis::y] > 0 ? 1 : 4))
        return;
    }
    if (nearest && accounts == 0) settle(figures, nearest->first, std::move(nearest->second));
  }

  const drawing::Drawing& drawing_;
  const Subject subject_;
  Monitor& monitor_;
  std::optional<drawing::View_layout> loose_;
  std::optional<Verification> best_;
};

}  // namespace

Verification verify(const drawing::Drawing& drawing, const drawing::View_layout& layout,
                    const Solid& solid, Monitor& monitor) {
  monitor.begin_stage("verifying");
  Subject subject(drawing, solid);
  subject.is_ours = true;
  const Figures figures(drawing, layout);
  const Pose pose = upright_pose(subject.body);
  return Accountant(drawing, figures, subject, pose,
                    *see_all(figures, subject, pose, Box::infinity, monitor))
      .run(monitor);
}

Account verify_in_any_pose(const drawing::Drawing& drawing, const Solid& solid, Monitor& monitor) {
  monitor.begin_stage("verifying");
  if (const std::optional<drawing::Blank> blank = drawing::blank_of(drawing);
      blank && is_only_view(*blank, drawing))
    return verify_blank(drawing, *blank, Subject(drawing, solid));
  return Pose_finder(drawing, solid, monitor).run();
}

}  // namespace internal::verify

std::string_view to_string(Account::Verdict verdict) {
  constexpr std::array names{"verified", "assumed", "draft"};
  return names.at(static_cast<std::size_t>(verdict));
}

}  // namespace CGAL::Solid_reconstruction
