// SPDX-License-Identifier: GPL-3.0-or-later
#include "cli/Arguments.h"

#include <CGAL/Solid_reconstruction/IO.h>

#include <CLI/CLI.hpp>

#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

namespace fleshout::cli {
namespace {

constexpr const char* examples = R"(Examples:
  fleshout wire part.dxf -o part.step              the first solid with these edges
  fleshout wire part.dxf --explain faults.svg      if there is none: a picture of why
  fleshout wire part.obj --max 10 -o part.off      up to ten: part-1.off, part-2.off, ...
  fleshout wire part.obj --manifold --empty 2,0,0  only manifold solids, with no material there
  fleshout views sheet.dxf -o part.step            the first solid with these views
  fleshout sketch isometric.dxf -o part.step       a solid lifted from one line drawing
  fleshout dual planes.json -o part.step           the polyhedron with these planes and neighbours
  fleshout unfold bracket.dxf -o flat.dxf          the flat pattern of a sheet-metal part
  fleshout derive part.off --as wire -o edges.obj  the wire frame of a solid
  fleshout check edges.obj part.off                has this solid exactly those edges?

Exit status: 0 a solid exists, 1 none does, 2 bad input or usage, 3 stopped with no answer.
"fleshout COMMAND --help" lists the options of a command.)";

constexpr const char* wire_examples = R"(Examples:
  fleshout wire part.dxf --layer body -o part.step
  fleshout wire scan.csv --tolerance 0.01 --repair --unit in -o part.step
  fleshout wire part.polylines.txt --max 10 -o part.off
  fleshout wire frame.obj --manifold --count-all --time-limit 60 --json)";

constexpr const char* views_examples = R"(Examples:
  fleshout views drawing.pdf -o part.step --explain reading.svg
  fleshout views front.svg top.svg left.svg -o part.stl
  fleshout views puzzle.json --count-all --max 10 -o part.off)";

SR::Rational parse_number(const std::string& option, const std::string& text) {
  try {
    return SR::parse_number(CLI::detail::trim_copy(text));
  } catch (const std::invalid_argument& error) {
    throw Usage_error(option + ": " + error.what());
  }
}

double parse_length(const std::string& option, const std::string& text) {
  const SR::Rational number = parse_number(option, text);
  if (number < 0) throw Usage_error(option + ": it cannot be negative");
  return std::strtod(SR::to_decimal(number).c_str(), nullptr);
}

SR::Point parse_point(const std::string& option, const std::string& text) {
  const std::vector<std::string> parts = CLI::detail::split(text, ',');
  if (parts.size() != 3 || text.back() == ',')
    throw Usage_error(option + ": \"" + text + "\" is not a point; write X,Y,Z");
  return {parse_number(option, parts[0]), parse_number(option, parts[1]),
          parse_number(option, parts[2])};
}

std::size_t parse_count(const std::string& option, const std::string& text) {
  const SR::Rational number = parse_number(option, text);
  if (number < 0 || number.get_den() != 1)
    throw Usage_error(option + ": \"" + text + "\" is not a count");
  return std::min(number.get_num(), SR::Integer(std::numeric_limits<int>::max())).get_ui();
}

// An option with one value, which `take(name, value)` gets each time that it is given.
template <class Take>
CLI::Option* add_value(CLI::App& app, const std::string& name, const std::string& type,
                       const std::string& help, Take take) {
  return app.add_option(name, help)
      ->type_name(type)
      ->expected(1)
      ->take_all()
      ->each([=](const std::string& value) { take(name, value); });
}

using Text = const std::string&;

CLI::Option* add_output(CLI::App& app, Arguments& arguments, const std::string& help) {
  return add_value(app, "-o,--output", "FILE", help,
                   [&](Text, Text value) { arguments.output = value; });
}

CLI::Option* add_files(CLI::App& app, const std::string& name, Arguments& arguments,
                       const std::string& help) {
  const auto take = [&](const std::vector<std::string>& values) {
    arguments.inputs.assign(values.begin(), values.end());
  };
  return app.add_option_function<std::vector<std::string>>(name, take, help)
      ->type_name("")
      ->required();
}

void add_file(CLI::App& app, const std::string& name, Arguments& arguments,
              const std::string& help) {
  app.add_option_function<std::string>(
         name, [&](Text value) { arguments.inputs = {value}; }, help)
      ->type_name("")
      ->required();
}

