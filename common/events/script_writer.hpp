// Writes events as a script that reads back to the same events.
#pragma once

#include <string>

#include "event.hpp"

namespace irg {

/// One statement a line. A press and its release become one `key` or `click`.
std::string writeScript(const Script& script);

}  // namespace irg
