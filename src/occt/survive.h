// SPDX-License-Identifier: GPL-3.0-or-later
// Open CASCADE may crash or never return, and cannot be interrupted from within.
#pragma once

#include <functional>

namespace fleshout::occt {

// Runs the step in a copy of this process. If it returns true within that much processor time, the
// copy goes on as the program, and this returns true there. Otherwise it is as if the step had
// never begun, and this returns false. Nothing may be waiting to be printed.
bool survive(double seconds, const std::function<bool()>& step);

// So that no process is left over when the program that needs it is killed.
void end_with_parent();

}  // namespace fleshout::occt