void add_view_option(CLI::App& app, Arguments& arguments, const std::string& help) {
  add_value(app, "--view", "SIDE", help, [&](Text name, Text value) {
    for (const SR::Side side : {SR::Side::front, SR::Side::top, SR::Side::right, SR::Side::back,
                                SR::Side::bottom, SR::Side::left}) {
      if (to_string(side) == value) return arguments.reading.sides.push_back(side);
    }
    throw Usage_error(name + ": \"" + value +
                      "\" is not one of front, top, right, back, bottom, left");
  });
}

void add_sheet_options(CLI::App& app, Arguments& arguments) {
  add_value(app, "--angle", "first|third", "The layout of a sheet (default: detected)",
            [&](Text name, Text value) {
              if (value != "first" && value != "third")
                throw Usage_error(name + ": it is first or third");
              arguments.reading.angle =
                  value == "first" ? SR::Projection_angle::first : SR::Projection_angle::third;
            });
  add_value(
      app, "--thickness", "T", "The sheet has one view, of a plate that is this thick",
      [&](Text name, Text value) { arguments.reading.thickness = parse_length(name, value); });
  add_value(app, "--page", "N", "Read only this page of a PDF file", [&](Text name, Text value) {
    const double page = parse_length(name, value);
    if (page < 1 || page > 1e9 || page != std::floor(page))
      throw Usage_error(name + ": pages are counted from 1");
    arguments.reading.page = static_cast<std::size_t>(page);
  });
  add_value(app, "--scale", "A:B",
            "The scale of the sheet, such as 2:1 (default: from its dimensions)",
            [&](Text name, Text value) {
              const std::size_t colon = value.find(':');
              const SR::Rational below = colon == std::string::npos
                                             ? SR::Rational(1)
                                             : parse_number(name, value.substr(colon + 1));
              if (below <= 0) throw Usage_error(name + ": write it as 2:1 or 1:5");
              arguments.reading.scale = parse_number(name, value.substr(0, colon)) / below;
            });
  app.add_option_function<std::vector<std::string>>(
         "--strike-out",
         [&](const std::vector<std::string>& places) {
           for (const std::string& place : places) {
             if (std::count(place.begin(), place.end(), ',') != 1)
               throw Usage_error("--strike-out: write a place as X,Y");
             const SR::Point point = parse_point("--strike-out", place + ",0");
             arguments.reading.struck_out.push_back({point.x, point.y});
           }
         },
         "Leave out the line at this place of the sheet, or the view around it; may be repeated")
      ->type_name("X,Y")
      ->allow_extra_args(false);
  add_view_option(app, arguments,
                  "Which view each file is, in order: front, top, right, back, bottom, left");
}

void add_choosing_options(CLI::App& app, SR::Options& options) {
  app.add_flag("--manifold", options.manifold,
               "Only solids with no contact at an edge or a vertex");
  app.add_flag("--connected", options.connected, "Only solids whose interior is in one piece");
  add_value(
      app, "--solid", "X,Y,Z", "This point is material; may be repeated",
      [&](Text name, Text value) { options.solid_points.push_back(parse_point(name, value)); });
  add_value(
      app, "--empty", "X,Y,Z", "This point is not material; may be repeated",
      [&](Text name, Text value) { options.empty_points.push_back(parse_point(name, value)); });
}

void add_search_options(CLI::App& app, SR::Options& options) {
  app.add_flag("--count-all", options.count_all,
               "Count to the end, not just for a fixed amount of work");
  add_value(app, "--threads", "N", "Use at most N threads (default: one for each core)",
            [&](Text name, Text value) {
              options.threads = static_cast<unsigned>(parse_count(name, value));
            });
  add_value(app, "--time-limit", "SECONDS", "Stop after this long, and keep what was found",
            [&](Text name, Text value) { options.time_limit.emplace(parse_length(name, value)); });
}

// For the commands that take a wire frame or views.
void add_input_options(CLI::App& app, Arguments& arguments) {
  SR::Options& options = arguments.options;
  options.strict = false;
  app.add_flag("--strict", options.strict,
               "Do not fall back on a tolerance, on ignoring line types, or on flat edges");
  add_value(app, "--tolerance", "T", "Take what is within this distance as meeting, or as flat",
            [&](Text name, Text value) {
              arguments.reading.tolerance = options.tolerance = parse_length(name, value);
            });
  add_value(app, "--chord", "E",
            "Facet curves to within this distance (default: 64 facets to a circle)",
            [&](Text name, Text value) { options.chord = parse_length(name, value); });
  add_value(app, "--layer", "NAME", "Read only this DXF or PDF layer or SVG group; may be repeated",
            [&](Text, Text value) { arguments.reading.layers.push_back(value); });
  add_value(app, "--explain", "FILE", "Draw the input with its faults marked: .svg, .dxf or .obj",
            [&](Text, Text value) { arguments.explanation = value; });
}

