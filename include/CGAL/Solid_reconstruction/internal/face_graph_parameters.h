// SPDX-License-Identifier: GPL-3.0-or-later
// Telling a face graph and its named parameters from other arguments.
#pragma once

#include <CGAL/Named_function_parameters.h>
#include <CGAL/boost/graph/properties.h>
#include <boost/graph/graph_traits.hpp>

#include <type_traits>
#include <utility>

namespace CGAL::Solid_reconstruction::internal {

template <class T, class Tag, class Base>
void take_named_parameters(const Named_function_parameters<T, Tag, Base>&);

// No type, unless the first is a face graph and the second a list of named parameters.
template <class FaceGraph, class NamedParameters>
using If_face_graph =
    std::void_t<decltype(faces(std::declval<const FaceGraph&>())),
                decltype(take_named_parameters(std::declval<const NamedParameters&>()))>;

template <class NamedParameters, class Tag>
constexpr bool has_parameter =
    !std::is_same_v<typename internal_np::Lookup_named_param_def<
                        Tag, NamedParameters, internal_np::Param_not_found>::type,
                    internal_np::Param_not_found>;

// A graph that is given a point map need not have one of its own.
template <class FaceGraph, class NamedParameters>
auto point_map_of(FaceGraph& graph, const NamedParameters& np) {
  if constexpr (has_parameter<NamedParameters, internal_np::vertex_point_t>) {
    return parameters::get_parameter(np, internal_np::vertex_point);
  } else {
    return get(boost::vertex_point, graph);
  }
}

}  // namespace CGAL::Solid_reconstruction::internal