void add_unit_option(CLI::App& app, Arguments& arguments) {
  add_value(
      app, "--unit", "UNIT",
      "What the coordinates are in: mm, cm, m, in, ft, ... A drawing that states another unit is "
      "converted",
      [&](Text name, Text value) {
        arguments.reading.unit = arguments.unit = SR::parse_unit(value);
        if (!arguments.unit)
          throw Usage_error(name + ": \"" + value +
                            "\" is not one of nm, um, mm, cm, dm, m, km, uin, mil, in, ft, yd, mi");
      });
}

void add_solving_options(CLI::App& app, Arguments& arguments) {
  add_output(app, arguments, "Where to write: .step, .stl, .obj, .off, .ply, .scad or .nef3");
  add_unit_option(app, arguments);
  add_value(app, "--max", "N", "Write at most N solids (default 1), as NAME-1.EXT, NAME-2.EXT, ...",
            [&](Text name, Text value) { arguments.most_solids = parse_count(name, value); });
  add_search_options(app, arguments.options);

  app.add_flag("--timings", arguments.timings, "Report the time of each stage, and every attempt");
}

// For the commands whose input is the edges of the solid, in space or in views.
void add_edge_options(CLI::App& app, Arguments& arguments) {
  add_input_options(app, arguments);
  add_choosing_options(app, arguments.options);
  app.add_flag("--repair", arguments.options.repair,
               "If there is no solid, add or drop the fewest edges that give one");
}

void add_wire_options(CLI::App& app, Arguments& arguments) {
  add_file(app, "FILE", arguments,
           "The edges: DXF, STEP, IGES, OBJ, PLY, VTK, CSV, .polylines.txt or a mesh");
  add_solving_options(app, arguments);
  add_edge_options(app, arguments);
  app.add_flag("--all-cones", arguments.options.all_cones,
               "Offer cones between coaxial circles even where cylinders suffice");
  app.add_flag("--why", arguments.why, "Explain by its blocks why the solid is unique, or is not");
  add_value(app, "--dot", "FILE", "Write the structure graph of the blocks for Graphviz: .dot",
            [&](Text, Text value) { arguments.graph = value; });
  app.footer(wire_examples);
}

void add_views_options(CLI::App& app, Arguments& arguments) {
  add_files(app, "FILE", arguments,
            "One JSON file, one sheet in PDF, DXF or SVG, or a sheet for each view");
  add_solving_options(app, arguments);
  add_edge_options(app, arguments);
  add_sheet_options(app, arguments);
  app.add_flag("--hull", arguments.hull,
               "Only the quick outer bound: the intersection of the outlines")
      ->excludes("--manifold", "--connected", "--solid", "--empty", "--repair");
  app.footer(views_examples);
}

void add_pictorial_options(CLI::App& app, SR::Options& options) {
  app.add_flag("--true-lengths", options.true_lengths,
               "An isometric sketch has its edges at their true lengths, not shortened to 82%");
  add_value(app, "--oblique", "RATIO",
            "The share of their length at which an oblique sketch has its receding edges (default "
            "0.5; 0: it is not oblique)",
            [&](Text name, Text value) { options.oblique = parse_length(name, value); });
}

void add_sketch_options(CLI::App& app, Arguments& arguments) {
  add_file(app, "FILE", arguments, "All edges, the hidden ones too: OBJ, DXF or SVG");
  add_solving_options(app, arguments);
  add_input_options(app, arguments);
  add_pictorial_options(app, arguments.options);
  add_value(app, "--faces", "FILE", "Draw the faces of the first interpretation: .svg",
            [&](Text, Text value) { arguments.faces = value; });
  app.footer("Example:\n  fleshout sketch isometric.dxf -o part.step --faces faces.svg");
}

void add_unfold_options(CLI::App& app, Arguments& arguments) {
  add_file(app, "FILE", arguments,
           "The wire frame of a bent part, as for wire, or its drawing as PDF or SVG");
  add_output(app, arguments, "Where to write the flat pattern: .dxf or .svg");
  add_value(app, "--k-factor", "K",
            "A bend takes its angle times (inner radius + K times the thickness) (default 0.44). "
            "This is the K of ANSI; halve the k of DIN 6935",
            [&](Text name, Text value) { arguments.sheet.k_factor = parse_length(name, value); });
  add_value(app, "--thickness", "T", "Of the sheet (default: the smallest that fits)",
            [&](Text name, Text value) { arguments.sheet.thickness = parse_length(name, value); });
  add_unit_option(app, arguments);
  add_search_options(app, arguments.options);
  add_edge_options(app, arguments);
  app.add_flag("--timings", arguments.timings, "Report the time of each stage, and every attempt");
  app.footer("Example:\n  fleshout unfold bracket.dxf --k-factor 0.4 -o flat.dxf");
}

void add_dual_options(CLI::App& app, Arguments& arguments) {
  add_file(app, "FILE", arguments, "The planes and the adjacent pairs: JSON");
  add_solving_options(app, arguments);
  add_choosing_options(app, arguments.options);
  app.add_flag("--strict", "A dual is always taken exactly");

  app.footer("Example:\n  fleshout dual planes.json -o part.step");
}

CLI::Option* add_kind_option(CLI::App& app, Arguments& arguments, const std::string& help) {
  return add_value(app, "--as", "wire|views|sketch|dual", help, [&](Text name, Text value) {
    const std::array<std::string, 4> names{"wire", "views", "sketch", "dual"};
    const auto* const found = std::find(names.begin(), names.end(), value);
    if (found == names.end()) throw Usage_error(name + ": it is wire, views, sketch or dual");
    arguments.kind = static_cast<SR::Input_kind>(found - names.begin());
  });
}

void add_check_options(CLI::App& app, Arguments& arguments) {
  add_files(app, "FILE", arguments,
            "The input of another command, then a solid: .off, .obj, .ply, .stl, STEP or IGES");
  add_kind_option(app, arguments, "What the input is (default: guessed)");
  add_input_options(app, arguments);
  add_sheet_options(app, arguments);
  add_pictorial_options(app, arguments.options);
  app.footer("Example:\n  fleshout check edges.obj part.off");
}

void add_derive_options(CLI::App& app, Arguments& arguments) {
  add_file(app, "SOLID", arguments, "A solid: .off, .obj, .ply, .stl, STEP or IGES");
  add_kind_option(app, arguments, "What to derive")->required();
  add_output(app, arguments,
             "Wire: .obj or .polylines.txt. Views: .json, .dxf or .svg. Sketch: .obj, .dxf or "
             ".svg. Dual: .json")
      ->required();
  add_view_option(app, arguments, "A view to draw; may be repeated (default: front, top, right)");
  app.footer(
      "Examples:\n  fleshout derive part.off --as wire -o edges.obj\n"
      "  fleshout derive part.off --as views -o sheet.svg");
}

}  // namespace

std::optional<Arguments> parse_arguments(int argc, const char* const* argv) {
  Arguments arguments;
  CLI::App app("Fleshout finds every solid that has given edges, in exact arithmetic.", "fleshout");
  app.set_version_flag("--version", "fleshout " FLESHOUT_VERSION);
  app.require_subcommand(0, 1);
  const auto add_command = [&](Command command, Text name, Text help,
                               void (*add_options)(CLI::App&, Arguments&)) {
    CLI::App& sub = *app.add_subcommand(name, help);
    sub.callback([&arguments, command] { arguments.command = command; });
    sub.add_flag("--json", "Print the report as JSON, and nothing else");
    add_options(sub, arguments);
  };
  add_command(Command::wire, "wire", "The solids with this 3D wire frame", add_wire_options);
  add_command(Command::views, "views", "The solids with these orthographic views",
              add_views_options);
  add_command(Command::sketch, "sketch",
              "The faces of one line drawing, and a solid lifted from it", add_sketch_options);
  add_command(Command::dual, "dual", "The polyhedra with these planes and adjacencies",
              add_dual_options);
  add_command(Command::unfold, "unfold", "The flat pattern of a sheet-metal part",
              add_unfold_options);
  add_command(Command::derive, "derive", "The wire frame, views, sketch or dual of a solid",
              add_derive_options);
  add_command(Command::check, "check", "Whether a solid is an answer to an input",
              add_check_options);

  app.add_flag("--json")->group("");
  app.footer(examples);
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw Usage_error(error.what() + std::string("; see fleshout --help"));
  }
  if (app.get_subcommands().empty())
    throw Usage_error(
        "a command is needed, such as \"fleshout wire part.obj\"; see fleshout --help");
  if (arguments.command == Command::check) {
    if (arguments.inputs.size() < 2)
      throw Usage_error("check needs an input and a solid; see fleshout check --help");
    arguments.solid = arguments.inputs.back();
    arguments.inputs.pop_back();
  }
  return arguments;
}

bool asks_for_json(int argc, const char* const* argv) {
  return std::any_of(argv + 1, argv + argc, [](std::string_view word) { return word == "--json"; });
}

}  // namespace fleshout::cli
